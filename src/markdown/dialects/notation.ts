import type { Container } from '../constructs/constructs.ts';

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
  /** The specifiers of its own modules, which no install would bring. */
  ownModules?: RegExp;
  /** The functions that give a URL in a JSX attribute, each with what it makes of the one that it is passed. */
  urlHelpers?: Record<string, (url: string) => string>;
}
