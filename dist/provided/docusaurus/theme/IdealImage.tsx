import type { ComponentProps, ReactNode } from 'react';

/** `img` is an imported image, or what `require` gives for one. */
export default function IdealImage(props: ComponentProps<'img'> & { img: string | { default: string } }): ReactNode {
  const { img, ...rest } = props;
  return <img loading="lazy" {...rest} src={typeof img === 'string' ? img : img.default} />;
}
