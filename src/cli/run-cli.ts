import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describeFailure } from '../report/errors.ts';
import type { Machine } from '../system/machine.ts';
import { parseArguments, type Invocation } from './arguments.ts';
import { build } from './build.ts';
import { check } from './check.ts';
import type { Command } from './commands.ts';
import { helpText } from './help.ts';
import { init } from './init.ts';
import { install } from './install.ts';
import { localMachine } from './local.ts';
import { printFailure } from './terminal.ts';

const HANDLERS: Record<Command, (invocation: Invocation, machine: Machine) => Promise<void>> = {
  build,
  check,
  init,
  install,
  // A server takes a while to load.
  dev: async (...args) => (await import('./dev.ts')).dev(...args),
  serve: async (invocation) => (await import('./serve.ts')).serve(invocation),
};

export async function runCli(args: string[], distDir: string): Promise<void> {
  try {
    const invocation = parseArguments(args);
    const { command, flags } = invocation;
    if (flags.version) console.log(versionOf(distDir));
    else if (flags.help || !command) console.log(helpText(command));
    else await HANDLERS[command](invocation, localMachine(distDir));
  } catch (error) {
    printFailure(describeFailure(error));
    process.exitCode = 1;
  }
}

function versionOf(distDir: string): string {
  return (JSON.parse(readFileSync(path.join(distDir, '..', 'package.json'), 'utf8')) as { version: string }).version;
}
