import path from 'node:path';
import { formatShare } from '../api/api-docs.ts';
import { Mistakes } from '../options/mistakes.ts';
import { buildSite } from '../pipeline/build-site.ts';
import { startHelpers } from '../pipeline/session.ts';
import { changeLines } from '../report/changes.ts';
import { count, formatSeconds, type Log } from '../report/log.ts';
import { updateOutput } from '../site/output.ts';
import type { Machine } from '../system/machine.ts';
import { flagOf, type Invocation } from './arguments.ts';
import { LastBuild, type Outcome } from './last-build.ts';
import { localRequest, openRepository } from './local.ts';
import { printProblems } from './terminal.ts';

/** Builds the site into the folder that `--output` names. */
export async function build({ folder, raw }: Invocation, machine: Machine): Promise<void> {
  const { log } = machine;
  // Other paths start at the repository, but this one is typed from where the user stands.
  const output = path.resolve(raw.output ?? '');
  const options = { ...raw, output: raw.output && output };
  const last = new LastBuild(machine, openRepository(folder).root, options, output);
  const repeated = await last.repeat();
  if (repeated) {
    log.info('Nothing has changed since the last build.');
    for (const note of repeated.notes) log.info(note);
    for (const warning of repeated.warnings) log.warn(warning);
    printProblems(repeated.problems);
  }
  const { pageCount, problems } = repeated ?? (await buildAnew({ folder, raw: options }, machine, output, last));
  console.log(
    `Built ${count(pageCount, 'page')} in ${output}, with ${count(problems.length, 'problem')}, in ${formatSeconds(performance.now())}.`,
  );
}

async function buildAnew(
  { folder, raw }: Pick<Invocation, 'folder' | 'raw'>,
  machine: Machine,
  output: string,
  last: LastBuild,
): Promise<Outcome> {
  const mistakes = new Mistakes(flagOf);
  if (!raw.output) mistakes.add('output', '', 'is empty. Name the folder for the site, as in "--output site".');
  if (raw.strict?.toLowerCase() === 'new' && !raw.since)
    mistakes.add('strict', raw.strict, 'has nothing to compare with. Add "--since main", or another commit.');
  const helpers = startHelpers(machine);
  const request = await localRequest(openRepository(folder), raw, mistakes);
  const { options } = request.inputs;
  const warnings: string[] = [];
  const log: Log = {
    ...machine.log,
    warn(message) {
      warnings.push(message);
      machine.log.warn(message);
    },
  };
  const built = await buildSite(
    { ...request, published: { mayFetch: false } },
    { ...machine, log },
    ({ problems, changes }) => {
      printProblems(problems);
      for (const line of changes ? changeLines(changes) : []) log.info(line);
    },
    helpers,
  );
  const coverage = built.coverage.map((row) => `${row.module}: ${formatShare(row)} documented`);
  const outcome = {
    pageCount: built.pageCount,
    problems: built.problems,
    notes: [...built.plan.notes, ...coverage],
    warnings,
  };
  await log.stage('Write the site', async () => {
    const saved = built.saveCaches();
    try {
      const stamps = updateOutput(built.site, output, options.cache ? last.stamps : undefined);
      if (options.cache) await last.remember(stamps, outcome, built.isRepeatable ? request : undefined);
    } finally {
      await saved;
    }
  });
  for (const line of coverage) log.info(line);
  return outcome;
}
