import type { SiteVersion } from '../generators/existing-site.ts';
import type { Hints } from '../markdown/front-matter/hints.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';
import { stemOf } from '../text/file-types.ts';
import { folderId, servedFile, urlOfId } from '../text/page-ids.ts';
import { joinPath, parentOf, within } from '../text/paths.ts';
import type { Locale, Locales } from './locales.ts';
import type { OtherFiles } from './other-files.ts';

export interface Page {
  /** Its path in the repository. */
  file: string;
  /** Its path in the docs folder, which decides its place in the navigation. */
  path: string;
  /** What Starlight knows it by. It starts with its language's key, and has no slash at either end. */
  id: string;
  /** Its canonical address below the base, not escaped. It is the id and a slash, unless an existing site had another. */
  url: string;
  title: string;
  locale: Locale;
  /** The version of the existing site that it belongs to. */
  version?: SiteVersion;
  hints: Hints;
  parsed: ParsedPage;
  /** We made it, so it has no file to edit. */
  generated?: true;
  /** The page in the default language that stands in for a missing translation. */
  fallbackFor?: Page;
}

/** Where a redirect leads: to a page, or out of the site. */
export type Destination = { page: Page; fragment?: string } | { href: string };

/** What a site has beside its docs, and where it was before. */
export interface Surroundings {
  readonly others: OtherFiles;
  /** The folder below the base that the existing site was served from. Its URLs keep working. */
  readonly formerFolder?: string;
}

/** The one place that knows which repository path has which URL. */
export interface SiteMap extends Surroundings {
  readonly locales: Locales;
  readonly pages: readonly Page[];
  readonly byFile: ReadonlyMap<string, Page>;
  readonly byId: ReadonlyMap<string, Page>;
  /** By the file of the site that serves it, in lower case, since some disks ignore case. */
  readonly byServedFile: ReadonlyMap<string, Page>;
  /** By the name that its generator knows it by. */
  readonly byDocId: ReadonlyMap<string, Page>;
  /** The page that stands for a folder of the repository. */
  readonly landings: ReadonlyMap<string, Page>;
  /** By the file of the site that redirects. */
  readonly redirects: ReadonlyMap<string, Page>;
  /** The redirects that lead to a part of a page, or out of the site. */
  readonly forwards: ReadonlyMap<string, Destination>;
  /** The files of those redirects that an author asked for. */
  readonly asked: ReadonlySet<string>;
  readonly problems: readonly Problem[];
  at(url: string): Page | undefined;
  /** The same page in another language, or the page itself. */
  translation(page: Page, locale: Locale): Page;
}

/** A site map while one stage makes it. A later stage that has more to add starts from a copy. */
export class SiteMapDraft implements SiteMap {
  readonly others: OtherFiles;
  readonly formerFolder?: string;
  readonly locales: Locales;
  readonly pages: Page[];
  readonly byFile: Map<string, Page>;
  readonly byId: Map<string, Page>;
  readonly byServedFile: Map<string, Page>;
  readonly byDocId: Map<string, Page>;
  readonly landings: Map<string, Page>;
  readonly redirects: Map<string, Page>;
  readonly forwards: Map<string, Destination>;
  readonly asked: Set<string>;
  readonly problems: Problem[];

  constructor(from: Pick<SiteMap, 'locales' | 'others'> & Partial<SiteMap>) {
    this.others = from.others;
    this.formerFolder = from.formerFolder;
    this.locales = from.locales;
    this.pages = [...(from.pages ?? [])];
    this.byFile = new Map(from.byFile);
    this.byId = new Map(from.byId);
    this.byServedFile = new Map(from.byServedFile);
    this.forwards = new Map(from.forwards);
    this.byDocId = new Map(from.byDocId);
    this.landings = new Map(from.landings);
    this.redirects = new Map(from.redirects);
    this.asked = new Set(from.asked);
    this.problems = [...(from.problems ?? [])];
  }

  /** The page that has a URL, in any letter case. */
  at(url: string): Page | undefined {
    return this.byServedFile.get(servedFile(url).toLowerCase());
  }

  /** Adds a page under the id and URL that it wants, or else under the nearest free ones. */
  add(page: Page): Page {
    const wanted = page.id;
    const needsIdAsUrl = this.at(page.url) !== undefined;
    const isTaken = (id: string): boolean => this.byId.has(id) || (needsIdAsUrl && this.at(urlOfId(id)) !== undefined);
    for (let suffix = 2; isTaken(page.id); suffix++) page.id = `${wanted || 'home'}-${suffix}`;
    if (needsIdAsUrl) page.url = urlOfId(page.id);
    this.byServedFile.set(servedFile(page.url).toLowerCase(), page);
    this.release(servedFile(page.url));
    this.pages.push(page);
    this.byId.set(page.id, page);
    if (!page.generated && !page.fallbackFor) {
      for (const file of [page.file, page.parsed.generated?.file ?? page.file]) this.byFile.set(file, page);
      this.byDocId.set(folderId(joinPath(parentOf(page.path), page.parsed.meta.docId ?? stemOf(page.path))), page);
    }
    return page;
  }

  /** Ends the redirect at a file of the site. */
  release(file: string): void {
    for (const claims of [this.redirects, this.forwards, this.asked]) claims.delete(file);
  }

  /** Puts changed copies in the place of pages, and of those that stand in for their translations. */
  rename(names: ReadonlyMap<Page, Partial<Pick<Page, 'title' | 'hints' | 'parsed' | 'fallbackFor'>>>): void {
    const copies = new Map([...names].map(([page, name]): [Page, Page] => [page, { ...page, ...name }]));
    for (const page of this.pages) {
      const original = page.fallbackFor && copies.get(page.fallbackFor);
      if (!original) continue;
      const { title, hints, parsed } = original;
      copies.set(page, { ...page, title, hints, parsed, fallbackFor: original });
    }
    this.pages.forEach((page, index) => (this.pages[index] = copies.get(page) ?? page));
    for (const index of [this.byFile, this.byId, this.byServedFile, this.byDocId, this.landings, this.redirects])
      for (const [key, page] of index) index.set(key, copies.get(page) ?? page);
    for (const [file, to] of this.forwards)
      if ('page' in to) this.forwards.set(file, { ...to, page: copies.get(to.page) ?? to.page });
  }

  translation(page: Page, locale: Locale): Page {
    if (page.locale === locale) return page;
    const byUrl = this.at(urlIn(locale, page));
    const byId = this.byId.get(joinPath(locale.key, within(page.locale.key, page.id) ?? page.id));
    return [byUrl, byId].find((found) => found?.locale === locale) ?? page;
  }
}

/** A page's URL, with another language's prefix in the place of its own. */
export function urlIn({ prefix }: Locale, { url, locale }: Pick<Page, 'url' | 'locale'>): string {
  const rest = locale.prefix && url.startsWith(`${locale.prefix}/`) ? url.slice(locale.prefix.length + 1) : url;
  return prefix ? `${prefix}/${rest}` : rest;
}

/** A page's path below the folders of its language and version. */
export function innerPath({ path, locale, version }: Pick<Page, 'path' | 'locale' | 'version'>): string {
  const inLocale = within(locale.folder, path) ?? path;
  return within(version?.folder ?? '', inLocale) ?? inLocale;
}

/** The page that is served for wrong URLs, or a translation of it. Nothing of ours leads to it. */
export function isNotFound({ id, locale }: Page): boolean {
  return id === '404' || id === joinPath(locale.key, '404');
}

/** The file that holds a page as Markdown: its URL with `.md`. The pages that we make have none. */
export function markdownPath({ url, generated }: Page): string | undefined {
  return generated ? undefined : `${url.replace(/\/$|\.html?$/i, '') || 'index'}.md`;
}
