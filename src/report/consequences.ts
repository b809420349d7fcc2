// Which broken links are not the author's mistake, but lead to what another problem says is missing.
import { lossOf } from './costs.ts';
import type { Problem } from './problem.ts';
import { hasSuggestion } from './suggest.ts';

/** Sets `follows` on such links. `pages` has the problems of each page, with those of the files that it includes. */
export function traceConsequences(problems: Problem[], pages: ReadonlyMap<string, Problem[]>): Problem[] {
  // The longest pattern says most.
  const makers = problems
    .filter(({ makes }) => makes !== undefined)
    .sort((a, b) => (b.makes?.length ?? 0) - (a.makes?.length ?? 0));
  const originOf = ({ code, cause, message }: Problem): Problem | undefined => {
    if (cause === undefined) return undefined;
    // A name that is nearly right is more likely misspelt than missing.
    const isMisspelt = hasSuggestion(message);
    if (code === 'broken-link')
      return makers.find(({ makes = '' }) => isMadeBy(makes, cause) && !(isMisspelt && makes === '*'));
    if (code !== 'broken-anchor' || isMisspelt) return undefined;
    return pages.get(cause.replace(/#.*/s, ''))?.find((problem) => lossOf(problem) === 'content');
  };
  return problems.map((problem) => {
    const origin = originOf(problem);
    return origin ? { ...problem, follows: { file: origin.file, line: origin.line, code: origin.code } } : problem;
  });
}

/** The path of a relative link starts with the folder of the docs, which no URL has. */
function isMadeBy(pattern: string, path: string): boolean {
  const page = `/${path.replace(/(\/index)?\.(html|mdx?)$|\/$/, '')}/`;
  return pattern.endsWith('*') ? page.includes(`/${pattern.slice(0, -1)}`) : page.endsWith(`/${pattern}/`);
}
