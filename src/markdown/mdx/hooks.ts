// The parts of `Notation` that take a page's context. They are declared here, since that context holds the notations.
import type { RootContent } from 'mdast';
import type { PageContext } from '../context.ts';
import type { Dollars } from '../syntax/math.ts';
import type { Jsx } from './jsx-node.ts';

declare module '../dialects/notation.ts' {
  interface Notation {
    /** For each alias that an import may start with, the folders that it may mean. */
    importAliases?(docs: string, context: PageContext): Record<string, string[]>;
    /** Whether a `.md` file is to be tried as MDX. */
    readsAsMdx?(source: string, context: PageContext): boolean;
    /** Rewrites a URL in a JSX attribute as an ordinary one. */
    plainUrl?(url: string, context: PageContext): string;
    /** Whether it would fill a bare `{{ name }}` on a page of its own. If not, that is text. By default, it would. */
    fillsVariables?(context: PageContext): boolean | undefined;
    /** What its site makes of dollars, on a page of its own. */
    dollars?(context: PageContext): Dollars | undefined;
    /** Whether React renders all of its pages' JSX. */
    isReact?(context: PageContext): boolean;
    /** Whether components can import a module of its own, because we have written one for them. */
    provides?(specifier: string, context: PageContext): boolean;
    /** The file whose default export has a component of this name, for every page. */
    registeredIn?(name: string, context: PageContext): string | undefined;
    /** The rest of the module of a page that is code, whose component is `Page`. It gives that its props. */
    pageModule?(context: PageContext): string | undefined;
    components?: Components;
  }
}

/** The MDX components that a generator provides. */
export interface Components {
  /** Whether a name needs no import. */
  isImplicit(name: string, context: PageContext): boolean;
  /** Its implicit names give way to those of another generator. */
  isFallback?: true;
  /** The component that a module exports under a name, or as `default`, if it is one of these. */
  importedFrom(module: string, name: string, context: PageContext): string | undefined;
  /** The module whose default export an implicit name is, for React to render where `convert` gives nothing. */
  moduleOf?(name: string, context: PageContext): string | undefined;
  /** Nothing, if there is no such component, or only running it would tell what it shows. */
  convert(name: string, node: Jsx, context: PageContext): RootContent[] | undefined;
}
