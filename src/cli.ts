#!/usr/bin/env node
import { runCli } from './cli/run-cli.ts';
import { runMain } from './system/main.ts';

await runMain(import.meta.url, (distDir) => runCli(process.argv.slice(2), distDir));
