import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';

type Props = ComponentProps<'img'> & { sources: { light: string; dark: string } };

/** The site's styles hide the one of the other theme. */
export default function ThemedImage({ sources, className, ...props }: Props): ReactNode {
  return (
    <>
      <img {...props} src={sources.light} className={clsx('da-only-light', className)} />
      <img {...props} src={sources.dark} className={clsx('da-only-dark', className)} />
    </>
  );
}
