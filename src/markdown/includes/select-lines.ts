import type { Selector } from '../constructs/constructs.ts';
import type { Notation } from '../dialects/notation.ts';

/** The marks that editors fold by. */
const EDITOR_REGION = { start: /#\s*(?:pragma )?region\b *([\w.-]*)/, end: /#\s*(?:pragma )?endregion\b *([\w.-]*)/ };

export interface Selection {
  text: string;
  firstLine: number;
}

/** The part of a text that a selector picks, or why it picks none. */
export function selectLines(
  text: string,
  selector: Selector | undefined,
  notations: Notation[],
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

  const marks = [EDITOR_REGION, ...notations.flatMap(({ region }) => region ?? [])];
  const nameAt = (edge: 'start' | 'end', line: string): string | undefined =>
    marks
      .map((mark) => mark[edge].exec(line))
      .find(Boolean)?.[1]
      ?.replace(/-+$/, '');
  const start = lines.findIndex((line) => nameAt('start', line) === selector);
  if (start < 0)
    return { fault: `has no region "${selector}"`, regions: lines.flatMap((line) => nameAt('start', line) || []) };
  const picked: string[] = [];
  let depth = 0;
  for (const line of lines.slice(start + 1)) {
    const ended = nameAt('end', line);
    if (ended === selector || (ended === '' && depth === 0)) break;
    if (ended !== undefined) depth--;
    else if (nameAt('start', line) !== undefined) depth++;
    else picked.push(line);
  }
  return { text: picked.join('\n'), firstLine: start + 2 };
}
