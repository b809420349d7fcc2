// Where the numbers of annotations stand in code. The parser and the browser must agree on it.

const COMMENT = /(?:^|\s)(?:#+|\/\/+|\/\*+|<!--|\{#|--(?=\s)|;+|%+)|(?:#|\/\/|\/\*|<!--) ?(?=\(\d+\))/;
const MARKER = /(?<![\w\]])\((\d+)\)/g;
const EMPTY_COMMENT = /(?:#+|\/\/+|\/\*+|<!--|\{#|--|;+|%+)(?:\s*\(\d+\))+(?:\s*(?:\*\/|-->|#\})|\s*$)/;

export interface Markers {
  start: number;
  end: number;
  numbers: number[];
}

/** The stretches of a line that stand for notes 1 to `count`. A comment that says nothing else is one stretch. */
export function markersIn(line: string, count: number): Markers[] {
  const comment = line.search(COMMENT);
  if (comment < 0) return [];
  const found = [...line.matchAll(MARKER)]
    .map(({ 0: text, 1: number, index }) => ({ start: index, end: index + text.length, numbers: [Number(number)] }))
    .filter(({ start, numbers: [number = 0] }) => start > comment && number >= 1 && number <= count);
  const empty = found.length > 0 && EMPTY_COMMENT.exec(line);
  if (!empty) return found;
  const end = empty.index + empty[0].length;
  const isAll = empty[0].match(MARKER)?.length === found.length && found.every(({ start }) => start > empty.index);
  return isAll ? [{ start: empty.index, end, numbers: found.flatMap(({ numbers }) => numbers) }] : found;
}

/** A line as it is copied. */
export function withoutMarkers(line: string, count: number): string {
  return markersIn(line, count).reduceRight(
    (text, { start, end }) => text.slice(0, start).trimEnd() + text.slice(end),
    line,
  );
}
