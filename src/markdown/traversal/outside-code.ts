import remarkParse from 'remark-parse';
import { unified } from 'unified';
import type { Span } from '../raw-html/html-tags.ts';
import { walk } from './walk.ts';

/** Whether an offset lies in any of some spans, which must be in order. */
export function inSpans(spans: Span[]): (offset: number) => boolean {
  return (offset) => {
    let [low, high] = [0, spans.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((spans[middle] as Span).end <= offset) low = middle + 1;
      else high = middle;
    }
    return (spans[low]?.start ?? Infinity) <= offset;
  };
}

/** Tells whether an offset is in code. The page is parsed only if that is ever asked. */
export function codeTester(source: string, withIndentedCode = true): (offset: number) => boolean {
  let test: ((offset: number) => boolean) | undefined;
  const findCode = (): Span[] => {
    const spans: Span[] = [];
    const disable = { null: withIndentedCode ? [] : ['codeIndented', 'htmlFlow'] };
    walk(
      unified().data('micromarkExtensions', [{ disable }]).use(remarkParse).parse(source),
      '*',
      ({ type, position }) => {
        if (type === 'code' || type === 'inlineCode')
          spans.push({ start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 });
      },
    );
    return spans;
  };
  return (offset) => (test ??= inSpans(findCode()))(offset);
}

/** Replaces the matches of a global pattern that `skip` does not pick, and keeps the lines after each where they are. */
export function replaceUnless(
  source: string,
  pattern: RegExp,
  skip: (offset: number) => boolean,
  replace: (match: RegExpExecArray) => string,
): string {
  let result = '';
  let done = 0;
  for (const match of source.matchAll(pattern)) {
    if (skip(match.index)) continue;
    const text = replace(match);
    const lostLines = match[0].split('\n').length - text.split('\n').length;
    result += source.slice(done, match.index) + text + '\n'.repeat(Math.max(0, lostLines));
    done = match.index + match[0].length;
  }
  return result + source.slice(done);
}
