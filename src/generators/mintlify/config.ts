import type { Problem } from '../../report/problem.ts';
import { readDataFile, readDataList } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { asRecord, isRecord } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';

/** Files that name each other can multiply. */
const MOST_REFERENCES = 1000;

/** The configuration with each `$ref` filled in, and all its files. A `$ref` that cannot be followed stays. */
export function readConfig(
  repo: Repository,
  file: string,
  problems: Problem[],
): { config: Record<string, unknown>; files: string[] } {
  const files = [file];
  const fill = (value: unknown, from: string, outer: string[]): unknown => {
    if (Array.isArray(value)) return value.map((item) => fill(item, from, outer));
    if (!isRecord(value)) return value;
    const own = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fill(item, from, outer)]));
    const { $ref: written, ...beside } = own;
    if (typeof written !== 'string') return own;
    const target = joinPath(parentOf(from), written);
    if (!repo.isFile(target) || [from, ...outer].includes(target) || files.length > MOST_REFERENCES) {
      const text = repo.text(from) ?? '';
      const message = `The "$ref" to "${written}" is left out, since the file is missing, names itself or is one of more than ${MOST_REFERENCES}. Correct it.`;
      problems.push({ code: 'metadata', file: from, line: lineAt(text, Math.max(0, text.indexOf(written))), message });
      return own;
    }
    files.push(target);
    const read = /^\s*\[/.test(repo.text(target) ?? '') ? readDataList : readDataFile;
    const data = fill(read(repo, target, problems), target, [from, ...outer]) ?? own;
    return isRecord(data) ? { ...data, ...beside } : data;
  };
  return { config: asRecord(fill(readDataFile(repo, file, problems), file, [])), files };
}
