import { mergeHints, type Hints } from '../markdown/hints.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';
import type { Sources } from '../sources/discover.ts';
import { isIndex, stemOf, withoutPageExtension } from '../text/file-types.ts';
import { humanize } from '../text/humanize.ts';
import { folderId, idFromSlug, naturalId, urlSegment } from '../text/page-ids.ts';
import { joinPath, nameOf, parentOf, within } from '../text/paths.ts';
import { pageName, tidyTitle } from '../text/titles.ts';
import type { Locale, Locales } from './locales.ts';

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
  /** The page in the default language that stands in for a missing translation. */
  fallbackFor?: Page;
}

/** The one place that knows which repository path has which URL. */
export interface SiteMap {
  readonly locales: Locales;
  readonly pages: readonly Page[];
  readonly byFile: ReadonlyMap<string, Page>;
  readonly byId: ReadonlyMap<string, Page>;
  /** By the name that its generator knows it by. */
  readonly byDocId: ReadonlyMap<string, Page>;
  /** The page that stands for a folder of the repository. */
  readonly landings: ReadonlyMap<string, Page>;
  /** By the file of the site that redirects. */
  readonly redirects: ReadonlyMap<string, Page>;
  readonly problems: readonly Problem[];
  /** The same page in another language, or the page itself. */
  translation(page: Page, locale: Locale): Page;
}

/** A site map while one stage makes it. A later stage that has more to add starts from a copy. */
export class SiteMapDraft implements SiteMap {
  readonly locales: Locales;
  readonly pages: Page[];
  readonly byFile: Map<string, Page>;
  readonly byId: Map<string, Page>;
  readonly byDocId: Map<string, Page>;
  readonly landings: Map<string, Page>;
  readonly redirects: Map<string, Page>;
  readonly problems: Problem[];

  constructor(from: Pick<SiteMap, 'locales'> & Partial<SiteMap>) {
    this.locales = from.locales;
    this.pages = [...(from.pages ?? [])];
    this.byFile = new Map(from.byFile);
    this.byId = new Map(from.byId);
    this.byDocId = new Map(from.byDocId);
    this.landings = new Map(from.landings);
    this.redirects = new Map(from.redirects);
    this.problems = [...(from.problems ?? [])];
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

  /** Puts renamed copies in the place of pages, and of those that stand in for their translations. */
  rename(names: ReadonlyMap<Page, Pick<Page, 'title' | 'hints'>>): void {
    const copies = new Map([...names].map(([page, name]): [Page, Page] => [page, { ...page, ...name }]));
    for (const page of this.pages) {
      const original = page.fallbackFor && copies.get(page.fallbackFor);
      if (original) copies.set(page, { ...page, title: original.title, hints: original.hints, fallbackFor: original });
    }
    this.pages.forEach((page, index) => (this.pages[index] = copies.get(page) ?? page));
    for (const index of [this.byFile, this.byId, this.byDocId, this.landings, this.redirects])
      for (const [key, page] of index) index.set(key, copies.get(page) ?? page);
  }

  translation(page: Page, locale: Locale): Page {
    return page.locale === locale
      ? page
      : (this.byId.get(joinPath(locale.key, within(page.locale.key, page.id) ?? page.id)) ?? page);
  }
}

/** The page that is served for wrong URLs, or a translation of it. Nothing of ours leads to it. */
export function isNotFound({ id, locale }: Page): boolean {
  return id === '404' || id === joinPath(locale.key, '404');
}

export function docsPath(sources: Sources, file: string): string {
  return file === sources.home ? nameOf(file) : (sources.places.get(file) ?? within(sources.docs, file) ?? file);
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

  const map = new SiteMapDraft({ locales });
  const displaced: Page[] = [];
  for (const page of pages.sort((a, b) => rank(a) - rank(b))) {
    if (map.byId.has(page.id)) displaced.push(page);
    else map.add(page);
    // A page that stands for another path also answers links to that path.
    const file = sources.places.has(page.file) ? joinPath(sources.docs, page.path) : page.file;
    if (!parsedPages.has(file)) map.byFile.set(file, page);
    if (isIndex(file) && !map.landings.has(parentOf(file))) map.landings.set(parentOf(file), page);
  }
  // Placed last, so that none takes a URL that another page wanted.
  for (const page of displaced) placeElsewhere(map, page, sources.home);
  addFallbacks(map);
  return map;
}

function describePage(sources: Sources, file: string, parsed: ParsedPage, locales: Locales, siteTitle: string): Page {
  const path = docsPath(sources, file);
  const { hints: hintFiles, docs } = sources;
  const hints = mergeHints<Hints>(parsed.meta, hintFiles.forFile(file), { draft: hintFiles.isDevOnly(file, docs) });
  const name = pageName(path);
  const locale =
    locales.find(({ folder }) => folder && within(folder, path)) ?? locales.find(({ key }) => key === '') ?? locales[0];
  const url = file === sources.home ? '' : sources.existing.urlOf(path, hints);
  const wanted = url === undefined ? naturalId(path) : idFromSlug(url);
  // Starlight tells a page's language by its URL.
  const id =
    within(locale.key, wanted) !== undefined || (/^(404)?$/.test(wanted) && !path.includes('/'))
      ? wanted
      : joinPath(locale.key, wanted);
  return {
    file,
    path,
    id,
    title: tidyTitle(parsed.title) ?? (name && name !== locale.folder ? humanize(name) : siteTitle),
    locale,
    hints,
    parsed,
  };
}

function placeElsewhere(map: SiteMapDraft, page: Page, home: string | undefined): void {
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
function addFallbacks(map: SiteMapDraft): void {
  const [main, ...others] = map.locales;
  for (const page of map.pages.filter(
    (item) => item.locale === main && !isNotFound(item) && within(main.key, item.id) !== undefined,
  )) {
    for (const locale of others) {
      const id = joinPath(locale.key, within(main.key, page.id) ?? '');
      const path = joinPath(locale.folder, within(main.folder, page.path) ?? page.path);
      if (!map.byId.has(id)) map.add({ ...page, id, path, locale, fallbackFor: page });
    }
  }
}

/** The file that holds a page as Markdown. The pages that we make have none. */
export function markdownPath({ id, generated }: Page): string | undefined {
  return generated ? undefined : `${id || 'index'}.md`;
}
