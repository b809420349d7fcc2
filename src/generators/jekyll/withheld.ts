import { asBoolean, asList, asRecord, asText } from '../../text/loose-values.ts';
import { foldersAbove, joinPath, nameOf, within } from '../../text/paths.ts';
import { fnmatch } from '../shared/patterns.ts';

const DEFAULT_EXCLUDES = [
  'gemfiles',
  'Gemfile',
  'node_modules',
  ...['bundle', 'cache', 'gems', 'ruby'].map((name) => `vendor/${name}/`),
];

/** The folders, from the site's source, of the collections whose documents become pages. */
export function outputCollections(values: Record<string, unknown>): string[] {
  const names = Object.entries(asRecord(values.collections))
    .filter(([, settings]) => asBoolean(asRecord(settings).output))
    .map(([name]) => name);
  return ['posts', ...names].map((name) => joinPath(asText(values.collections_dir) ?? '', `_${name}`));
}

/** Jekyll asks about each folder on the way to a file, and then about the file. */
export function publishedByJekyll(source: string, values: Record<string, unknown>): (file: string) => boolean {
  const isExcluded = matcher([...DEFAULT_EXCLUDES, ...asList(values.exclude)]);
  const included = asList(values.include);
  const isIncluded = matcher(included);
  const collections = outputCollections(values);
  const isNeeded = (path: string): boolean =>
    nameOf(path) === '_posts' || collections.some((folder) => within(path, folder) !== undefined);
  const isRead = (path: string): boolean =>
    isIncluded(path) ||
    isIncluded(nameOf(path)) ||
    (!isExcluded(path) && (isNeeded(path) || !/^[_#~]|~$/.test(nameOf(path))));
  return (file) => {
    const path = within(source, file.replace(/\/$/, ''));
    // A file that `include` names by its path is read wherever it is.
    if (!path || included.some((name) => within(path, joinPath(name)) !== undefined)) return true;
    return [...foldersAbove(path), path].every(isRead);
  };
}

/** A pattern is a glob, or else the start of a path. */
function matcher(patterns: string[]): (path: string) => boolean {
  const starts = patterns.map((pattern) => pattern.replace(/^\.?\//, '')).filter(Boolean);
  const globs = starts.map(fnmatch);
  return (path) => starts.some((start) => `${path}/`.startsWith(start)) || globs.some((glob) => glob.test(path));
}
