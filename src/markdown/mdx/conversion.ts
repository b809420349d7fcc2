import type { Parent, RootContent } from 'mdast';
import type { Location } from '../../report/problem.ts';
import type { PageContext } from '../context.ts';
import { reactModule } from './react-modules.ts';
import type { Engine, Scope } from './scope.ts';

/** JSX that only Astro can render. In the tree it is a plain element, whose `data-jsx` is its index. */
interface NativeJsx {
  open: string;
  close: string;
  /** Those that its code mentions. */
  names: string[];
  at: Location;
}

export interface MdxParts {
  scope: Scope;
  natives: NativeJsx[];
}

/** What the conversion of one MDX page shares and collects. */
export interface Conversion extends MdxParts {
  context: PageContext;
  frontMatter: Record<string, unknown>;
}

declare module 'mdast' {
  interface Data {
    /** The text that an expression comes to. */
    known?: string;
    /** What renders the element that it is in. */
    around?: Engine;
  }
}

/** Leaves some JSX to Astro, and returns the node that stands for it. */
export function nativeUse(
  node: RootContent,
  source: Omit<NativeJsx, 'at'>,
  children: Parent['children'],
  { natives, context }: Conversion,
): RootContent {
  const hProperties = { dataJsx: String(natives.push({ ...source, at: context.locate(node) }) - 1) };
  return { type: 'island', children, data: { hName: /Flow/.test(node.type) ? 'div' : 'span', hProperties } };
}

/** The same for React. */
export function reactUse(
  node: RootContent,
  name: string,
  jsx: string,
  names: string[],
  children: Parent['children'],
  { scope, context }: Conversion,
): RootContent {
  const source = reactModule(jsx, names, scope, context, node.data?.props);
  return context.uses.add(
    { name, at: context.locate(node), source, extension: 'jsx' },
    /Flow/.test(node.type),
    children,
  );
}
