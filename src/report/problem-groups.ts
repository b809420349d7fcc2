import { groupBy } from '../text/group-by.ts';
import { formatProblem, type Problem } from './problem.ts';

/** Problems that have one cause. */
export type ProblemGroup = [Problem, ...Problem[]];

/** In the order of each group's first problem. Where none names a cause, the same words show one. */
export function groupProblems(problems: Problem[]): ProblemGroup[] {
  const groups = groupBy(problems, ({ code, cause, message }) => `${code} ${cause ?? message}`);
  return [...groups.values()] as ProblemGroup[];
}

/** The groups in the order that shows the most kinds first: the largest of each code, then the next largest. */
export function mostVariedFirst(groups: ProblemGroup[]): ProblemGroup[] {
  const seen = new Map<string, number>();
  return groups
    .toSorted((a, b) => b.length - a.length)
    .map((group) => {
      const turn = seen.get(group[0].code) ?? 0;
      seen.set(group[0].code, turn + 1);
      return { group, turn };
    })
    .sort((a, b) => a.turn - b.turn)
    .map(({ group }) => group);
}

/** The first problem, with a count of the others. */
export function formatGroup([first, ...others]: ProblemGroup): string {
  return formatProblem(first) + (others.length > 0 ? ` (and ${others.length} more of the same cause)` : '');
}

/** Where the others are, one to a line, and what sets each apart. */
export function formatOthers([first, ...others]: ProblemGroup): string[] {
  return others.map(({ file, line, message }) => `  ${file}:${line}${message === first.message ? '' : ` ${message}`}`);
}
