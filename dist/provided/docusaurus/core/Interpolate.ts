import { Children, isValidElement, type ReactNode } from 'react';
import { textOf } from '../shared/text-of.ts';

export type Values = Record<string, ReactNode>;

/** Fills each `{name}`. The result is a text unless a value is an element. */
export function interpolate(text: string, values: Values = {}): ReactNode {
  const parts = text.split(/(\{\w+\})/).map((part, index) => (index % 2 ? (values[part.slice(1, -1)] ?? part) : part));
  return parts.some(isValidElement) ? Children.toArray(parts) : parts.join('');
}

export default function Interpolate({ children, values }: { children?: ReactNode; values?: Values }): ReactNode {
  return interpolate(textOf(children), values);
}
