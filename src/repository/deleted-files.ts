import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { withScratch } from '../system/lifetime.ts';
import { writeBlobs } from './blobs.ts';
import { git, OFFLINE } from './git.ts';

/** Each path that the history of the checkout deletes or renames, with its last blob. It may have come back since. */
export async function deletedFiles(root: string, folders: string[]): Promise<Map<string, string>> {
  const format = ['--format=', '--raw', '--no-abbrev', '--no-renames', '--diff-filter=D', '--no-show-signature', '-z'];
  const paths = folders.map((folder) => folder || '.');
  const log = await git(root, ...OFFLINE, '--literal-pathspecs', 'log', '--relative', ...format, '--', ...paths);
  const rows = [...(log ?? '').matchAll(/:\d+ \d+ (\w+) \w+ D\0([^\0]+)/g)];
  return new Map(rows.reverse().map(([, blob = '', file = '']) => [file, blob]));
}

/** The content of those blobs that the clone has. */
export async function readBlobs(root: string, ids: string[], tempDir: string): Promise<Map<string, Buffer>> {
  const gitDir = ids.length > 0 ? await git(root, 'rev-parse', '--absolute-git-dir') : undefined;
  if (!gitDir) return new Map();
  return withScratch(tempDir, async (folder) => {
    await writeBlobs(gitDir, ids, folder);
    const found = ids.filter((id) => existsSync(path.join(folder, id)));
    return new Map(found.map((id) => [id, readFileSync(path.join(folder, id))]));
  });
}
