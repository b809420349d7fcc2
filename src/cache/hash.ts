import { createHash, hash as hashAtOnce } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { listFiles } from '../system/files.ts';

const SHORT = 16_000;

/** A short digest of bytes, text and JSON values. */
export function hash(...parts: unknown[]): string {
  const pieces = parts.map((part) =>
    part instanceof Uint8Array || typeof part === 'string' ? part : JSON.stringify(part ?? null),
  );
  return sha256(pieces).slice(0, 24);
}

function sha256(pieces: (string | Uint8Array)[]): string {
  // A build makes several digests of each page, and for short text a `Hash` costs more than its work.
  if (pieces.every((piece) => typeof piece === 'string' && piece.length < SHORT))
    return hashAtOnce('sha256', pieces.map((piece) => `${piece.length}:${piece as string}`).join(''));
  const digest = createHash('sha256');
  for (const piece of pieces) digest.update(`${piece.length}:`).update(piece);
  return digest.digest('hex');
}

/** A digest of the names and contents of all files below a folder. */
export function hashFolder(folder: string): string {
  return hash(listFiles(folder).map((file) => hash(file, readFileSync(path.join(folder, file)))));
}
