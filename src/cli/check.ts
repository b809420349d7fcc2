import { Store } from '../cache/store.ts';
import type { Host } from '../host.ts';
import { planSite } from '../plan.ts';
import { Toolchain } from '../project/toolchain.ts';
import { count } from '../report/log.ts';
import { withParser } from '../sources/parser-pool.ts';
import type { Invocation } from './arguments.ts';
import { localEdition } from './local.ts';
import { printProblems } from './terminal.ts';

/** Reports the problems of the docs. It builds and stores nothing, and installs nothing but TypeDoc, for `--api`. */
export async function check({ folder, raw, flags }: Invocation, host: Host): Promise<void> {
  const edition = await localEdition(folder, raw);
  const { problems, articles } = await withParser(host.distDir, (parse) =>
    planSite(edition, { host, store: new Store(), toolchain: new Toolchain(host) }, parse),
  );
  if (flags.json === 'true') console.log(JSON.stringify({ pages: articles.length, problems }, null, 2));
  else {
    printProblems(problems, console.log);
    console.log(`Found ${count(problems.length, 'problem')} in ${count(articles.length, 'page')}.`);
  }
  if (problems.length > 0) process.exitCode = 1;
}
