import type { SiteRedirect } from '../generators/existing-site.ts';
import type { Location, Problem } from '../report/problem.ts';
import type { Sources } from '../sources/discover.ts';
import { withoutPageExtension } from '../text/file-types.ts';
import { htmlPath, naturalId, stockId } from '../text/page-ids.ts';
import { isAboveRoot, joinPath, parentOf, within } from '../text/paths.ts';
import { isExternal, makeInert, runsCode, splitUrl } from '../text/url.ts';
import { SiteMapDraft, type Destination, type Page, type SiteMap } from './site-map.ts';
import { toSitePage } from './site-page.ts';
import { claim, holderOf, type Standing } from './url-claims.ts';

/** How many redirects of a table may follow one another. */
const LONGEST_CHAIN = 10;

/** The file of the site that serves an old URL. */
function fileFor(url: string): string | undefined {
  if (isAboveRoot(url) || /(^|\/)\.|[\\:*?"<>|\p{Cc}]/u.test(url) || Buffer.byteLength(url) > 200) return undefined;
  return /\.html?$/i.test(url) ? url : htmlPath(withoutPageExtension(url));
}

/** The redirects that the existing site configures. */
export function redirectTable(map: SiteMap, { existing }: Sources, problems: Problem[]): SiteRedirect[] {
  return existing.redirects?.(map.pages.filter(({ generated }) => !generated).map(toSitePage), problems) ?? [];
}

/** The map with what authors asked for, so that the navigation makes no page there. Their faults are told later. */
export function withAskedRedirects(mapped: SiteMap, base: string, table: SiteRedirect[]): SiteMap {
  const map = new SiteMapDraft(mapped);
  addFrontMatter(map, base);
  addTable(map, table, 'asked');
  return new SiteMapDraft({ ...map, problems: mapped.problems });
}

/** The map with all that authors asked for, which may lead to our pages too, and then the other URLs of each page. */
export function withRedirects(mapped: SiteMap, base: string, sources: Sources, table: SiteRedirect[]): SiteMap {
  const map = new SiteMapDraft(mapped);
  addFrontMatter(map, base);
  addTable(map, table, 'asked');
  addTable(map, table, 'inferred');
  for (const page of map.pages)
    for (const file of otherUrls(page, sources).map(fileFor))
      if (file !== undefined) claim(map, file, { page }, 'inferred');
  return map;
}

function addFrontMatter(map: SiteMapDraft, base: string): void {
  for (const page of map.pages.filter(({ generated, fallbackFor }) => !generated && !fallbackFor)) {
    for (const { from, line } of page.parsed.meta.redirects ?? []) {
      const { path } = splitUrl(from);
      const url = path.startsWith('.') ? joinPath(parentOf(page.id), path) : joinPath(path);
      addAsked(map, from, within(base.slice(1), url) || url, { page }, { file: page.file, line });
    }
  }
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

function addAsked(map: SiteMapDraft, written: string, url: string, to: Destination, at: Location): void {
  const file = fileFor(url.normalize());
  if (file === undefined) {
    const message = `"${written}" is not a path of the site, so it makes no redirect.`;
    map.problems.push({ code: 'front-matter', ...at, message });
    return;
  }
  if (map.others.attached.has(file)) {
    const message = `"${written}" is a file of "static_files", so it makes no redirect.`;
    map.problems.push({ code: 'url-collision', ...at, message });
    return;
  }
  const holder = claim(map, file, to, 'asked') ? undefined : holderOf(map, file);
  if (holder && 'page' in holder && !('page' in to && holder.page === to.page)) {
    const message = `"${written}" already leads to ${holder.page.file}, so it makes no redirect.`;
    map.problems.push({ code: 'url-collision', ...at, message });
  }
}

/** Adds those redirects of a table that have this standing. */
function addTable(map: SiteMapDraft, table: SiteRedirect[], standing: Standing): void {
  const next = new Map(table.map(({ from, to }) => [joinPath(from), to]));
  const destinationOf = (to: string, steps: number): Destination | undefined => {
    if (isExternal(to)) return runsCode(to) ? undefined : { href: to };
    const { path, fragment, suffix } = splitUrl(to);
    const url = joinPath(path);
    const page = map.byFile.get(path) ?? pageAtUrl(map, path);
    if (page) return { page, fragment };
    const onward = steps < LONGEST_CHAIN ? next.get(url) : undefined;
    if (onward !== undefined) return destinationOf(onward, steps + 1);
    const other = map.others.of(url) ?? map.others.at(url);
    return other && { href: other.href + makeInert(suffix) };
  };
  for (const { from, to, isImplied, file, line } of table) {
    if ((isImplied ? 'inferred' : 'asked') !== standing) continue;
    const destination = destinationOf(to, 0);
    if (isImplied) {
      const served = fileFor(joinPath(from).normalize());
      if (destination && served !== undefined) claim(map, served, destination, standing);
    } else if (destination) {
      addAsked(map, from, joinPath(from), destination, { file, line });
    } else {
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
