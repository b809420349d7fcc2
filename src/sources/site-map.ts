import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';
import type { Sources } from './discover.ts';
import { isIndex, stemOf, withoutPageExtension } from './file-types.ts';
import { humanize } from './humanize.ts';
import { joinPath, nameOf, parentOf, within } from './repository.ts';
import { idFromSlug, naturalId, urlSegment } from './urls.ts';

export interface Page {
  /** Its path in the repository. */
  file: string;
  /** Its path in the docs folder, which decides its place in the navigation. */
  path: string;
  /** Its URL below the base, with no slash at either end. */
  id: string;
  title: string;
  parsed: ParsedPage;
  /** We made it, so it has no file to edit. */
  generated?: true;
}

/** The one place that knows which repository path has which URL. */
export class SiteMap {
  readonly pages: Page[] = [];
  readonly byFile = new Map<string, Page>();
  readonly byId = new Map<string, Page>();
  /** The page that stands for a folder of the repository. */
  readonly landings = new Map<string, Page>();
  /** By the file of the site that redirects. */
  readonly redirects = new Map<string, Page>();
  readonly problems: Problem[] = [];

  /** Adds a page under the id that it wants, or else under the nearest free one. */
  add(page: Page): Page {
    const wanted = page.id;
    for (let suffix = 2; this.byId.has(page.id); suffix++) page.id = `${wanted || 'home'}-${suffix}`;
    this.pages.push(page);
    this.byId.set(page.id, page);
    if (!page.generated) this.byFile.set(page.file, page);
    return page;
  }
}

/** Gives every page a URL of its own. */
export function mapSite(sources: Sources, parsedPages: Map<string, ParsedPage>, siteTitle: string): SiteMap {
  const pages = [...parsedPages].map(([file, parsed]): Page => {
    const path = file === sources.home ? nameOf(file) : (within(sources.docs, file) ?? file);
    const name = isIndex(path) ? nameOf(parentOf(path)) : stemOf(path);
    const id =
      file === sources.home ? '' : parsed.meta.slug === undefined ? naturalId(path) : idFromSlug(parsed.meta.slug);
    return { file, path, id, title: parsed.title ?? (name ? humanize(name) : siteTitle), parsed };
  });
  /** Of two pages that want one URL, the one with the lower rank gets it. */
  const rank = ({ file, path, id, parsed }: Page): number =>
    [
      file === sources.home,
      parsed.meta.slug !== undefined,
      /(^|\/)_?index\.\w+$/i.test(path),
      withoutPageExtension(path) === id,
      true,
    ].indexOf(true);

  const map = new SiteMap();
  const displaced: Page[] = [];
  for (const page of pages.sort((a, b) => rank(a) - rank(b))) {
    if (map.byId.has(page.id)) displaced.push(page);
    else map.add(page);
    if (isIndex(page.file) && !map.landings.has(parentOf(page.file))) map.landings.set(parentOf(page.file), page);
  }
  // Placed last, so that none takes a URL that another page wanted.
  for (const page of displaced) {
    const holder = map.byId.get(page.id) as Page;
    const yieldsToReadme = holder.file === sources.home;
    if (isIndex(page.path))
      page.id = joinPath(
        page.id,
        /readme/i.test(stemOf(page.path)) && !yieldsToReadme ? urlSegment(stemOf(page.path)) : 'overview',
      );
    map.add(page);
    if (yieldsToReadme) continue;
    const message = `${page.file} and ${holder.file} both want the URL /${holder.id}. This page is published at /${page.id}. Rename one, or set "slug".`;
    map.problems.push({ code: 'url-collision', file: page.file, line: 1, message });
  }
  return map;
}
