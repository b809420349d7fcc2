import type { Cause, Loss } from '../../report/losses.ts';
import { foldersAbove } from '../../text/paths.ts';
import { tally } from '../../text/tally.ts';
import { isHtml } from '../keep/refusals.ts';
import { isSitemap } from './indexes.ts';

const VERSION = /^(v(ersion-)?\d+|v?\d+(\.(\d+|x))+([-+.]?[a-z][\w.]*)?|latest|stable|dev|next|nightly|main|master)$/i;

/** The address that readers know a file of a site by. */
export function urlOfFile(file: string): string {
  return `/${file.replace(/(^|\/)index\.html$/, '$1')}`;
}

/**
 * Sorts the files that `served` lacks by their names. One in a folder where nothing is served is lost with the
 * outermost such folder, unless that holds only one page, as the folder of a page's own URL does.
 */
export function lossesOf(missing: string[], served: Iterable<string>): Loss[] {
  const ours = new Set([...served].flatMap(foldersAbove));
  const folderOf = (file: string): string | undefined => foldersAbove(file).find((folder) => !ours.has(folder));
  const sizes = new Map(tally(missing.map(folderOf)));
  return missing.map((file) => {
    const [url, folder] = [urlOfFile(file), folderOf(file)];
    if (folder === undefined || sizes.get(folder) === 1) return { cause: causeAlone(file), url };
    const isVersion = VERSION.test(folder.slice(folder.lastIndexOf('/') + 1));
    return { cause: isVersion ? 'version' : 'folder', url, folder: `/${folder}/` };
  });
}

function causeAlone(file: string): Cause {
  if (isSitemap(file)) return 'sitemap';
  return isHtml(file) ? 'page' : 'file';
}
