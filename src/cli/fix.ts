import { writeFileSync } from 'node:fs';
import { applyCorrections } from '../links/apply-corrections.ts';
import type { Plan } from '../plan/plan-site.ts';
import type { Problem } from '../report/problem.ts';
import { groupBy } from '../text/group-by.ts';

/** Writes the corrections of a plan's problems into the author's files, and returns those that it made. */
export function fixLinks({ inputs: { repo }, problems, map }: Plan): Problem[] {
  // A file that pages include, or that a symbolic link shows elsewhere, is read from more than one folder.
  const shared = new Set(map.pages.flatMap(({ parsed }) => parsed.partials));
  const isSafe = ({ code, file }: Problem): boolean =>
    repo.isFile(file) && (code === 'letter-case' || (!shared.has(file) && repo.real(file) === file));
  const fixable = problems.filter((problem) => problem.correction && isSafe(problem));
  return [...groupBy(fixable, ({ file }) => file)].flatMap(([file, own]) => {
    const { bytes, applied } = applyCorrections(repo.bytes(file) ?? Buffer.alloc(0), own);
    if (applied.length > 0) writeFileSync(repo.absolute(file), bytes);
    return applied;
  });
}
