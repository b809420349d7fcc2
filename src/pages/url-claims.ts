import { isServable, servedFile } from '../text/page-ids.ts';
import type { Destination, Page, SiteMap, SiteMapDraft } from './site-map.ts';

/**
 * Who wants a URL that no page has. A page comes first, then what an author asked for, then what we infer.
 * Of two claims that stand alike, the earlier holds, and the files of `static_files` are the first that were asked for.
 * A kept file claims nothing.
 */
export type Standing = 'asked' | 'inferred';

/** What answers at a file of the site. */
export function holderOf(map: SiteMap, file: string): Destination | undefined {
  const page = map.at(file) ?? map.redirects.get(file);
  return page ? { page } : map.forwards.get(file);
}

/** What an author asked to have at a file of the site. */
export function askedFor(map: SiteMap, file: string): Destination | undefined {
  const attached = map.others.attached.has(file) ? map.others.at(file) : undefined;
  return attached ?? (map.asked.has(file) ? holderOf(map, file) : undefined);
}

/** Makes a file of the site redirect, unless it has a better claim. */
export function claim(map: SiteMapDraft, file: string, to: Destination, standing: Standing): boolean {
  const page = map.at(file);
  const isRedirected = map.redirects.has(file) || map.forwards.has(file);
  if (!isServable(file) || file === '404.html' || map.others.attached.has(file) || (page && !isOwnTwin(page, file, to)))
    return false;
  if (isRedirected && (standing === 'inferred' || map.asked.has(file))) return false;
  map.release(file);
  if (standing === 'asked') map.asked.add(file);
  if ('page' in to && !to.fragment) map.redirects.set(file, to.page);
  else map.forwards.set(file, to);
  return true;
}

/** A page may have a redirect that differs from its URL only in letter case. */
function isOwnTwin(page: Page, file: string, to: Destination): boolean {
  return 'page' in to && to.page === page && servedFile(page.url) !== file;
}
