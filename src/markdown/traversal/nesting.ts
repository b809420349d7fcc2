import type { Nodes as HtmlNodes } from 'hast';
import type { Nodes as MarkdownNodes } from 'mdast';
import { LIMITS, overLimit } from '../../report/limits.ts';

const DEEP_LINE = new RegExp(String.raw`^ {0,3}(?:> ?|(?:[-+*]|\d{1,9}[.)]) (?![-* ]*$)){${LIMITS.nesting + 1}}`, 'm');

export function tooDeep(file: string): Error {
  return overLimit(file, `nests more than ${LIMITS.nesting} levels deep`);
}

/** Looks at the text, since the parser's time grows with the square of a line's depth. */
export function checkLineNesting(file: string, source: string): void {
  if (DEEP_LINE.test(source)) throw tooDeep(file);
}

export function checkNesting(file: string, tree: MarkdownNodes | HtmlNodes): void {
  let level: (MarkdownNodes | HtmlNodes)[] = [tree];
  // A level of a list is two of the tree.
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > LIMITS.nesting * 2 + 10) throw tooDeep(file);
    level = level.flatMap((node): typeof level => ('children' in node ? node.children : []));
  }
}
