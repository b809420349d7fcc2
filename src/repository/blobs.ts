import { spawn } from 'node:child_process';
import { closeSync, openSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { environment } from '../system/process.ts';
import { OFFLINE } from './git.ts';

/**
 * Writes blobs of the repository `gitDir` into a folder, each under its id and exactly as git holds it.
 * A file appears only once it is whole. One that the repository lacks is passed over.
 */
export async function writeBlobs(gitDir: string, ids: string[], folder: string): Promise<void> {
  const child = spawn('git', [...OFFLINE, 'cat-file', '--batch', '--buffer'], {
    env: environment({ GIT_DIR: gitDir }),
    stdio: ['pipe', 'pipe', 'ignore'],
    windowsHide: true,
  });
  // If git fails, the caller finds the files missing.
  child.on('error', () => {});
  child.stdin.on('error', () => {}).end(ids.map((id) => `${id}\n`).join(''));
  const partial = path.join(folder, `partial-${process.pid}`);
  let rest: Buffer = Buffer.alloc(0);
  let open: { id: string; left: number; descriptor: number } | undefined;
  for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
    rest = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    while (open ? rest.length > 0 : rest.includes('\n')) {
      if (!open) {
        const end = rest.indexOf('\n');
        const [id = '', type, size] = rest.toString('latin1', 0, end).split(' ');
        rest = rest.subarray(end + 1);
        if (type === 'blob') open = { id, left: Number(size), descriptor: openSync(partial, 'w') };
        continue;
      }
      const part = rest.subarray(0, open.left);
      writeFileSync(open.descriptor, part);
      open.left -= part.length;
      rest = rest.subarray(part.length);
      if (open.left > 0) continue;
      closeSync(open.descriptor);
      renameSync(partial, path.join(folder, open.id));
      open = undefined;
    }
  }
  if (open) closeSync(open.descriptor);
}
