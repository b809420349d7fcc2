import type { RootContent } from 'mdast';
import type { Container } from './constructs.ts';
import type { Jsx } from './mdx/jsx-node.ts';

/** A generator's own spelling of things that every page may have. Each is understood in any repository. */
export interface Notation {
  /** The comments around a named part of an included file. The first group of each is the name. */
  region?: { start: RegExp; end: RegExp };
  /** Rewrites what follows a fence's language as Expressive Code's options. */
  codeOptions?(meta: string): string;
  /** The end of the URL of an image that is for one theme. The first group is `light` or `dark`. */
  themeFragment?: RegExp;
  /** What each of its `:::name` blocks is. */
  containers?: Record<string, () => Container>;
  /** Its `{% tags %}`, which no other generator is to report. */
  templateTags?: RegExp;
  /** For each alias that an import may start with, the folders that it may mean. */
  importAliases?(docs: string): Record<string, string[]>;
  /** Functions that give the URL that they are passed, in a JSX attribute. */
  urlHelpers?: string[];
  components?: Components;
}

/** The MDX components that a generator provides. */
export interface Components {
  /** The names that need no import. */
  implicit: string[];
  /** The component that a module exports, if it is one of these. */
  importedFrom(module: string): string | undefined;
  convert(name: string, node: Jsx): RootContent[];
}
