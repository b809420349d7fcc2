import { createElement, type ReactNode } from 'react';

/** The component that an imported SVG file is. `inner` is all within its root, whose attributes are `attributes`. */
export function svgComponent(attributes: object, inner: string): (props: { title?: string }) => ReactNode {
  return ({ title, ...props }) =>
    createElement('svg', { ...attributes, 'aria-label': title, ...props, dangerouslySetInnerHTML: { __html: inner } });
}
