import type { Element, Root as HtmlRoot } from 'hast';
import type { Parent, Root, RootContent } from 'mdast';
import type { Extension } from 'micromark-util-types';
import type { Location } from '../../report/problem.ts';
import type { Container } from '../constructs/constructs.ts';
import type { PageContext } from '../context.ts';
import type { FrontMatter } from '../front-matter/front-matter.ts';
import type { Notation } from './notation.ts';
import type { PageMeta } from '../parsed-page.ts';

/** What one piece of a dialect's syntax means. Openers and closers pair up by name. */
export type Meaning =
  | {
      opens: string;
      node: Container;
      /** Whether it also ends the open one of the same name, as one tab ends the last. */
      succeeds?(open: Container): boolean;
    }
  | { closes: string }
  | { nodes: RootContent[] };

export interface Rule {
  /** For a line, it must match all of it. For a span, it is sticky. */
  pattern: RegExp;
  /** A further test, given the text that follows. */
  accepts?(match: RegExpExecArray, following: string, context: PageContext): boolean;
  read(match: RegExpExecArray, at: Location, context: PageContext): Meaning;
}

export type Format = 'markdown' | 'mdx' | 'markdoc';

/** A family of syntax. Rules are tried only where Markdown has text, so they never see code. */
export interface Dialect {
  /** A page that does not match this is left alone. */
  sign: RegExp;
  /** The kinds of page that it applies to. By default, only Markdown. */
  formats?: Format[];
  /** For syntax that must go before Markdown can be parsed at all. It keeps every line where it is. */
  rewrite?(source: string, context: PageContext): string;
  /** Changes how micromark reads Markdown's own syntax. */
  extension?(source: string, context: PageContext): Extension;
  /** Whole lines. */
  lines?: Rule[];
  /** Lines that open a block, which holds what is indented below them. */
  indented?: Rule[];
  /** Within a line. They start with `{`. */
  spans?: Rule[];
  /** Whether the page indents nested tags, and so can have no indented code. */
  freeIndentation?(source: string): boolean;
  /** Whether Markdown starts again at a line that github.com would read as more raw HTML. */
  endsHtml?(line: string, previous: string): boolean;
  /** Runs on the tree, before includes are expanded. */
  transform?(tree: Root, context: PageContext): void;
}

/** All that a generator adds to a page's text and front matter. */
export interface Syntax extends Notation {
  dialects?: Dialect[];
  /** What its own keys of front matter say about a page's place in the site. */
  readMeta?(front: FrontMatter): PageMeta;
  /** Runs on every page, once its includes are in place. */
  transformMarkdown?(tree: Root, context: PageContext): void;
  /** Runs on every page, once it is sanitised HTML and before its headings have ids. */
  transformHtml?(tree: HtmlRoot, context: PageContext): void;
  /** The ids that it gives a page's headings, in order, if the page is its own. One that has an id keeps it. */
  headingIds?(headings: Element[], context: PageContext): (string | undefined)[] | undefined;
  /** Whether `title` in front matter only labels a page that opens with an H1. */
  titleIsLabel?(context: PageContext): boolean;
  /** What ends a post's excerpt, where its site or front matter names something else than the usual comments. */
  excerptSeparator?(context: PageContext): string | undefined;
  /** Rewrites its keys of front matter as Starlight's, and returns whatever of them belongs in the body. */
  convertFrontMatter?(front: FrontMatter, context: PageContext): RootContent[];
}

/** A rule's match in the tree, until it is paired up and replaced. */
export interface Marker extends Parent {
  type: 'marker';
  rule: Rule;
  match: RegExpExecArray;
  /** Its children are its whole content. */
  isComplete: boolean;
}

declare module 'mdast' {
  interface RootContentMap {
    marker: Marker;
  }
}

/** The `name="value"` pairs of a tag. */
export function attributesOf(text = ''): Record<string, string | undefined> {
  const pairs = text.matchAll(/([\w-]+)(?:=\{?(?:"([^"]*)"|'([^']*)'|([^\s}]+)))?/g);
  return Object.fromEntries([...pairs].map(([, name, double, single, bare]) => [name, double ?? single ?? bare ?? '']));
}
