import clsx from 'clsx';
import { isValidElement, type ComponentProps, type ReactNode } from 'react';

export default function Details(props: ComponentProps<'details'> & { summary?: ReactNode }): ReactNode {
  const { summary, className, children, ...rest } = props;
  const isWhole = !summary || (isValidElement(summary) && summary.type === 'summary');
  return (
    <details {...rest} className={clsx('alert alert--info margin-bottom--md', className)}>
      {isWhole ? summary : <summary>{summary}</summary>}
      {children}
    </details>
  );
}
