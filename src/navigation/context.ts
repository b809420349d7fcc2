import type { SiteVersion } from '../generators/existing-site.ts';
import { isListed } from '../markdown/front-matter/visibility.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Locale } from '../pages/locales.ts';
import { urlIn, type Destination, type Page, type SiteMapDraft } from '../pages/site-map.ts';
import type { MappedDocs } from '../pages/targets.ts';
import { askedFor } from '../pages/url-claims.ts';
import { folderId, servedFile, urlOfId } from '../text/page-ids.ts';
import { joinPath, within } from '../text/paths.ts';

/** What the readers of one language's navigation share. */
export interface NavContext extends MappedDocs {
  /** The navigation's own copy, which it adds its pages to. */
  map: SiteMapDraft;
  locale: Locale;
  /** The version of the existing site. The default one also has the pages that belong to none. */
  version?: SiteVersion;
  /** HTML of our own that follows a page's body. */
  appendices: Map<Page, string>;
}

/** Whether a page is of the language and version that the navigation is for. */
export function belongs({ locale, version }: NavContext, page: Page): boolean {
  return page.locale === locale && (page.version ? page.version === version : version?.isDefault !== false);
}

function urlOfPath(locale: Locale, path: string): string {
  return urlIn(locale, { url: urlOfId(folderId(path)), locale: { ...locale, prefix: locale.key } });
}

/** Where an author has the URL of a path in the docs folder lead. It then gets no page of ours. */
export function askedAt({ map, locale }: NavContext, path: string): Destination | undefined {
  return askedFor(map, servedFile(urlOfPath(locale, path)));
}

/** The URL of a folder's page. In a version that is not the default, it lies among that version's. */
export function folderUrl({ map, locale, version }: NavContext, path: string): string {
  const route = version?.isDefault === false ? version.route : undefined;
  const url = route && urlOfId(joinPath(locale.prefix, route, folderId(within(locale.folder, path) ?? path)));
  return url && !askedFor(map, servedFile(url)) ? url : urlOfPath(locale, path);
}

/** Adds a page of our own for a path in the docs folder. It is at that path's URL, unless it is given another. */
export function addGeneratedPage(
  { map, sources, locale, version }: Pick<NavContext, 'map' | 'sources' | 'locale' | 'version'>,
  path: string,
  title: string,
  html: string,
  data: ParsedPage['data'] = {},
  url = urlOfPath(locale, path),
): Page {
  const parsed: ParsedPage = {
    meta: {},
    frontMatter: {},
    facts: {},
    data,
    html,
    markdown: '',
    externalLinks: [],
    headings: [],
    anchors: [],
    blocks: [],
    figures: [],
    features: [],
    partials: [],
    reads: [],
    slotPrefix: 'no-slots-',
    references: [],
    problems: [],
  };
  const hasListedPages = map.pages.length === 0 || map.pages.some(({ hints }) => isListed(hints));
  return map.add({
    file: joinPath(sources.docs, path),
    path,
    id: folderId(path),
    url,
    title,
    locale,
    version,
    hints: hasListedPages ? { visibility: 'unsearched' } : { visibility: 'unlisted', hidden: false },
    parsed,
    generated: true,
  });
}
