import { Store } from '../cache/store.ts';
import { createParser } from '../pages/parser-pool.ts';
import { planSite } from '../plan/plan-site.ts';
import { count, plainLine } from '../report/log.ts';
import { Helpers } from '../system/helpers.ts';
import type { Machine } from '../system/machine.ts';
import { Toolchain } from '../toolchains/toolchain.ts';
import type { Invocation } from './arguments.ts';
import { localRequest, openRepository } from './local.ts';
import { printProblems } from './terminal.ts';

/** Reports the problems of the docs. It builds and stores nothing, and installs nothing but TypeDoc, for `--api`. */
export async function check({ folder, raw, flags }: Invocation, machine: Machine): Promise<void> {
  const request = await localRequest(openRepository(folder), raw);
  const helpers = new Helpers();
  const { problems, articles, notes } = await planSite(
    request,
    { machine, store: new Store(), toolchain: new Toolchain(machine), helpers },
    createParser(machine.distDir, helpers),
  ).finally(() => helpers.stop());
  if (flags.json === 'true' || flags.format === 'json')
    console.log(JSON.stringify({ pages: articles.length, notes, problems }, null, 2));
  else {
    for (const note of notes) console.log(plainLine(note));
    printProblems(problems, console.log);
    console.log(`Found ${count(problems.length, 'problem')} in ${count(articles.length, 'page')}.`);
  }
  if (problems.length > 0) process.exitCode = 1;
}
