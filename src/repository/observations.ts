import { statSync } from 'node:fs';
import path from 'node:path';
import { hash } from '../cache/hash.ts';
import { stampOf } from '../system/files.ts';
import { Repository } from './repository.ts';

/** All that a build learnt from the repository's files, and from the clock. */
export interface Observations {
  folders: [folder: string, listing: string][];
  files: [file: string, stamp: string | undefined][];
  /** When the first date that it found to lie ahead arrives. */
  until: number;
}

export function observe(repo: Repository): Observations {
  const files = repo
    .filesUsed()
    .map((file): Observations['files'][number] => [file, stampOf(path.join(repo.root, file))]);
  return {
    files,
    folders: repo.foldersListed().map((folder) => [folder, hash([...repo.list(folder)])]),
    until: repo.nextChange,
  };
}

/** Whether a file was written after a time, and so perhaps after it was read. */
export function changedSince(root: string, { files }: Observations, time: number): boolean {
  return files.some(([file]) => (statSync(path.join(root, file), { throwIfNoEntry: false })?.ctimeMs ?? time) >= time);
}

/** Whether a build would find the repository as it was observed. */
export function stillHold(root: string, { folders, files, until }: Observations): boolean {
  const repo = new Repository(root);
  return (
    Date.now() < until &&
    files.every(([file, stamp]) => stampOf(path.join(root, file)) === stamp) &&
    folders.every(([folder, listing]) => hash([...repo.list(folder)]) === listing)
  );
}
