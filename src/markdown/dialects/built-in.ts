import { codeFromFiles } from '../authoring/code-from-files.ts';
import { commentTabs } from '../authoring/comment-tabs.ts';
import { variantSections } from '../authoring/variants.ts';
import { attributeLists } from './attribute-lists.ts';
import { containers } from './containers.ts';
import type { Dialect, Format, Syntax } from './dialect.ts';
import { markdoc } from './markdoc.ts';

const BUILT_IN = [containers, attributeLists, commentTabs, variantSections, codeFromFiles].map((dialect): Dialect => ({
  formats: ['markdown', 'mdx'],
  ...dialect,
}));

/** Our own dialects, and then those of the generators. */
export function allDialects(syntaxes: Syntax[]): Dialect[] {
  return [markdoc, ...BUILT_IN, ...syntaxes.flatMap(({ dialects = [] }) => dialects)];
}

/** The dialects that a text shows signs of. Most pages have none, and pay for none. */
export function dialectsFor(source: string, format: Format, dialects: Dialect[]): Dialect[] {
  return dialects.filter(({ sign, formats = ['markdown'] }) => formats.includes(format) && sign.test(source));
}
