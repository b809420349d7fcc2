#!/usr/bin/env node
import module from 'node:module';
import path from 'node:path';
import { cacheFolder } from './cli/cache-folder.ts';
import { runMain } from './system/main.ts';

// The rest is imported only now, so that it and the threads need not be compiled on every run. Node 20 cannot keep them.
process.env.NODE_COMPILE_CACHE ??= path.join(cacheFolder(), 'compiled');
module.enableCompileCache?.();
const { runCli } = await import('./cli/run-cli.ts');

await runMain(import.meta.url, (distDir) => runCli(process.argv.slice(2), distDir));
