import { groupBy } from '../text/group-by.ts';
import { costOf } from './costs.ts';
import { count } from './log.ts';
import { formatProblem, type Origin, type Problem } from './problem.ts';

/** Problems that one change would mend. */
export type Alike = [Problem, ...Problem[]];

export interface ProblemGroup {
  problems: Alike;
  /** The problems that follow from those. */
  consequences: Alike[];
}

const keyOf = ({ file, line, code }: Origin): string => `${file}:${line} ${code}`;

/** Where none names a cause, the same words show one. */
function byCause(problems: Problem[]): Alike[] {
  return [...groupBy(problems, ({ code, cause, message }) => `${code} ${cause ?? message}`).values()] as Alike[];
}

/** A group for each cause, from what costs readers most. A consequence whose origin is not listed stands alone. */
export function groupProblems(problems: Problem[]): ProblemGroup[] {
  const origins = new Set(problems.filter(({ follows }) => !follows).map(keyOf));
  const following = groupBy(problems, ({ follows }) => (follows && origins.has(keyOf(follows)) ? keyOf(follows) : ''));
  const take = (origin: Problem): Problem[] => following.get(keyOf(origin))?.splice(0) ?? [];
  return byCause(following.get('') ?? [])
    .map((alike) => {
      const followers = alike.flatMap(take);
      const consequences = byCause(followers).sort((a, b) => b.length - a.length);
      return { group: { problems: alike, consequences }, cost: costOf([...alike, ...followers]) };
    })
    .sort((a, b) => b.cost - a.cost)
    .map(({ group }) => group);
}

/** The groups to single out where there is room for few: the first of each code, and then the first of the rest. */
export function mostTelling(groups: ProblemGroup[], room: number): Set<ProblemGroup> {
  const firsts = [...groupBy(groups, ({ problems }) => problems[0].code).values()].flatMap(([first]) => first ?? []);
  return new Set([...new Set([...firsts, ...groups])].slice(0, Math.max(room, 0)));
}

export const placeOf = ({ file, line }: Problem): string => `${file}:${line}`;

/** The first problem, with a count of the others. */
export function formatGroup({ problems: [first, ...others], consequences }: ProblemGroup): string {
  const followers = consequences.flat().length;
  return [
    formatProblem(first),
    ...(others.length > 0 ? [`(and ${others.length} more of the same cause)`] : []),
    ...(followers > 0 ? [`(${count(followers, 'other problem')} may follow from it)`] : []),
  ].join(' ');
}

/** The lines below it: where the others are and what sets each apart, and then each consequence with its places. */
export function formatOthers({ problems: [first, ...others], consequences }: ProblemGroup): string[] {
  return [
    ...others.map((other) => `  ${placeOf(other)}${other.message === first.message ? '' : ` ${other.message}`}`),
    ...consequences.map(
      ([one, ...rest]) =>
        `    ${formatProblem(one)}${rest.length > 0 ? ` (also at ${rest.map(placeOf).join(', ')})` : ''}`,
    ),
  ];
}

/** One line for each problem, from what costs readers most, for a list that shows no groups. */
export function formatEach(problems: Problem[]): string[] {
  return groupProblems(problems)
    .flatMap((group) => [...group.problems, ...group.consequences.flat()])
    .map((problem) => {
      const { follows } = problem;
      return formatProblem(problem) + (follows ? ` It may follow from ${follows.file}:${follows.line}.` : '');
    });
}
