import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { listFiles } from '../system/files.ts';

/** A short digest of bytes, text and JSON values. */
export function hash(...parts: unknown[]): string {
  const digest = createHash('sha256');
  for (const part of parts) {
    const data = part instanceof Uint8Array || typeof part === 'string' ? part : JSON.stringify(part ?? null);
    digest.update(`${data.length}:`).update(data);
  }
  return digest.digest('hex').slice(0, 24);
}

/** A digest of the names and contents of all files below a folder. */
export function hashFolder(folder: string): string {
  return hash(listFiles(folder).map((file) => hash(file, readFileSync(path.join(folder, file)))));
}
