import { readFileSync, statSync } from 'node:fs';
import type { FileCopy } from '../pages/assets.ts';
import { foldersAbove } from '../text/paths.ts';

/** A file that is put together only if its bytes are asked for. `key` changes whenever they would. */
export interface Deferred {
  key: string;
  size: number;
  bytes(): Buffer;
}

/** A file of the site: its bytes, the way to them, or the absolute path of a file to copy. */
export type SiteFile = Buffer | Deferred | FileCopy;

/** The finished site, by `/`-separated path. */
export type Site = Map<string, SiteFile>;

export function bytesOf(file: SiteFile): Buffer {
  if ('copyOf' in file) return readFileSync(file.copyOf);
  return 'key' in file ? file.bytes() : file;
}

export function sizeOf(file: SiteFile): number {
  if ('copyOf' in file) return statSync(file.copyOf).size;
  return 'key' in file ? file.size : file.length;
}

/** Text that is made at once only if its size is not known from an earlier build. */
export function deferred(key: string, knownSize: number | undefined, make: () => string): Deferred {
  let made: Buffer | undefined;
  const bytes = (): Buffer => (made ??= Buffer.from(make()));
  return { key, size: knownSize ?? bytes().length, bytes };
}

/** Joins layers of files. An earlier layer keeps its path, also against a file where it has a folder. */
export function mergeLayers(layers: Iterable<[string, SiteFile | string]>[]): Site {
  const site: Site = new Map();
  const folders = new Set<string>();
  for (const layer of layers) {
    for (const [path, file] of layer) {
      const above = foldersAbove(path);
      if (site.has(path) || folders.has(path) || above.some((folder) => site.has(folder))) continue;
      site.set(path, typeof file === 'string' ? Buffer.from(file) : file);
      for (const folder of above) folders.add(folder);
    }
  }
  return site;
}

export function underFolder<T>(folder: string, files: Iterable<[string, T]>): [string, T][] {
  return [...files].map(([path, file]) => [`${folder}/${path}`, file]);
}
