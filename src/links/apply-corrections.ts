import { applyEdits, type Edit } from '../markdown/raw-html/html-tags.ts';
import { codeTester } from '../markdown/traversal/outside-code.ts';
import type { Problem } from '../report/problem.ts';
import { openForEditing } from '../repository/decode.ts';

/** What stands before a URL in a link, a definition, an attribute, a `srcset` and front matter. */
const OPENING =
  /(\]\(\s*<?|\]:\s*<?|\b(href|src|srcset|poster)=["']?|\bsrcset=["'][^"'>]*,\s*|\b(link|file|dark|light): +["']?)$/i;
const CLOSING = /^($|[\s?#)>"',])/;
const LONGEST_OPENING = 500;

/**
 * One file with the corrections of its problems, and those that could be applied. The tree does not say where in a
 * link its URL is written, and writing it out again would change other bytes, so the URL is looked for in the text.
 */
export function applyCorrections(bytes: Buffer, problems: Problem[]): { bytes: Buffer; applied: Problem[] } {
  const { text, spell, save } = openForEditing(bytes);
  const starts = [0, ...[...text.matchAll(/\r+\n|\r|\n/g)].map((end) => end.index + end[0].length)];
  const lineAt = (index: number): string => text.slice(starts[index] ?? text.length, starts[index + 1]);
  const isInCode = codeTester(text, false);
  const isUrl = (start: number, end: number): boolean =>
    OPENING.test(text.slice(Math.max(0, start - LONGEST_OPENING), start)) &&
    CLOSING.test(text.slice(end, end + 1)) &&
    !isInCode(start);
  /** A link starts on its problem's line, and its URL may be further down the paragraph. */
  const find = (url: string, line: number): number[] => {
    const found: number[] = [];
    for (let index = line - 1; found.length === 0 && lineAt(index).trim(); index++)
      for (let at = lineAt(index).indexOf(url); at >= 0; at = lineAt(index).indexOf(url, at + 1)) {
        const start = (starts[index] ?? 0) + at;
        if (isUrl(start, start + url.length)) found.push(start);
      }
    return found;
  };

  const edits: Edit[] = [];
  const applied = problems.filter(({ line, correction }) => {
    if (!correction) return false;
    const [from, to] = [spell(correction.from), spell(correction.to)];
    const found = find(from, line);
    for (const start of found) edits.push({ start, end: start + from.length, text: to });
    return found.length > 0;
  });
  return { bytes: save(applyEdits(text, edits)), applied };
}
