import type { RootContent } from 'mdast';
import type { Container } from './constructs.ts';
import type { PageContext } from './context.ts';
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
  /** Whether it would fill a bare `{{ name }}` on a page of its own. If not, that is text. By default, it would. */
  fillsVariables?(context: PageContext): boolean | undefined;
  /** For each alias that an import may start with, the folders that it may mean. */
  importAliases?(docs: string, context: PageContext): Record<string, string[]>;
  /** Functions that give the URL that they are passed, in a JSX attribute. */
  urlHelpers?: string[];
  /** Whether a `.md` file is to be tried as MDX. */
  readsAsMdx?(source: string, context: PageContext): boolean;
  /** Rewrites a URL in a JSX attribute as an ordinary one. */
  plainUrl?(url: string, context: PageContext): string;
  components?: Components;
}

/** The MDX components that a generator provides. */
export interface Components {
  /** Whether a name needs no import. */
  isImplicit(name: string, context: PageContext): boolean;
  /** Its implicit names give way to those of another generator. */
  isFallback?: true;
  /** The component that a module exports under a name, or as `default`, if it is one of these. */
  importedFrom(module: string, name: string, context: PageContext): string | undefined;
  /** Nothing, if there is no such component. */
  convert(name: string, node: Jsx, context: PageContext): RootContent[] | undefined;
}
