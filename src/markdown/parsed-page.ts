import type { Location, Problem } from '../report/problem.ts';
import type { Badge, CodeBlock, Feature, Heading } from '../template/contract.ts';
import type { Framework, IslandResult, UseNode } from '../template/islands/contract.ts';
import type { Hints } from './front-matter/hints.ts';

export interface Placeholder {
  token: string;
  label: string;
  value?: string;
  description?: string;
}

/** What front matter says about a page's place in the site. */
export interface PageMeta extends Hints {
  /** The name that its generator knows it by, where it is not the file's. */
  docId?: string;
  tags?: string[];
  redirects?: { from: string; line: number }[];
}

/** What a page's parse depends on, apart from the files that it reads. */
export interface ParseRequest {
  file: string;
  docs: string;
  /** The names of those that the repository shows its docs to be written for. */
  generators: string[];
  /** What the first of them says about how this page is read. */
  settings?: unknown;
  placeholders: Placeholder[];
  /** The npm packages, beyond Starlight, that MDX may import. */
  packages: string[];
  /** Whether the project's own code may be run. */
  runsCode: boolean;
  headingLinks: boolean;
  /** Its H1 is one that many pages share. */
  hasBanner?: boolean;
  generated?: GeneratedPart;
  /** What passed the bound when the page was last read, and so is left out: a template, by its number, or all of the body. */
  costly?: number | 'body';
  /** The answers to its `embeds`, in order. One that cannot be given is missing. */
  embedded?: (Piece[] | undefined)[];
  /** What its `islands` came to, in order. */
  rendered?: IslandResult[];
}

/** What React or Vue is to render for a page. Until it has, the page shows the components' children. */
export interface PageIslands {
  framework: Framework;
  trees: UseNode[];
  modules: [name: string, source: string][];
  /** The repository's files that they import. */
  files: string[];
  /** Of each use. */
  places: Location[];
  isRendered: boolean;
}

/** A page's wish for the reference of a Python name. */
export interface EmbedRequest {
  name: string;
  /** The folders in which its package may lie. */
  roots: string[];
  options: EmbedOptions;
  at: Location;
}

export interface EmbedOptions {
  level: number;
  hasHeading: boolean;
  /** Whether it and its members may have headings at all. */
  hasMemberHeadings: boolean;
  hasFullPath: boolean;
  hasDocstring: boolean;
  /** By default, those that pass the filters. */
  members?: string[] | boolean;
  /** Regular expressions. The last that matches a name decides, and one that starts with `!` hides it. */
  filters: string[];
  inherited: string[] | boolean;
  isInSourceOrder: boolean;
  showsUndocumented: boolean;
  showsSubmodules: boolean;
  showsSource: boolean;
  showsSummary: boolean;
  /** A class shows the parameters and docstring of its `__init__`. */
  mergesInit: boolean;
}

/** Generated Markdown, and the place in the source that it was made from. */
export interface Piece {
  markdown: string;
  at: Location;
}

/** A page of reference, as Markdown. */
export interface ReferencePage {
  /** The repository path that it would have, were it a file in the docs folder. */
  file: string;
  markdown: string;
  /** The file that it documents. */
  source: string;
  /** Parts of it that the sidebar lists below it. */
  sections?: { label: string; anchor: string; badge: Badge }[];
}

/** Reference that is the whole page, or else follows what the author wrote. */
export interface GeneratedPart extends ReferencePage {
  isAlone: boolean;
  linksToSource: boolean;
}

/** A URL in a page that may mean something in the repository. */
export interface Reference extends Location {
  url: string;
  /** An image, video or frame, and not a link. */
  embed: boolean;
  /** The author exempted it from checks. */
  unchecked: boolean;
  /** A relative `url` starts at `file` before it starts at the page. */
  startsAtFile?: true;
  /** `url` is the inside of a `[[wiki link]]`. */
  wiki?: true;
  /** Its slot stands for a whole link, whose text is the title of the page or heading that it leads to, or else this. */
  titled?: string;
}

/** A LaTeX fence to compile. Its location is that of the fence's first line. */
export interface Figure extends Location {
  key: string;
  document: string;
  lines: number;
  className: string;
  alt: string;
}

/** An MDX or Markdoc page as Astro is to render it. The page's `html` is what shows if Astro cannot. */
export interface NativeSource {
  extension: 'mdx' | 'mdoc';
  source: string;
  /** The repository's files that it imports. */
  imports: string[];
  /** Its imports and declarations, without its content. */
  code?: string;
  /** Of its first component. */
  line: number;
}

/**
 * A page, rendered once and independent of every other. Wherever a reference stands, in `html`,
 * `markdown` and `data`, there is a slot that `fillSlots` replaces once the site map is known.
 */
export interface ParsedPage {
  title?: string;
  isTitledByHeading?: boolean;
  /** A picture that opens its HTML did not stand below its title. */
  isPictureFirst?: boolean;
  description?: string;
  meta: PageMeta;
  frontMatter: Record<string, unknown>;
  /** What dialects noted for their generator. */
  facts: Record<string, unknown>;
  /** The front matter that Starlight reads. */
  data: Record<string, unknown>;
  html: string;
  /** The page as plain Markdown. */
  markdown: string;
  hasTitleInMarkdown?: boolean;
  /** The path that its generated part goes by in links, and whether that is all of it. */
  generated?: Pick<GeneratedPart, 'file' | 'isAlone' | 'sections'>;
  embeds?: EmbedRequest[];
  /** Those that lead to other sites. They have no slot. */
  externalLinks: Reference[];
  headings: Heading[];
  anchors: string[];
  blocks: CodeBlock[];
  figures: Figure[];
  features: Feature[];
  native?: NativeSource;
  islands?: PageIslands;
  /** All of it is one component, which shows its own title. */
  isCode?: true;
  /** It is code that gave nothing to show, so it is not published. Its problems say why. */
  isLost?: true;
  /** The images that a notebook holds, in base64, by their path in the site. */
  images?: [path: string, base64: string][];
  /** The files that it includes as Markdown. */
  partials: string[];
  /** The other files that it looked at, each with its state at the time. */
  reads: [file: string, state: string][];
  slotPrefix: string;
  references: Reference[];
  problems: Problem[];
}

/** In `html`, an anchor of the heading that became the title. */
export const TITLE_ANCHOR = /<span id="([^"]*)" class="da-title-anchor"><\/span>/g;

export function slotFor(prefix: string, index: number): string {
  return `${prefix}${index}z`;
}

/** Stands for the site's base in the URL of one of a page's `images`, until the site is assembled. */
export function siteRootSlot(prefix: string): string {
  return `${prefix}root`;
}

/** Stands for the URL at which a notebook can be downloaded, until the site is assembled. */
export function sourceFileSlot(prefix: string): string {
  return `${prefix}source`;
}

export function fillSlots(text: string, prefix: string, fill: (index: number) => string): string {
  return replaceSlots(text, prefix, /^(\d+)z/, (index) => fill(Number(index)));
}

/** Replaces `prefix` where `rest` follows it. Each page has its own prefix, so a pattern with it would be compiled for each. */
export function replaceSlots(text: string, prefix: string, rest: RegExp, fill: (captured: string) => string): string {
  const [start = '', ...pieces] = text.split(prefix);
  const filled = pieces.map((piece) => {
    const match = rest.exec(piece);
    return match ? fill(match[1] ?? '') + piece.slice(match[0].length) : prefix + piece;
  });
  return [start, ...filled].join('');
}
