import type { SiteRedirect } from '../generators/existing-site.ts';
import type { Location } from '../report/problem.ts';
import type { Sources } from '../sources/discover.ts';
import { withoutPageExtension } from '../text/file-types.ts';
import { htmlPath, naturalId, servedFile, stockId } from '../text/page-ids.ts';
import { isAboveRoot, joinPath, parentOf, within } from '../text/paths.ts';
import { isExternal, runsCode, splitUrl } from '../text/url.ts';
import { SiteMapDraft, type Destination, type Page, type SiteMap } from './site-map.ts';
import { toSitePage } from './site-page.ts';

/** How many redirects of a table may follow one another. */
const LONGEST_CHAIN = 10;

/** The file of the site that serves an old URL. */
function fileFor(url: string): string | undefined {
  if (isAboveRoot(url) || /(^|\/)\.|[\\:*?"<>|\p{Cc}]/u.test(url) || Buffer.byteLength(url) > 200) return undefined;
  return /\.html?$/i.test(url) ? url : htmlPath(withoutPageExtension(url));
}

/** The map with the redirects that authors asked for, and then those from the other URLs that a page has had. */
export function withRedirects(mapped: SiteMap, base: string, sources: Sources): SiteMap {
  const map = new SiteMapDraft(mapped);
  const written = map.pages.filter(({ generated, fallbackFor }) => !generated && !fallbackFor);
  for (const page of written) {
    for (const { from, line } of page.parsed.meta.redirects ?? []) {
      const { path } = splitUrl(from);
      const url = path.startsWith('.') ? joinPath(parentOf(page.id), path) : joinPath(path);
      addAsked(map, from, within(base.slice(1), url) || url, { page }, { file: page.file, line });
    }
  }
  const pages = map.pages.filter(({ generated }) => !generated).map(toSitePage);
  addTable(map, sources.existing.redirects?.(pages, map.problems) ?? []);
  for (const page of map.pages)
    for (const file of otherUrls(page, sources).map(fileFor)) if (file !== undefined) add(map, file, { page });
  return map;
}

/** The URLs that earlier releases or stock Starlight give a page. */
function otherUrls(page: Page, { docs, home }: Sources): string[] {
  const path = within(docs, page.file);
  if (page.version?.folder) return [];
  if (path === undefined || page.generated || page.fallbackFor || page.file === home) return [page.id];
  // A translation beside its original is also at the URL that its own name gives.
  const named = [page.hints.slug ?? stockId(path), ...(path === page.path ? [] : [naturalId(path)])];
  return [page.id, ...named.map((url) => joinPath(url)).filter(Boolean)];
}

/** Returns the page that is in the way, if one is. A page may have a redirect that differs only in letter case. */
function add(map: SiteMapDraft, file: string, to: Destination): Page | undefined {
  const twin = map.at(file);
  const isOwnTwin = twin && 'page' in to && twin === to.page && servedFile(twin.url) !== file;
  const holder = (isOwnTwin ? undefined : twin) ?? map.redirects.get(file);
  if (holder || file === '404.html' || map.forwards.has(file)) return holder;
  if ('page' in to && !to.fragment) map.redirects.set(file, to.page);
  else map.forwards.set(file, to);
  return undefined;
}

function addAsked(map: SiteMapDraft, written: string, url: string, to: Destination, at: Location | undefined): void {
  const file = fileFor(url.normalize());
  const holder = file === undefined ? undefined : add(map, file, to);
  if (!at) return;
  if (file === undefined) {
    const message = `"${written}" is not a path of the site, so it makes no redirect.`;
    map.problems.push({ code: 'front-matter', ...at, message });
  } else if (holder && !('page' in to && holder === to.page)) {
    const message = `"${written}" already leads to ${holder.file}, so it makes no redirect.`;
    map.problems.push({ code: 'url-collision', ...at, message });
  }
}

function addTable(map: SiteMapDraft, table: SiteRedirect[]): void {
  const next = new Map(table.map(({ from, to }) => [joinPath(from), to]));
  const destinationOf = (to: string, steps: number): Destination | undefined => {
    if (isExternal(to)) return runsCode(to) ? undefined : { href: to };
    const { path, fragment } = splitUrl(to);
    const url = joinPath(path);
    const page = map.byFile.get(path) ?? pageAtUrl(map, path);
    if (page) return { page, fragment };
    const onward = steps < LONGEST_CHAIN ? next.get(url) : undefined;
    return onward === undefined ? undefined : destinationOf(onward, steps + 1);
  };
  for (const { from, to, isImplied, file, line } of table) {
    const destination = destinationOf(to, 0);
    // The table comes before the redirects that we made for folders.
    if (destination && !isImplied) map.redirects.delete(fileFor(joinPath(from)) ?? '');
    if (destination) addAsked(map, from, joinPath(from), destination, isImplied ? undefined : { file, line });
    else if (!isImplied) {
      const message = `"${to}" does not exist, so "${from}" does not redirect to it.`;
      map.problems.push({ code: 'broken-link', file, line, message, cause: to });
    }
  }
}

/** The page that Pages would serve for a URL below the base, with or without a slash at either end. */
export function pageAtUrl(map: SiteMap, url: string): Page | undefined {
  const bare = joinPath(url);
  const forms = url.endsWith('/') || bare === '' ? [bare && `${bare}/`, bare] : [bare, `${bare}/`];
  return forms.map((form) => map.at(form)).find(Boolean);
}
