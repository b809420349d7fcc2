import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

export default function Heading({ as: Tag, id, ...props }: ComponentProps<'h2'> & { as: 'h1' | 'h2' }): ReactNode {
  if (Tag === 'h1' || !id) return <Tag {...props} />;
  return <Tag {...props} id={id} className={clsx('anchor', props.className)} />;
}
