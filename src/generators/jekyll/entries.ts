// Which files Jekyll reads, as far as their paths tell.
import { asBoolean, asList, asRecord, asText } from '../../text/loose-values.ts';
import { foldersAbove, joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import { fnmatch } from '../shared/patterns.ts';

const DEFAULT_EXCLUDES = [
  'gemfiles',
  'Gemfile',
  'node_modules',
  ...['bundle', 'cache', 'gems', 'ruby'].map((name) => `vendor/${name}/`),
];
const SPECIAL = /^[._#~]|~$/;

/** The folders, from the site's source, of the collections whose documents become pages. */
export function outputCollections(values: Record<string, unknown>): string[] {
  const names = Object.entries(asRecord(values.collections))
    .filter(([, settings]) => asBoolean(asRecord(settings).output))
    .map(([name]) => name);
  return ['posts', ...names].map((name) => joinPath(asText(values.collections_dir) ?? '', `_${name}`));
}

/** The day in the name of a post or another document. */
export function dayInName(path: string): string | undefined {
  return /^(\d{2,4}-\d\d?-\d\d?)-.*\.[^.]+$/.exec(nameOf(path))?.[1];
}

/** Jekyll asks about each folder on the way to a file, and then about the file. A folder ends in a slash. */
export function readByJekyll(source: string, values: Record<string, unknown>): (file: string) => boolean {
  const included = asList(values.include);
  const isExcluded = matcher([...DEFAULT_EXCLUDES, ...asList(values.exclude)].filter((one) => !included.includes(one)));
  const isIncluded = matcher(included);
  const home = joinPath(asText(values.collections_dir) ?? '');
  const destination = joinPath(asText(values.destination) ?? '_site');
  const collections = outputCollections(values);
  const postFolders = ['_posts', ...(asBoolean(values.show_drafts) ? ['_drafts'] : [])];
  const holdsPosts = (path: string): boolean => postFolders.includes(nameOf(path)) && within(home, path) !== undefined;
  const isNeeded = (path: string): boolean =>
    holdsPosts(path) || collections.some((folder) => within(path, folder) !== undefined);
  // A collection is listed in one go, so the names of its deeper folders are never asked about.
  const isDeepInCollection = (folder: string): boolean => collections.some((item) => within(item, parentOf(folder)));
  const isRead = (path: string, isFolder: boolean): boolean => {
    if (path === destination || path.endsWith('.')) return false;
    // `include` is asked about the name alone, so it does not open all that a folder holds.
    if (isIncluded(nameOf(path))) return true;
    const isLeftOut =
      isExcluded(path) || (collections.some((it) => within(it, path)) && isExcluded(within(home, path)));
    return !isLeftOut && (isNeeded(path) || (isFolder && isDeepInCollection(path)) || !SPECIAL.test(nameOf(path)));
  };
  return (file) => {
    const path = within(source, file.replace(/\/$/, ''));
    // A file that `include` names by its path is read wherever it is.
    if (!path || included.some((name) => within(path, joinPath(name)) !== undefined)) return true;
    const folders = foldersAbove(path);
    if (!folders.every((folder) => isRead(folder, true)) || !isRead(path, file.endsWith('/'))) return false;
    const isPost = !file.endsWith('/') && folders.some((folder) => nameOf(folder) === '_posts');
    return !isPost || dayInName(path) !== undefined;
  };
}

/** A pattern is a glob, or else the start of a path. */
function matcher(patterns: string[]): (path?: string) => boolean {
  const starts = patterns.map((pattern) => pattern.replace(/^\.?\//, '')).filter(Boolean);
  const globs = starts.map(fnmatch);
  return (path = '') => starts.some((start) => `${path}/`.startsWith(start)) || globs.some((glob) => glob.test(path));
}
