import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { watch } from 'chokidar';
import { buildSite } from '../pipeline/build-site.ts';
import { describeFailure, UserError } from '../report/errors.ts';
import { count } from '../report/log.ts';
import type { Machine } from '../system/machine.ts';
import type { Invocation } from './arguments.ts';
import { localRequest } from './local.ts';
import { PreviewServer } from './preview-server.ts';
import { printFailure, printProblems } from './terminal.ts';

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MS = 100;

/** Serves the real site, search included, and builds it again on every change, until interrupted. */
export async function dev({ folder, raw, flags }: Invocation, machine: Machine): Promise<never> {
  if (flags.port !== undefined && !(/^\d+$/.test(flags.port) && Number(flags.port) < 65536)) {
    throw new UserError(`--port: "${flags.port}" is not a port. Use a number from 0 to 65535.`);
  }
  const previewOptions = { drafts: 'true', ...raw, strict: 'false' };
  const { inputs, address } = await localRequest(folder, previewOptions);
  const { repo, sources } = inputs;
  const server = new PreviewServer(address.base, readFileSync(path.join(machine.distDir, 'reload.js'), 'utf8'));

  let isStale = false;
  const ignored = (file: string): boolean =>
    /(^|[\\/])(\.git|node_modules)([\\/]|$)/.test(path.relative(repo.root, file)) || file.startsWith(machine.cacheDir);
  const watcher = watch(repo.absolute(sources.docs), { ignored, ignoreInitial: true, followSymlinks: false });
  watcher.on('all', () => (isStale = true)).on('error', (error) => printFailure(describeFailure(error)));
  await once(watcher, 'ready');

  const rebuild = async (): Promise<void> => {
    const request = await localRequest(folder, previewOptions);
    try {
      const built = await buildSite(request, machine, (problems) => printProblems(problems));
      server.show(built.site);
      await built.saveCaches();
      machine.log.info(`Built ${count(built.pageCount, 'page')}.`);
    } finally {
      // The README, the config, included code and images may lie outside the docs folder.
      watcher.add(request.inputs.repo.filesUsed().map((file) => repo.absolute(file)));
    }
  };
  await rebuild();
  console.log(
    `Serving ${await server.listen(flags.port === undefined ? undefined : Number(flags.port))} (Ctrl+C to stop)`,
  );
  for (;;) {
    if (!isStale) await new Promise((resolve) => watcher.once('all', resolve));
    await sleep(SETTLE_MS);
    isStale = false;
    await rebuild().catch((error: unknown) => printFailure(describeFailure(error)));
  }
}
