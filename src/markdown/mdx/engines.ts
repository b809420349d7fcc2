import type { PageContext } from '../context.ts';
import { definitionsFor, type Engine, type Scope } from './scope.ts';

/** Astro's own JSX has no state and no handlers. */
const NEEDS_REACT = /\bon[A-Z]\w*=\{|\buse[A-Z]\w*\(|\bReact\./;

/** What is to render some JSX, which mentions `names`. `around` renders the element that it is in. */
export function engineFor(
  code: string,
  names: string[],
  around: Engine | undefined,
  scope: Scope,
  context: PageContext,
): Engine {
  const definitions = definitionsFor(names, scope);
  const named = (['astro', 'react'] as const).find((engine) => definitions.some((item) => item.engine === engine));
  if (named) return named;
  const isReact =
    around === 'react' ||
    context.notations.some((notation) => notation.isReact?.(context)) ||
    [code, ...definitions.map((item) => item.code)].some((text) => NEEDS_REACT.test(text));
  return isReact ? 'react' : 'astro';
}
