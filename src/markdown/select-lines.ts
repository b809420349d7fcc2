import type { Selector } from './constructs.ts';

/** The marks of editors (`#region`), mdBook (`ANCHOR:`) and MkDocs (`--8<-- [start:]`). */
const START = /(?:#\s*(?:pragma )?region\b|\bANCHOR:|-8<-+ *\[start:) *([\w.-]*)/;
const END = /(?:#\s*(?:pragma )?endregion\b|\bANCHOR_END:|-8<-+ *\[end:) *([\w.-]*)/;

export interface Selection {
  text: string;
  firstLine: number;
}

/** The part of a text that a selector picks, or why it picks none. */
export function selectLines(
  text: string,
  selector: Selector | undefined,
): Selection | { fault: string; regions?: string[] } {
  const lines = text.replace(/\n$/, '').split('\n');
  if (selector === undefined) return { text: lines.join('\n'), firstLine: 1 };
  if (typeof selector !== 'string') {
    const bad = selector.find(([from, to]) => from > lines.length || from > to);
    if (bad)
      return { fault: bad[0] > lines.length ? `has only ${lines.length} lines` : 'has its range of lines backwards' };
    return {
      text: selector.flatMap(([from, to]) => lines.slice(Math.max(from, 1) - 1, to)).join('\n'),
      firstLine: selector[0]?.[0] ?? 1,
    };
  }

  const nameOf = (pattern: RegExp, line: string): string | undefined => pattern.exec(line)?.[1]?.replace(/-+$/, '');
  const start = lines.findIndex((line) => nameOf(START, line) === selector);
  if (start < 0)
    return { fault: `has no region "${selector}"`, regions: lines.flatMap((line) => nameOf(START, line) || []) };
  const picked: string[] = [];
  let depth = 0;
  for (const line of lines.slice(start + 1)) {
    const ended = nameOf(END, line);
    if (ended === selector || (ended === '' && depth === 0)) break;
    if (ended !== undefined) depth--;
    else if (START.test(line)) depth++;
    else picked.push(line);
  }
  return { text: picked.join('\n'), firstLine: start + 2 };
}

/** Removes the indentation that all lines share. */
export function dedent(text: string): string {
  const shared = (text.match(/^[ \t]*(?=\S)/gm) ?? []).reduce((least, { length }) => Math.min(least, length), Infinity);
  return Number.isFinite(shared) ? text.replace(new RegExp(`^[ \\t]{0,${shared}}`, 'gm'), '') : text;
}
