import { readFileSync } from 'node:fs';
import path from 'node:path';
import { formatShare } from '../api/api-docs.ts';
import { Mistakes } from '../options/mistakes.ts';
import { buildSite } from '../pipeline/build-site.ts';
import { describeFailure } from '../report/errors.ts';
import { count, formatSeconds } from '../report/log.ts';
import { updateOutput } from '../site/output.ts';
import type { Machine } from '../system/machine.ts';
import { flagOf, helpText, parseArguments, type Invocation } from './arguments.ts';
import { check } from './check.ts';
import { dev } from './dev.ts';
import { init } from './init.ts';
import { localMachine, localRequest } from './local.ts';
import { printFailure, printProblems } from './terminal.ts';

export async function runCli(args: string[], distDir: string): Promise<void> {
  try {
    const invocation = parseArguments(args);
    const { command, flags } = invocation;
    if (flags.version) console.log(versionOf(distDir));
    else if (flags.help || !command) console.log(helpText());
    else if (command === 'init') console.log(await init(invocation.folder, invocation.raw, distDir));
    else await { build, check, dev }[command](invocation, localMachine(distDir));
  } catch (error) {
    printFailure(describeFailure(error));
    process.exitCode = 1;
  }
}

function versionOf(distDir: string): string {
  return (JSON.parse(readFileSync(path.join(distDir, '..', 'package.json'), 'utf8')) as { version: string }).version;
}

async function build({ folder, raw }: Invocation, machine: Machine): Promise<void> {
  const mistakes = new Mistakes(flagOf);
  if (!raw.output) mistakes.add('output', '', 'is empty. Name the folder for the site, as in "--output site".');
  // Other paths start at the repository, but this one is typed from where the user stands.
  const output = path.resolve(raw.output ?? '');
  const built = await buildSite(
    await localRequest(folder, { ...raw, output: raw.output && output }, mistakes),
    machine,
    (problems) => printProblems(problems),
  );
  await machine.log.stage('Write the site', () => Promise.all([built.saveCaches(), updateOutput(built.site, output)]));
  for (const row of built.coverage) machine.log.info(`${row.module}: ${formatShare(row)} documented`);
  console.log(
    `Built ${count(built.pageCount, 'page')} in ${output}, with ${count(built.problems.length, 'problem')}, in ${formatSeconds(performance.now())}.`,
  );
}
