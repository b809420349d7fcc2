import { spawnSync, type ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';
import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { constants } from 'node:os';
import path from 'node:path';

const children = new Set<ChildProcess>();
const scratchFolders = new Set<string>();

/** Makes sure that however this process ends, it leaves no child running and no scratch folder. */
export function cleanUpOnExit(): void {
  // The channel also reports the children that libraries start, such as the cache's tar.
  subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process;
    children.add(child);
    child.once('exit', () => children.delete(child));
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + constants.signals[signal]));
  }
  process.on('exit', () => {
    killTrees([...children].flatMap((child) => child.pid ?? []));
    scratchFolders.forEach(removeScratch);
  });
}

function killTrees(roots: number[]): void {
  if (roots.length === 0) return;
  if (process.platform === 'win32') {
    spawnSync('taskkill', ['/T', '/F', ...roots.flatMap((pid) => ['/PID', String(pid)])]);
    return;
  }
  const table = spawnSync('ps', ['-A', '-o', 'pid=', '-o', 'ppid='], { encoding: 'utf8' }).stdout ?? '';
  const rows = [...table.matchAll(/(\d+) +(\d+)/g)];
  const doomed = new Set(roots);
  for (const pid of doomed) {
    for (const [, child, parent] of rows) if (Number(parent) === pid) doomed.add(Number(child));
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It has already ended.
    }
  }
}

/** A new folder that lasts until `removeScratch`, or the end of this process. */
export function makeScratch(parent: string): string {
  mkdirSync(parent, { recursive: true });
  const folder = realpathSync.native(mkdtempSync(path.join(parent, 'docs-action-')));
  scratchFolders.add(folder);
  return folder;
}

/** Lends a new folder to `work`, and removes it afterwards. */
export async function withScratch<T>(parent: string, work: (folder: string) => Promise<T>): Promise<T> {
  const folder = makeScratch(parent);
  try {
    return await work(folder);
  } finally {
    removeScratch(folder);
  }
}

export function removeScratch(folder: string): void {
  scratchFolders.delete(folder);
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // A leftover in the temporary folder must not hide the result of the run.
  }
}
