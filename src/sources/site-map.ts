import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';
import type { Sources } from './discover.ts';
import { isIndex, stemOf, withoutPageExtension } from './file-types.ts';
import { humanize } from './humanize.ts';
import type { Locale, Locales } from './locales.ts';
import { mergeHints, type Hints } from './metadata.ts';
import { splitPrefix } from './prefix.ts';
import { joinPath, nameOf, parentOf, within } from './repository.ts';
import { folderId, idFromSlug, naturalId, urlSegment } from './urls.ts';

export interface Page {
  /** Its path in the repository. */
  file: string;
  /** Its path in the docs folder, which decides its place in the navigation. */
  path: string;
  /** Its URL below the base, with no slash at either end. */
  id: string;
  title: string;
  locale: Locale;
  hints: Hints;
  parsed: ParsedPage;
  /** We made it, so it has no file to edit. */
  generated?: true;
  /** HTML of our own that follows the body. */
  appendix?: string;
  /** The page in the default language that stands in for a missing translation. */
  fallbackFor?: Page;
}

/** The one place that knows which repository path has which URL. */
export class SiteMap {
  readonly locales: Locales;
  readonly pages: Page[] = [];
  readonly byFile = new Map<string, Page>();
  readonly byId = new Map<string, Page>();
  /** By Docusaurus's document id. */
  readonly byDocId = new Map<string, Page>();
  /** The page that stands for a folder of the repository. */
  readonly landings = new Map<string, Page>();
  /** By the file of the site that redirects. */
  readonly redirects = new Map<string, Page>();
  readonly problems: Problem[] = [];

  constructor(locales: Locales) {
    this.locales = locales;
  }

  /** Adds a page under the id that it wants, or else under the nearest free one. */
  add(page: Page): Page {
    const wanted = page.id;
    for (let suffix = 2; this.byId.has(page.id); suffix++) page.id = `${wanted || 'home'}-${suffix}`;
    this.pages.push(page);
    this.byId.set(page.id, page);
    if (!page.generated && !page.fallbackFor) {
      for (const file of [page.file, page.parsed.generated?.file ?? page.file]) this.byFile.set(file, page);
      this.byDocId.set(folderId(joinPath(parentOf(page.path), page.parsed.meta.docId ?? stemOf(page.path))), page);
    }
    return page;
  }

  /** The same page in another language, or the page itself. */
  translation(page: Page, locale: Locale): Page {
    return page.locale === locale
      ? page
      : (this.byId.get(joinPath(locale.key, within(page.locale.key, page.id) ?? page.id)) ?? page);
  }
}

export function docsPath(sources: Sources, file: string): string {
  return file === sources.home ? nameOf(file) : (within(sources.docs, file) ?? file);
}

/** Gives every page a URL of its own. */
export function mapSite(
  sources: Sources,
  parsedPages: Map<string, ParsedPage>,
  locales: Locales,
  siteTitle: string,
): SiteMap {
  const pages = [...parsedPages].map(([file, parsed]) => describePage(sources, file, parsed, locales, siteTitle));
  /** Of two pages that want one URL, the one with the lower rank gets it. */
  const rank = ({ file, path, id, hints }: Page): number =>
    [
      file === sources.home,
      hints.slug !== undefined,
      /(^|\/)_?index\.\w+$/i.test(path),
      withoutPageExtension(path) === id,
      true,
    ].indexOf(true);

  const map = new SiteMap(locales);
  const displaced: Page[] = [];
  for (const page of pages.sort((a, b) => rank(a) - rank(b))) {
    if (map.byId.has(page.id)) displaced.push(page);
    else map.add(page);
    if (isIndex(page.file) && !map.landings.has(parentOf(page.file))) map.landings.set(parentOf(page.file), page);
  }
  // Placed last, so that none takes a URL that another page wanted.
  for (const page of displaced) placeElsewhere(map, page, sources.home);
  addFallbacks(map);
  return map;
}

function describePage(sources: Sources, file: string, parsed: ParsedPage, locales: Locales, siteTitle: string): Page {
  const path = docsPath(sources, file);
  const { metadata, docs } = sources;
  const hints = mergeHints(parsed.meta, metadata.forFile(file), { draft: metadata.isDevOnly(file, docs) });
  const name = splitPrefix(isIndex(path) ? nameOf(parentOf(path)) : stemOf(path)).name;
  const locale =
    locales.find(({ folder }) => folder && within(folder, path)) ?? locales.find(({ key }) => key === '') ?? locales[0];
  // Docusaurus starts a slug at the page's folder, unless it has a slash in front.
  const slugRoot =
    sources.tools.includes('docusaurus') && !hints.slug?.startsWith('/') ? `${folderId(parentOf(path))}/` : '';
  const wanted =
    file === sources.home ? '' : hints.slug === undefined ? naturalId(path) : idFromSlug(slugRoot + hints.slug);
  // Starlight tells a page's language by its URL.
  const id =
    within(locale.key, wanted) !== undefined || (/^(404)?$/.test(wanted) && !path.includes('/'))
      ? wanted
      : joinPath(locale.key, wanted);
  return {
    file,
    path,
    id,
    title: parsed.title ?? (name && name !== locale.folder ? humanize(name) : siteTitle),
    locale,
    hints,
    parsed,
  };
}

function placeElsewhere(map: SiteMap, page: Page, home: string | undefined): void {
  const holder = map.byId.get(page.id) as Page;
  const yieldsToReadme = holder.file === home;
  if (isIndex(page.path)) {
    const name = /readme/i.test(stemOf(page.path)) && !yieldsToReadme ? urlSegment(stemOf(page.path)) : 'overview';
    page.id = joinPath(page.id || page.locale.key, name);
  }
  map.add(page);
  if (yieldsToReadme) return;
  const message = `${page.file} and ${holder.file} both want the URL /${holder.id}. This page is published at /${page.id}. Rename one, or set "slug".`;
  map.problems.push({ code: 'url-collision', file: page.file, line: 1, message });
}

/** Starlight shows the default language's page wherever a translation is missing. */
function addFallbacks(map: SiteMap): void {
  const [main, ...others] = map.locales;
  for (const page of map.pages.filter(
    ({ locale, id }) => locale === main && id !== '404' && within(main.key, id) !== undefined,
  )) {
    for (const locale of others) {
      const id = joinPath(locale.key, within(main.key, page.id) ?? '');
      const path = joinPath(locale.folder, within(main.folder, page.path) ?? page.path);
      if (!map.byId.has(id)) map.add({ ...page, id, path, locale, fallbackFor: page });
    }
  }
}
