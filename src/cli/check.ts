import { Store } from '../cache/store.ts';
import { createParser } from '../pages/parser-pool.ts';
import { review, type Reviewed } from '../pipeline/review.ts';
import { planSite, type Plan } from '../plan/plan-site.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { changeLines } from '../report/changes.ts';
import { count, plainLine } from '../report/log.ts';
import type { Problem } from '../report/problem.ts';
import { allRenames } from '../repository/renames.ts';
import { Helpers } from '../system/helpers.ts';
import type { Machine } from '../system/machine.ts';
import { Toolchain } from '../toolchains/toolchain.ts';
import type { Invocation } from './arguments.ts';
import { fixLinks } from './fix.ts';
import { localRequest, openRepository } from './local.ts';
import { printProblems } from './terminal.ts';

/** Reports the problems of the docs. It builds nothing, and installs nothing but TypeDoc, for `--api`. */
export async function check({ folder, raw, flags }: Invocation, machine: Machine): Promise<void> {
  const helpers = new Helpers();
  const tools = { machine, store: new Store(), toolchain: new Toolchain(machine), helpers };
  const read = (): Promise<SiteRequest> => localRequest(openRepository(folder), raw);
  const plan = (request: SiteRequest): Promise<Plan> =>
    planSite(request, tools, createParser(machine.distDir, helpers));
  try {
    let fixed: Problem[] | undefined;
    if (flags.fix === 'true') {
      const request = await read();
      fixed = fixLinks(await plan({ ...request, renames: allRenames(request.inputs.repo.root) }));
    }
    const reviewed = await review(tools, await read(), plan);
    report(reviewed, fixed, flags.json === 'true' || flags.format === 'json');
  } finally {
    helpers.stop();
  }
}

function report({ plan, findings }: Reviewed, fixed: Problem[] | undefined, asJson: boolean): void {
  const { problems, notes, changes } = findings();
  const pages = plan.articles.length;
  const counted = changes?.newProblems ?? problems;
  if (counted.length > 0) process.exitCode = 1;
  if (asJson) return console.log(JSON.stringify({ pages, notes, problems, changes, fixed }, null, 2));
  const print = (line: string): void => console.log(plainLine(line));
  notes.forEach(print);
  for (const { file, line, correction } of fixed ?? [])
    print(`${file}:${line} fixed: "${correction?.from}" is now "${correction?.to}".`);
  printProblems(counted, console.log);
  if (changes) changeLines(changes).forEach(print);
  if (fixed) print(`Fixed ${count(fixed.length, 'link')}.`);
  print(`Found ${count(problems.length, 'problem')} in ${count(pages, 'page')}.`);
}
