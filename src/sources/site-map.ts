import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';
import type { Sources } from './discover.ts';
import { isIndex, stemOf } from './file-types.ts';
import { humanize } from './humanize.ts';
import { nameOf, parentOf, within } from './repository.ts';
import { naturalId } from './urls.ts';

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
  readonly problems: Problem[] = [];

  /** Adds a page under the id that it wants, or else under the nearest free one. */
  add(wanted: Page, fallback = wanted.id): Page {
    let id = this.byId.has(wanted.id) ? fallback : wanted.id;
    for (let suffix = 2; this.byId.has(id); suffix++) id = `${fallback || 'home'}-${suffix}`;
    const page = { ...wanted, id };
    this.pages.push(page);
    this.byFile.set(page.file, page);
    this.byId.set(id, page);
    return page;
  }
}

/** Gives every page a URL of its own. */
export function mapSite(sources: Sources, parsedPages: Map<string, ParsedPage>, siteTitle: string): SiteMap {
  const map = new SiteMap();
  const wanted = [...parsedPages].map(([file, parsed]): Page => {
    const path = file === sources.home ? nameOf(file) : (within(sources.docs, file) ?? file);
    const name = isIndex(path) ? nameOf(parentOf(path)) : stemOf(path);
    return { file, path, id: naturalId(path), title: parsed.title ?? (name ? humanize(name) : siteTitle), parsed };
  });
  const rank = ({ file }: Page): number => (file === sources.home ? 0 : /index$/i.test(stemOf(file)) ? 1 : 2);
  for (const candidate of wanted.sort((a, b) => rank(a) - rank(b))) {
    const page = map.add(candidate, candidate.id || 'overview');
    if (isIndex(page.file) && !map.landings.has(parentOf(page.file))) map.landings.set(parentOf(page.file), page);
  }
  return map;
}
