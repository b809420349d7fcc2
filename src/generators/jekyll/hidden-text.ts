// Text of a page that Jekyll does not show.
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import type { Span } from '../../markdown/raw-html/html-tags.ts';
import { codeTester } from '../../markdown/traversal/outside-code.ts';
import { lineAt } from '../../text/lines.ts';
import { hasFailedAt } from './liquid-problems.ts';

const LIQUID_BLOCK = /\{%-?\s*(end)?(raw|if|unless|case|capture|comment)\b[^]{0,2000}?%\}/g;

/** The lines that a span had are given back at the next blank line, so that its paragraph stays whole. */
function withoutSpans(source: string, spans: Span[]): string {
  let result = source.slice(0, spans[0]?.start);
  let owed = '';
  for (const [index, { start, end }] of spans.entries()) {
    owed += source.slice(start, end).replace(/[^\n]+/g, '');
    const after = source.slice(end, spans[index + 1]?.start);
    const isBlock = (start === 0 || source[start - 1] === '\n') && after.startsWith('\n');
    const cut = isBlock ? 0 : after.search(/\n[ \t]*\n/);
    result += cut < 0 ? after : after.slice(0, cut) + owed + after.slice(cut);
    if (cut >= 0) owed = '';
  }
  return result + owed;
}

/** A comment that opens on a line of its own closes only on one. One that never closes is text to kramdown. */
function commentsIn(source: string): Span[] {
  const isCode = codeTester(source, false);
  const spans: Span[] = [];
  const unclosed = new Set<RegExp>();
  const [blockEnd, spanEnd] = [/^[ \t>]*\{:\/(comment)?\}[ \t]*$/gm, /\{:\/(comment)?\}/g];
  const endOf = (pattern: RegExp, from: number): number | undefined => {
    pattern.lastIndex = from;
    if (!unclosed.has(pattern) && pattern.test(source)) return pattern.lastIndex;
    unclosed.add(pattern);
    return undefined;
  };
  for (const { 0: tag, index: start } of source.matchAll(/\{::comment(?:\s[^{}]*|\/)?\}/g)) {
    if (start < (spans.at(-1)?.end ?? 0) || source[start - 1] === '\\' || isCode(start)) continue;
    const from = start + tag.length;
    const isBlock = source[from] === '\n' && /^[ \t>]*$/.test(source.slice(source.lastIndexOf('\n', start) + 1, start));
    const end = tag.endsWith('/}') ? from : ((isBlock ? endOf(blockEnd, from) : undefined) ?? endOf(spanEnd, from));
    if (end !== undefined) spans.push({ start, end });
  }
  return spans;
}

export const kramdownComments: Dialect = {
  sign: /\{::comment/,
  rewrite: (source) => withoutSpans(source, commentsIn(source)),
};

/** The outermost blocks that may hide their text, in the parts that could not be run. One left open takes the rest. */
function unrunBlocksIn(source: string, context: PageContext): (Span & { name: string })[] {
  const blocks: (Span & { name: string })[] = [];
  let open: (Span & { name: string }) | undefined;
  let [depth, isRaw] = [0, false];
  for (const { 0: tag, 1: isEnd, 2: name = '', index } of source.matchAll(LIQUID_BLOCK)) {
    if (name === 'raw') isRaw = !isEnd;
    if (isRaw || name === 'raw') continue;
    if (!open && !isEnd && hasFailedAt(lineAt(source, index), context))
      blocks.push((open = { name, start: index, end: source.length }));
    if (name !== open?.name) continue;
    depth += isEnd ? -1 : 1;
    if (depth > 0) continue;
    open.end = index + tag.length;
    open = undefined;
  }
  return blocks;
}

/** Liquid that cannot be run is shown as written, but for what its conditions may hide. */
export const unrunConditions: Dialect = {
  sign: /\{%/,
  rewrite(source, context) {
    const blocks = unrunBlocksIn(source, context);
    for (const { name, start } of blocks.filter((block) => block.name !== 'comment')) {
      const message = `This "${name}" block is among Liquid that cannot be run, so all of its text is withheld. Correct the Liquid, or write its result in its place.`;
      context.report('withheld', context.locate(lineAt(source, start)), message);
    }
    return withoutSpans(source, blocks);
  },
};
