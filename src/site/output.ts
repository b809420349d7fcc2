import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { hash } from '../cache/hash.ts';
import { UserError } from '../report/errors.ts';
import { OUTPUT_RECORD } from '../repository/output-record.ts';
import { readIfPresent, stampOf } from '../system/files.ts';
import { foldersAbove } from '../text/paths.ts';
import { fitToDisk } from './letter-case.ts';
import { bytesOf, type Site, type SiteFile } from './site.ts';

/** Writes the site into a folder that is ours alone. */
export function writeSite(site: Site, folder: string): void {
  writeFiles(fitToDisk(site, folder), folder);
}

function writeFiles(site: Site, folder: string): void {
  const made = new Set<string>();
  for (const [name, file] of site) {
    const target = path.join(folder, name);
    if (!made.has(path.dirname(target))) mkdirSync(path.dirname(target), { recursive: true });
    made.add(path.dirname(target));
    writeFileSync(target, bytesOf(file));
  }
}

/** For each file of an output folder: what it held when we last looked, and what the disk then said of it. */
export type Stamps = Map<string, [content: string, stamp: string | undefined]>;

/**
 * Brings the user's folder up to date. It replaces and removes only files that an earlier build wrote.
 * The stamps that it returns spare the next call from reading what has not been touched.
 */
export function updateOutput(whole: Site, folder: string, known: Stamps = new Map()): Stamps {
  const site = fitToDisk(whole, folder);
  const ours = readRecord(folder);
  const stamps: Stamps = new Map(
    [...site].map(([name, file]) => [name, [keyOf(file), stampOf(path.join(folder, name))]]),
  );
  const isCurrent = (name: string, file: SiteFile): boolean => {
    const [content, stamp] = stamps.get(name) ?? [];
    const [knownContent, knownStamp] = known.get(name) ?? [];
    return (
      stamp !== undefined &&
      ((stamp === knownStamp && content === knownContent) || holds(path.join(folder, name), file))
    );
  };
  const changed: Site = new Map([...site].filter(([name, file]) => !isCurrent(name, file)));
  const theirs = [...changed.keys()].filter(
    (name) => !ours.has(name) && lstatSync(path.join(folder, name), { throwIfNoEntry: false })?.isDirectory() === false,
  );
  if (theirs.length > 0) {
    throw new UserError(
      `output: "${folder}" holds files that docs-action did not write and that the site would replace: ${theirs.slice(0, 5).join(', ')}. Move them, or name another folder.`,
    );
  }
  // Recorded first, so that a run that is cut short still knows its files next time.
  const written = [...site.keys()].filter((name) => changed.has(name) || ours.has(name));
  writeRecord(folder, [...new Set([...ours, ...written])]);
  for (const name of ours) if (!site.has(name) || changed.has(name)) remove(folder, name, !site.has(name));
  writeFiles(changed, folder);
  writeRecord(folder, written);
  for (const name of changed.keys()) stamps.set(name, [stamps.get(name)?.[0] ?? '', stampOf(path.join(folder, name))]);
  return stamps;
}

function keyOf(file: SiteFile): string {
  if ('copyOf' in file) return `${file.copyOf} ${stampOf(file.copyOf)}`;
  return 'key' in file ? file.key : hash(file);
}

function holds(target: string, file: SiteFile): boolean {
  try {
    return readFileSync(target).equals(bytesOf(file));
  } catch {
    return false;
  }
}

function readRecord(folder: string): Set<string> {
  try {
    const { files } = JSON.parse(readIfPresent(path.join(folder, OUTPUT_RECORD)) ?? '') as { files: string[] };
    return new Set(files.filter((name) => !/(^|[\\/])(\.\.|\.git|)([\\/]|$)/.test(name)));
  } catch {
    return new Set();
  }
}

function writeRecord(folder: string, files: string[]): void {
  rmSync(path.join(folder, OUTPUT_RECORD), { force: true });
  writeFileSync(path.join(folder, OUTPUT_RECORD), `${JSON.stringify({ version: 1, files: files.sort() }, null, 1)}\n`);
}

function remove(folder: string, name: string, withEmptyFolders: boolean): void {
  const parent = path.dirname(path.join(folder, name));
  // A record is a file like any other, so it is not trusted to lead through a link.
  if (!existsSync(parent) || realpathSync(parent) !== path.join(realpathSync(folder), path.dirname(name))) return;
  rmSync(path.join(folder, name), { force: true });
  try {
    if (withEmptyFolders) for (const above of foldersAbove(name).reverse()) rmdirSync(path.join(folder, above));
  } catch {
    // The folder still holds other files.
  }
}
