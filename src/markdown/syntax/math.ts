import type { InlineMath } from 'mdast-util-math';
import { math } from 'micromark-extension-math';
import type { Construct, Extension } from 'micromark-util-types';
import { guarded, matchAt, matching } from './lookahead.ts';

const DOLLAR = 36;

const BLOCK = /\$\$[ \t]*\n(?:(?!\$\$)[^]){0,20000}\n[ \t>]*\$\$[ \t]*$/my;

/**
 * github.com's rules. A lone `$` opens only before text and closes only after it, and not before a name
 * or a number. That is what keeps "$5 or $10" and `$HOME/$USER` as they are.
 */
const INLINE = [
  /\$`[^`\n]+`\$/y,
  /(?<=^[ \t>]*)\$\$(?:\\[^]|[^$\\`]){1,20000}\$\$(?=[ \t]*$)/my,
  /(?<![\w$])\$\$(?!\s)(?:\\.|[^$\\`\n]){1,2000}(?<!\s)\$\$(?![\w$])/y,
  /(?<![\w$])\$(?!\s|\d[^$\\\n]*\s[a-z]{2,}\s)(?:\\.|[^$\\`\n]){1,2000}(?<![\s("'[<])\$(?![\w${(])/y,
];

/** What a site makes of dollars: maths as on github.com, maths only between `$$`, or text. */
export type Dollars = 'math' | 'double' | 'text';

/** `source` is the text with its dollars. */
export interface WrittenMath extends InlineMath {
  source?: string;
}

export function mathSyntax(source: string, dollars: Dollars): Extension {
  if (dollars === 'text') return {};
  const toNode = (text: string): WrittenMath => ({
    type: 'inlineMath',
    value: text.replace(/^\$[$`]?|[$`]?\$$/g, '').trim(),
    source: text,
  });
  const inline = matching((offset) => {
    const match = INLINE.map((pattern) => matchAt(source, offset, pattern)).find(Boolean);
    const isMath = match && (dollars === 'math' || match[0].startsWith('$$'));
    return isMath ? { length: match[0].length, toNode } : undefined;
  });
  // Without the guard, a `$$` that is never closed would take the rest of the page.
  const block = guarded(math().flow?.[DOLLAR] as Construct, (offset) => matchAt(source, offset, BLOCK) !== null);
  return { text: { [DOLLAR]: inline }, flow: { [DOLLAR]: block } };
}
