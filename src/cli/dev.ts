import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Machine } from '../system/machine.ts';
import type { Invocation } from './arguments.ts';
import { localRequest, openRepository } from './local.ts';
import { portOf, PreviewServer } from './preview-server.ts';
import { RebuildLog } from './rebuild-log.ts';
import { Watcher } from './watcher.ts';
import { withKept } from '../pipeline/keep/open.ts';
import { openSession } from '../pipeline/session.ts';
import type { Repository } from '../repository/repository.ts';
import { Preview } from './preview.ts';

/** Serves the real site, search included, and builds it again on every change, until interrupted. */
export async function dev({ folder, raw, flags }: Invocation, machine: Machine): Promise<never> {
  const port = portOf(flags.port);
  const options = { drafts: 'true', ...raw, strict: 'false', since: '', external_links: 'false' };
  const log = new RebuildLog();
  const watcher = new Watcher(machine.cacheDir);
  const firstStart = Date.now();
  const first = await localRequest(openRepository(folder), options);
  const server = new PreviewServer(first.address.base, readFileSync(path.join(machine.distDir, 'reload.js'), 'utf8'));
  const session = await openSession(first, { ...machine, log });
  const preview = new Preview(session, server, log);
  // The branch is opened once, since that may ask the remote.
  const { kept } = await withKept(session.tools, first);
  await preview.start({ ...first, kept });
  watcher.follow(first.inputs.repo, firstStart);
  console.log(`Serving ${await server.listen(port, flags.host)} (Ctrl+C to stop)`);

  for (;;) {
    const changed = await watcher.next();
    const start = Date.now();
    server.showBuilding();
    let repo: Repository | undefined;
    try {
      repo = openRepository(folder);
      const problems = await preview.update({ ...(await localRequest(repo, options)), kept });
      log.rebuilt(changed, Date.now() - start, problems);
    } catch (error) {
      preview.fail(error);
    }
    if (repo) watcher.follow(repo, start);
  }
}
