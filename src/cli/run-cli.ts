import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describeFailure } from '../report/errors.ts';
import { parseArguments } from './arguments.ts';
import { build } from './build.ts';
import { check } from './check.ts';
import { helpText } from './help.ts';
import { init } from './init.ts';
import { localMachine } from './local.ts';
import { printFailure } from './terminal.ts';

export async function runCli(args: string[], distDir: string): Promise<void> {
  try {
    const invocation = parseArguments(args);
    const { command, flags } = invocation;
    if (flags.version) console.log(versionOf(distDir));
    else if (flags.help || !command) console.log(helpText(command));
    else if (command === 'init') console.log(await init(invocation.folder, invocation.raw, distDir));
    // A server takes a while to load.
    else if (command === 'dev') await (await import('./dev.ts')).dev(invocation, localMachine(distDir));
    else await { build, check }[command](invocation, localMachine(distDir));
  } catch (error) {
    printFailure(describeFailure(error));
    process.exitCode = 1;
  }
}

function versionOf(distDir: string): string {
  return (JSON.parse(readFileSync(path.join(distDir, '..', 'package.json'), 'utf8')) as { version: string }).version;
}
