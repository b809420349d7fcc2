import { readFileSync, statSync } from 'node:fs';
import type { FileCopy } from '../pages/assets.ts';
import { foldersAbove } from '../text/paths.ts';

/** A file of the site: its bytes, or the absolute path of a file to copy. */
export type SiteFile = Buffer | FileCopy;

/** The finished site, by `/`-separated path. */
export type Site = Map<string, SiteFile>;

export function bytesOf(file: SiteFile): Buffer {
  return 'copyOf' in file ? readFileSync(file.copyOf) : file;
}

export function sizeOf(file: SiteFile): number {
  return 'copyOf' in file ? statSync(file.copyOf).size : file.length;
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
