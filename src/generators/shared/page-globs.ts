import picomatch from 'picomatch';
import { isPage } from '../../text/file-types.ts';
import { foldersAbove, within } from '../../text/paths.ts';

/** Globs from the docs folder, as the generators that run on Node.js take them. */
export interface PageGlobs {
  /** Of pages only. One that starts with `!` excludes. With none, every page is included. */
  include?: string[];
  /** Of any file. */
  exclude?: string[];
}

const ALL_BELOW = /\/(\*\*(\/\*)?)?$/;

/** A `publishes` for the files below `docs`. */
export function publishedByGlobs(docs: string, { include = [], exclude = [] }: PageGlobs): (file: string) => boolean {
  const negated = include.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
  const wanted = include.filter((glob) => !glob.startsWith('!'));
  const unwanted = [...exclude, ...negated];
  const isWanted = wanted.length > 0 ? matcher(wanted) : () => true;
  const isExcluded = matcher(unwanted);
  const wholeFolders = unwanted.filter((glob) => ALL_BELOW.test(glob) || /(^|\/)[^*?{[(/]+$/.test(glob));
  const isExcludedFolder = matcher(wholeFolders.map((glob) => glob.replace(ALL_BELOW, '')));
  return (file) => {
    const path = within(docs, file);
    if (!path) return true;
    if (foldersAbove(path).some(isExcludedFolder)) return false;
    return path.endsWith('/') || (!isExcluded(path) && (!isPage(path) || isWanted(path)));
  };
}

/** Whether the globs of `include` choose a path, though it is no Markdown. */
export function isIncluded(include: string[], path: string): boolean {
  const wanted = include.filter((glob) => !glob.startsWith('!'));
  return wanted.length === 0 || matcher(wanted)(path);
}

function matcher(globs: string[]): (path: string) => boolean {
  const usable = globs.map((glob) => glob.replace(/^\.\//, '')).filter((glob) => glob !== '' && glob.length < 10_000);
  const matches = picomatch(usable, { dot: true, nonegate: true });
  return (path) => matches(path);
}

/**
 * Narrows a `publishes` for a generator that bundles. Beside its pages it publishes only the folders that it serves and
 * the files that pages use, so its components, data and configuration stay off the site.
 */
export function bundled(publishes: (file: string) => boolean, served: string[] = []): (file: string) => boolean {
  return (file) =>
    served.some((folder) => within(folder, file) !== undefined) ||
    ((file.endsWith('/') || isPage(file)) && publishes(file));
}
