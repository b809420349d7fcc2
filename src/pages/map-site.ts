import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Sources } from '../sources/discover.ts';
import { isIndex, stemOf, withoutPageExtension } from '../text/file-types.ts';
import { htmlPath, urlOfId, urlSegment } from '../text/page-ids.ts';
import { joinPath, parentOf, within } from '../text/paths.ts';
import { describePage } from './describe-page.ts';
import type { Locales } from './locales.ts';
import { isNotFound, SiteMapDraft, urlIn, type Page, type SiteMap, type Surroundings } from './site-map.ts';
import { claim } from './url-claims.ts';

/** Gives every page a URL of its own. */
export function mapSite(
  sources: Sources,
  parsedPages: Map<string, ParsedPage>,
  locales: Locales,
  siteTitle: string,
  surroundings: Surroundings,
): SiteMap {
  const all = [...parsedPages].map(([file, parsed]) => describePage(sources, file, parsed, locales, siteTitle));
  const { existing, home, isHomeOptional } = sources;
  const isAtRoot = ({ file, url }: Page): boolean => file !== home && (url === '' || file === existing.homeFile);
  const ownHome = existing.urlOf && isHomeOptional && all.find(isAtRoot);
  const pages = ownHome ? all.filter(({ file }) => file !== sources.home) : all;
  /** Of two pages that want one URL, the one with the lower rank gets it. */
  const rank = ({ file, path, id, hints, parsed }: Page): number =>
    [
      file === sources.home,
      hints.slug !== undefined,
      !parsed.isCode && /(^|\/)_?index\.\w+$/i.test(path),
      !parsed.isCode && withoutPageExtension(path) === id,
      !parsed.isCode,
      true,
    ].indexOf(true);

  const map = new SiteMapDraft({ locales, ...surroundings });
  const displaced: Page[] = [];
  for (const page of pages.sort((a, b) => rank(a) - rank(b))) {
    if (map.byId.has(page.id) || map.at(page.url)) displaced.push(page);
    else map.add(page);
    // A page that stands for another path also answers links to that path.
    const file = sources.places.has(page.file) ? joinPath(sources.docs, page.path) : page.file;
    if (!parsedPages.has(file)) map.byFile.set(file, page);
    for (const name of new Set([file, page.file]))
      if (isIndex(name) && !map.landings.has(parentOf(name))) map.landings.set(parentOf(name), page);
  }
  // Placed last, so that none takes a URL that another page wanted.
  for (const page of displaced) placeElsewhere(map, page, sources.home);
  // Where the README is the home page, this one is placed there.
  if (ownHome && ownHome.id === '') claim(map, htmlPath('home-2'), { page: ownHome }, 'inferred');
  addFallbacks(map);
  return map;
}

function placeElsewhere(map: SiteMapDraft, page: Page, home: string | undefined): void {
  const holder = map.at(page.url);
  const yieldsToReadme = (holder ?? map.byId.get(page.id))?.file === home;
  if (isIndex(page.path) && map.byId.has(page.id)) {
    const name = /readme/i.test(stemOf(page.path)) && !yieldsToReadme ? urlSegment(stemOf(page.path)) : 'overview';
    page.id = joinPath(page.id || page.locale.key, name);
  }
  map.add(page);
  if (!holder || yieldsToReadme) return;
  const shown = ({ id, url }: Page): string => (url === urlOfId(id) ? id : url);
  const message = `${page.file} and ${holder.file} both want the URL /${shown(holder)}. This page is published at /${shown(page)}. Rename one, or set "slug".`;
  map.problems.push({ code: 'url-collision', file: page.file, line: 1, message });
}

/** Starlight shows the default language's page wherever a translation is missing. */
function addFallbacks(map: SiteMapDraft): void {
  const [main, ...others] = map.locales;
  for (const page of map.pages.filter(
    (item) => item.locale === main && !isNotFound(item) && within(main.key, item.id) !== undefined,
  )) {
    for (const locale of others) {
      const id = joinPath(locale.key, within(main.key, page.id) ?? '');
      const path = joinPath(locale.folder, within(main.folder, page.path) ?? page.path);
      const url = urlIn(locale, page);
      if (!map.byId.has(id) && !map.at(url)) map.add({ ...page, id, url, path, locale, fallbackFor: page });
    }
  }
}
