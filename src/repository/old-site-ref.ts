import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../report/errors.ts';
import { readIfPresent } from '../system/files.ts';
import { writeBlobs } from './blobs.ts';
import { git, OFFLINE } from './git.ts';
import { oldSiteOf, servedAmong, type OldEntry, type OldSite } from './old-site.ts';
import type { Origin } from './origin.ts';
import { OtherCommits, type Commit } from './other-commits.ts';

/** Where to look for a ref. `input` is the option that errors name. */
export interface RefSource {
  root: string;
  origin: Origin;
  input: string;
  tempDir: string;
}

export interface OldRef extends Commit {
  id: string;
}

type Row = [file: string, blob: string, isLink: boolean, size?: number];

/**
 * A branch, tag or commit, if there is one of that name. `origin/NAME` comes before a local branch, as it is what
 * was published. A shallow checkout may hold a stale one, so there the remote is asked first.
 */
export async function findOldRef({ root, origin, input }: RefSource, name: string): Promise<OldRef | undefined> {
  const isShallow = await git(root, 'rev-parse', '--is-shallow-repository');
  if (isShallow === undefined) return undefined;
  let local: OldRef | undefined;
  for (const ref of [`refs/remotes/origin/${name}`, name]) {
    const id = local ? undefined : await git(root, ...OFFLINE, 'rev-parse', '--verify', '--quiet', `${ref}^{commit}`);
    if (id) local = { name, id, from: { id } };
  }
  if (local && isShallow === 'false') return local;
  const bare = name.replace(/^(origin|refs\/heads|refs\/tags)\//, '');
  const listing = await new OtherCommits(root, origin, input)
    .listRemote(`refs/heads/${bare}`, `refs/tags/${bare}`)
    .catch((error: unknown) => (local ? '' : Promise.reject(error as Error)));
  const [, id, full] = /^(\w+)\t(\S+)/m.exec(listing) ?? [];
  return id && full && id !== local?.id ? { name, id, from: { fetch: full } } : local;
}

/** The names of the files that Pages serves of a ref. No content is fetched, so a symbolic link is one name. */
export async function listOldNames({ root, origin, input, tempDir }: RefSource, ref: OldRef): Promise<string[]> {
  const listing = await new OtherCommits(root, origin, input).withObjects(
    ref,
    tempDir,
    ({ id, inOwn }) => inOwn('ls-tree', '-r', '-z', id),
    true,
  );
  const names = rowsOf(listing.stdout).map(([file]) => file);
  return names.filter(servedAmong(names));
}

/** The text of one file of a ref, which is all the content that is fetched. It is empty if there is no such file. */
export async function readOldFile(
  { root, origin, input, tempDir }: RefSource,
  ref: OldRef,
  file: string,
): Promise<string> {
  const read = await new OtherCommits(root, origin, input).withObjects(
    ref,
    tempDir,
    ({ id, inOwn }) => inOwn('cat-file', 'blob', `${id}:${file}`),
    true,
  );
  return read.ok ? read.stdout : '';
}

/**
 * Opens a ref. `folder` is ours alone, and holds each distinct file once for as long as the site is used.
 * If it holds this commit from an earlier call, git is not run. Otherwise only new files are written.
 */
export async function openOldRef(source: RefSource, ref: OldRef, folder: string): Promise<OldSite> {
  const rows = storedRows(ref, folder) ?? (await extract(source, ref, folder));
  const entries = rows.flatMap(([file, blob, isLink, size]): [string, OldEntry][] => {
    const copyOf = path.join(folder, blob);
    return size === undefined ? [] : [[file, isLink ? { target: readFileSync(copyOf, 'utf8') } : { copyOf, size }]];
  });
  const lacking = rows.filter(([, , , size]) => size === undefined).map(([file]) => file);
  return oldSiteOf(ref.name, new Map(entries), lacking);
}

/** Whether `openOldRef` would find all of this commit in the folder. */
export function holdsOldRef(ref: OldRef, folder: string): boolean {
  return storedRows(ref, folder) !== undefined;
}

function storedRows({ id }: OldRef, folder: string): Row[] | undefined {
  try {
    const rows = JSON.parse(readIfPresent(path.join(folder, `${id}.json`)) ?? '') as Row[];
    const damaged = rows.filter(([, blob, , size]) => size === undefined || sizeIn(folder, blob) !== size);
    for (const [, blob] of damaged) rmSync(path.join(folder, path.basename(blob)), { force: true });
    return damaged.length === 0 ? rows : undefined;
  } catch {
    return undefined;
  }
}

async function extract({ root, origin, input, tempDir }: RefSource, ref: OldRef, folder: string): Promise<Row[]> {
  const commits = new OtherCommits(root, origin, input);
  const lackingOf = (rows: Row[]): string[] =>
    [...new Set(rows.map(([, blob]) => blob))].filter((blob) => !existsSync(path.join(folder, blob)));
  const read = (commit: Commit): Promise<Row[] | undefined> =>
    commits.withObjects(commit, tempDir, async ({ id, gitDir, inOwn }) => {
      const listing = await inOwn('ls-tree', '-r', '-z', id);
      if (!listing.ok) return undefined;
      const rows = rowsOf(listing.stdout);
      await writeBlobs(gitDir, lackingOf(rows), folder);
      return rows;
    });
  mkdirSync(folder, { recursive: true });
  let rows = await read(ref);
  // A partial clone has the commit without its files. What cannot be fetched either is reported as unreadable.
  if ('id' in ref.from && (!rows || lackingOf(rows).length > 0))
    rows = (await read({ name: ref.name, from: { fetch: ref.id } }).catch(() => undefined)) ?? rows;
  if (!rows) throw new UserError(`${input}: "${ref.name}" could not be read. Fetch it, and try again.`);
  const used = new Set(rows.map(([, blob]) => blob));
  for (const name of readdirSync(folder)) if (!used.has(name)) rmSync(path.join(folder, name), { force: true });
  const sized = rows.map(([file, blob, isLink]): Row => [file, blob, isLink, sizeIn(folder, blob)]);
  writeFileSync(path.join(folder, `${ref.id}.json`), JSON.stringify(sized));
  return sized;
}

function sizeIn(folder: string, blob: string): number | undefined {
  return statSync(path.join(folder, blob), { throwIfNoEntry: false })?.size;
}

function rowsOf(listing: string): Row[] {
  return [...listing.matchAll(/(\d+) blob (\w+)\t([^\0]+)/g)].map(([, mode, blob = '', file = '']) => [
    file,
    blob,
    mode === '120000',
  ]);
}
