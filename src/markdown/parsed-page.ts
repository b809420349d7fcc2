import type { Location, Problem } from '../report/problem.ts';
import type { CodeBlock, Feature, Heading } from '../template/contract.ts';
import type { PageMeta } from './page-meta.ts';

/** What a page's parse depends on, apart from the files that it reads. */
export interface ParseRequest {
  file: string;
  headingLinks: boolean;
  /** Its H1 is one that many pages share. */
  hasBanner?: boolean;
}

/** A URL in a page that may mean something in the repository. */
export interface Reference extends Location {
  url: string;
  /** An image, video or frame, and not a link. */
  embed: boolean;
  /** The author exempted it from checks. */
  unchecked: boolean;
}

/**
 * A page, rendered once and independent of every other. Wherever a reference stands, in `html`,
 * `markdown` and `data`, there is a slot that `fillSlots` replaces once the site map is known.
 */
export interface ParsedPage {
  title?: string;
  isTitledByHeading?: boolean;
  description?: string;
  meta: PageMeta;
  /** The front matter that Starlight reads. */
  data: Record<string, unknown>;
  html: string;
  headings: Heading[];
  anchors: string[];
  blocks: CodeBlock[];
  features: Feature[];
  slotPrefix: string;
  references: Reference[];
  problems: Problem[];
}

export function slotFor(prefix: string, index: number): string {
  return `${prefix}${index}z`;
}

export function fillSlots(text: string, prefix: string, fill: (index: number) => string): string {
  return text.replace(new RegExp(`${prefix}(\\d+)z`, 'g'), (_, index: string) => fill(Number(index)));
}
