import { compareSites } from '../pipeline/against/compare-sites.ts';
import { newSiteOf } from '../pipeline/against/new-site.ts';
import { openAgainst } from '../pipeline/against/open-against.ts';
import { withKept } from '../pipeline/keep/open.ts';
import { review, type Reviewed } from '../pipeline/review.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { changeLines } from '../report/changes.ts';
import { count, plainLine } from '../report/log.ts';
import { comparisonLines, type Comparison } from '../report/losses.ts';
import type { Problem } from '../report/problem.ts';
import { allRenames } from '../repository/renames.ts';
import type { Machine } from '../system/machine.ts';
import type { Invocation } from './arguments.ts';
import { fixLinks } from './fix.ts';
import { localRequest, openRepository } from './local.ts';
import { withPlanner } from './planner.ts';
import { printProblems } from './terminal.ts';

/** Reports the problems of the docs. It builds nothing, and installs nothing but TypeDoc, for `--api`. */
export function check({ folder, raw, flags }: Invocation, machine: Machine): Promise<void> {
  return withPlanner(machine, async (tools, plan) => {
    const read = async (): Promise<SiteRequest> => withKept(tools, await localRequest(openRepository(folder), raw));
    let fixed: Problem[] | undefined;
    if (flags.fix === 'true') {
      const request = await read();
      fixed = fixLinks(await plan({ ...request, renames: allRenames(request.inputs.repo.root) }));
    }
    const request = await read();
    const old = flags.against === undefined ? undefined : await openAgainst(machine, request, flags.against);
    // The comparison says all that the warning would.
    const reviewed = await review(tools, { ...request, published: old ? undefined : { mayFetch: false } }, plan);
    const against = old && compareSites(old, await newSiteOf(tools, reviewed.plan, old));
    report(reviewed, { fixed, against }, flags.json === 'true' || flags.format === 'json');
  });
}

interface Extras {
  fixed: Problem[] | undefined;
  against: Comparison | undefined;
}

function report({ plan, findings }: Reviewed, { fixed, against }: Extras, asJson: boolean): void {
  const { problems, notes, changes, offline } = findings();
  const pages = plan.articles.length;
  const counted = changes?.newProblems ?? problems;
  const failsOnLoss = plan.inputs.options.strict !== 'false' && against !== undefined && against.lost > 0;
  if (counted.length > 0 || failsOnLoss) process.exitCode = 1;
  if (asJson) return console.log(JSON.stringify({ pages, notes, problems, changes, fixed, offline, against }, null, 2));
  const print = (line: string): void => console.log(plainLine(line));
  notes.forEach(print);
  for (const { file, line, correction } of fixed ?? [])
    print(`${file}:${line} fixed: "${correction?.from}" is now "${correction?.to}".`);
  printProblems(counted, console.log);
  if (changes) changeLines(changes).forEach(print);
  if (fixed) print(`Fixed ${count(fixed.length, 'link')}.`);
  print(`Found ${count(problems.length, 'problem')} in ${count(pages, 'page')}.`);
  if (against) comparisonLines(against).forEach(print);
}
