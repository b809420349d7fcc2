import { readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import path from 'node:path';
import { foldersAbove, isAboveRoot, joinPath, nameOf, parentOf } from '../text/paths.ts';
import { decode } from './decode.ts';
import { parseOldVersions, VERSIONS_FILE, type OldVersion } from './old-versions.ts';

export interface OldFile {
  size: number;
  /** The absolute path of its bytes. With it, this is a file of a `Site`. */
  copyOf: string;
  /** Its own path in the old site, if it is served here through a symbolic link. */
  linkTo?: string;
}

/** A site as it is published today, from a branch or a folder. */
export interface OldSite {
  /** As the user knows it. */
  name: string;
  /** What Pages serves of it, by path. Of Jekyll sources, these are the sources. */
  files: ReadonlyMap<string, OldFile>;
  /** What its own version picker lists. */
  versions: OldVersion[];
  /** Pages builds it with Jekyll, so its files are not what readers get. */
  isUnbuilt: boolean;
  /** Those of its files that Jekyll renders, where they lie beside built ones. */
  templates: string[];
  /** Symbolic links that lead out of it, nowhere or in a circle, and files that the clone lacks. */
  unreadable: string[];
}

/** A file, or a symbolic link. */
export type OldEntry = OldFile | { target: string };

/** Links to folders multiply, so a few can stand for any number of files. */
const MOST_LINKED_FILES = 500_000;
const MOST_LINKS_IN_A_ROW = 16;

export function oldText({ copyOf }: OldFile): string {
  return decode(readFileSync(copyOf)).text;
}

export function openOldFolder(folder: string, name: string): OldSite {
  const entriesIn = (inner: string): [string, OldEntry][] =>
    readdirSync(path.join(folder, inner), { withFileTypes: true })
      .filter((entry) => entry.name !== '.git')
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry): [string, OldEntry][] => {
        const file = joinPath(inner, entry.name);
        const copyOf = path.resolve(folder, file);
        if (entry.isSymbolicLink()) return [[file, { target: readlinkSync(copyOf).replaceAll(path.sep, '/') }]];
        if (entry.isDirectory()) return entriesIn(file);
        return entry.isFile() ? [[file, { copyOf, size: statSync(copyOf).size }]] : [];
      });
  return oldSiteOf(name, new Map(entriesIn('')));
}

export function oldSiteOf(name: string, entries: ReadonlyMap<string, OldEntry>, lacking: string[] = []): OldSite {
  const isServed = servedAmong([...entries.keys()]);
  const served = new Map([...entries].filter(([file]) => isServed(file)));
  const { files, broken } = resolveLinks(served);
  const isUnbuilt = holdsJekyllSources(entries);
  const list = isUnbuilt ? undefined : files.get(VERSIONS_FILE);
  const versions = list ? parseOldVersions(oldText(list)) : [];
  const isRendered = entries.has('_config.yml') && !entries.has('.nojekyll');
  const templates = isRendered
    ? [...files]
        .filter(([file, old]) => /\.(md|markdown|html)$/i.test(file) && hasFrontMatter(old))
        .map(([file]) => file)
    : [];
  return { name, files, versions, isUnbuilt, templates, unreadable: [...broken, ...lacking] };
}

/** Tells which of a branch's files Pages serves. Without `.nojekyll`, Jekyll drops names that start with a sign. */
export function servedAmong(names: string[]): (file: string) => boolean {
  const isAsItIs = names.includes('.nojekyll');
  const hasConfig = names.includes('_config.yml');
  return (file) => {
    if (/^(CNAME|\.nojekyll)$|(^|\/)(\.git\w*|\.{0,2})(\/|$)|\\/i.test(file)) return false;
    if (isAsItIs) return true;
    // A folder that a generator has just built lacks `.nojekyll` too, and its pages need `_static` or `_next`.
    const dropped = hasConfig ? /(^|\/)[._#]|~$|^Gemfile(\.lock)?$|^node_modules\// : /(^|\/)\./;
    return !dropped.test(file.replace(/^\.well-known\//, ''));
  };
}

/** A README or a theme's `_config.yml` beside built files, as a chart repository has, does not make them sources. */
function holdsJekyllSources(entries: ReadonlyMap<string, OldEntry>): boolean {
  if (entries.has('.nojekyll')) return false;
  const names = [...entries.keys()];
  if (names.some((file) => /^_(layouts|includes|posts)\//.test(file))) return true;
  const home = entries.get('index.html');
  if (home) return 'copyOf' in home && hasFrontMatter(home);
  const pages = names.filter((file) => /\.(md|markdown)$/i.test(file) && !/^readme\./i.test(nameOf(file)));
  return pages.length > 0 && !names.some((file) => /\.html$|(^|\/)index\.yaml$/.test(file));
}

function hasFrontMatter(file: OldFile): boolean {
  return /^---\s*\n/.test(oldText(file));
}

function resolveLinks(entries: ReadonlyMap<string, OldEntry>): { files: Map<string, OldFile>; broken: string[] } {
  const children = new Map<string, Set<string>>();
  for (const file of entries.keys())
    for (const item of [...foldersAbove(file), file])
      children.set(parentOf(item), (children.get(parentOf(item)) ?? new Set<string>()).add(item));

  const realPath = (file: string, steps: number): string | undefined => {
    let real: string | undefined = '';
    for (const segment of file.split('/')) {
      const next: string = joinPath(real, segment);
      if (isAboveRoot(next)) return undefined;
      const entry = entries.get(next);
      if (!entry || !('target' in entry)) real = next;
      else if (steps >= MOST_LINKS_IN_A_ROW || entry.target.startsWith('/')) return undefined;
      else real = realPath(`${parentOf(next)}/${entry.target}`, steps + 1);
      if (real === undefined) return undefined;
    }
    return real;
  };

  const files = new Map<string, OldFile>();
  const broken = new Set<string>();
  let linked = 0;
  const visit = (served: string, own: string, open: string[]): void => {
    const entry = entries.get(own);
    const real = entry && 'target' in entry ? realPath(own, 0) : own;
    if (real === undefined || open.includes(real) || (real !== served && ++linked > MOST_LINKED_FILES))
      return void broken.add(own);
    const found = entries.get(real);
    if (found && 'copyOf' in found) files.set(served, real === served ? found : { ...found, linkTo: real });
    else if (!children.has(real)) broken.add(own);
    for (const child of children.get(real) ?? []) visit(joinPath(served, nameOf(child)), child, [...open, real]);
  };
  for (const child of children.get('') ?? []) visit(child, child, ['']);
  return { files, broken: [...broken] };
}
