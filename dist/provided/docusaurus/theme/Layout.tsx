import clsx from 'clsx';
import type { ReactNode } from 'react';

interface Props {
  title?: string;
  description?: string;
  wrapperClassName?: string;
  children?: ReactNode;
}

/** The header and footer are the frame's. */
export default function Layout({ title, description, wrapperClassName, children }: Props): ReactNode {
  return (
    <div className={clsx('main-wrapper', wrapperClassName)} data-page-title={title} data-page-description={description}>
      {children}
    </div>
  );
}
