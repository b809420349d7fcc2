import { codeFromFiles } from '../authoring/code-from-files.ts';
import { commentTabs } from '../authoring/comment-tabs.ts';
import { variantSections } from '../authoring/variants.ts';
import type { Format } from '../parse-markdown.ts';
import { attributeLists } from './attribute-lists.ts';
import { containers } from './containers.ts';
import type { Dialect } from './dialect.ts';
import { docsify } from './docsify.ts';
import { docusaurus } from './docusaurus.ts';
import { gitbook } from './gitbook.ts';
import { jekyll, kramdown } from './jekyll.ts';
import { markdoc } from './markdoc.ts';
import { mdbook } from './mdbook.ts';
import { mkdocs } from './mkdocs.ts';
import { vitepress } from './vitepress.ts';
import { wiki } from './wiki.ts';

const EVERYWHERE = [containers, attributeLists, commentTabs, variantSections, codeFromFiles];

const BY_FORMAT: Record<Format, Dialect[]> = {
  markdown: [...EVERYWHERE, mkdocs, docusaurus, vitepress, mdbook, gitbook, jekyll, kramdown, docsify, wiki],
  mdx: EVERYWHERE,
  markdoc: [markdoc, attributeLists],
};

/** The dialects that a text shows signs of. Most pages have none, and pay for none. */
export function dialectsFor(source: string, format: Format): Dialect[] {
  return BY_FORMAT[format].filter(({ sign }) => sign.test(source));
}
