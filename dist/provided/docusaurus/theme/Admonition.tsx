import clsx from 'clsx';
import type { ReactNode } from 'react';
import { translate } from '../core/Translate.ts';

interface Props {
  type?: string;
  title?: ReactNode;
  icon?: ReactNode;
  id?: string;
  className?: string;
  children?: ReactNode;
}

const COLOURS: Record<string, string> = {
  note: 'secondary',
  secondary: 'secondary',
  tip: 'success',
  success: 'success',
  warning: 'warning',
  caution: 'warning',
  danger: 'danger',
};

export default function Admonition({ type = 'info', title, icon, id, className, children }: Props): ReactNode {
  const name = translate({ id: `theme.admonition.${type}`, message: type.charAt(0).toUpperCase() + type.slice(1) });
  const colour = COLOURS[type] ?? 'info';
  return (
    <div
      id={id}
      className={clsx(`theme-admonition theme-admonition-${type} alert alert--${colour} margin-bottom--md`, className)}
    >
      <div className="text--bold margin-bottom--xs">
        {icon} {title ?? name}
      </div>
      <div>{children}</div>
    </div>
  );
}
