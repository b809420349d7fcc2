import { hash } from '../cache/hash.ts';
import type { Store } from '../cache/store.ts';
import { mayBeDraft } from '../markdown/front-matter/front-matter.ts';
import { fillSlots } from '../markdown/parsed-page.ts';
import type { Page } from '../pages/site-map.ts';
import { findTarget } from '../pages/targets.ts';
import { isIndex, isPage, stemOf } from '../text/file-types.ts';
import { urlOfId } from '../text/page-ids.ts';
import { parentOf } from '../text/paths.ts';
import { isExternal, splitUrl } from '../text/url.ts';
import type { NavContext } from './context.ts';
import { readOutline, type OutlineItem } from './outline.ts';

/** An entry of a list of pages, or a group of entries. */
export interface ListedItem {
  label: string;
  /** The repository path of the page or folder that it leads to. */
  file?: string;
  /** It leads to one section of that page. */
  isPart?: boolean;
  children: ListedItem[];
}

export interface PageList {
  items: ListedItem[];
  isMostlyList: boolean;
  /** It is in a folder above the one that it was asked about. */
  isFromAbove?: boolean;
}

/** Fewer pages than this, in a page of prose, are only mentioned. */
const FEWEST_IN_PROSE = 3;

/** Whether the links to these files make a list of pages. */
export function listsEnough({ isMostlyList }: PageList, links: Pick<ListedItem, 'file'>[]): boolean {
  return new Set(links.flatMap(({ file }) => file ?? [])).size >= (isMostlyList ? 2 : FEWEST_IN_PROSE);
}

/** READMEs that are also shown on a package registry link to their own repository in full. */
const FORGE_URL = /^https:\/\/github\.com\/[^/]+\/[^/]+\/(?:blob|tree)\/[^/]+(?=\/)/;

/** It marks a link as one, and is no part of the page's name. */
const ARROW = /\s*[\u2190-\u21ff»]\ufe0f?$/u;

export function flatten<T extends { children?: T[] }>(items: T[]): T[] {
  return items.flatMap((item) => [item, ...flatten(item.children ?? [])]);
}

/** The lists of pages that one language's READMEs, indexes, `sidebar.md` and `toc.md` hold. */
export class PageLists {
  readonly #context: NavContext;
  readonly #store: Store;
  /** By their folder in the docs. */
  readonly #byFolder = new Map<string, PageList[]>();
  readonly #readme: PageList[];

  constructor(context: NavContext, store: Store) {
    this.#store = store;
    this.#context = context;
    const { repo, map, locale } = context;
    const own = map.pages.filter((page) => page.locale === locale && !page.generated);
    const tables = own.filter(({ path }) => /^_?(sidebar|toc|contents|table-of-contents)$/i.test(stemOf(path)));
    for (const page of [...tables, ...own.filter(({ path }) => isIndex(path))]) {
      const folder = parentOf(page.path);
      this.#byFolder.set(folder, [...(this.#byFolder.get(folder) ?? []), ...this.#ofPage(page)]);
    }
    const readme = [...repo.list('').keys()].find((name) => isPage(name) && /^readme$/i.test(stemOf(name)));
    const isUnread = readme !== undefined && !map.byFile.has(readme) && repo.isFile(readme);
    const text = isUnread ? (repo.text(readme) ?? '') : '';
    this.#readme = isUnread && !mayBeDraft(text) ? [this.#read(readme, '', text, (url) => url)] : [];
  }

  /** Every list, those of the deepest folders first. */
  all(): PageList[] {
    const folders = [...this.#byFolder].sort(([a], [b]) => b.length - a.length);
    return [...folders.flatMap(([, lists]) => lists), ...this.#readme].filter((list) =>
      listsEnough(list, flatten(list.items)),
    );
  }

  /** The lists that may speak of a folder's pages, nearest first. */
  around(folder: string, landing?: Page): PageList[] {
    const beside = landing && !isIndex(landing.path) ? this.#ofPage(landing) : [];
    const above =
      folder === '' ? this.#readme : this.around(parentOf(folder)).map((list) => ({ ...list, isFromAbove: true }));
    return [...(this.#byFolder.get(folder) ?? []), ...beside, ...above];
  }

  #ofPage({ file, id, parsed }: Page): PageList[] {
    if (parsed.references.length === 0 && parsed.externalLinks.every(({ embed }) => embed)) return [];
    const written = (url: string): string =>
      fillSlots(url, parsed.slotPrefix, (index) => parsed.references[index]?.url ?? '');
    return [this.#read(file, id, parsed.markdown, written)];
  }

  #read(from: string, id: string, markdown: string, written: (url: string) => string): PageList {
    const resolve = ({ label, url = '', children }: OutlineItem): ListedItem[] => {
      const local = written(url).replace(FORGE_URL, '');
      const { path, fragment } = splitUrl(local);
      const file = path && !isExternal(local) ? this.#fileAt(from, id, path) : undefined;
      const inner = children.flatMap(resolve);
      if (file !== undefined && file !== from)
        return [{ label: label.replace(ARROW, ''), file, isPart: Boolean(fragment), children: inner }];
      return inner.length > 0 ? [{ label, children: inner }] : [];
    };
    const { items, isMostlyList } = this.#store.rememberNow(`outline:${hash(markdown)}`, () => readOutline(markdown));
    return { items: items.flatMap(resolve), isMostlyList };
  }

  #fileAt(from: string, id: string, path: string): string | undefined {
    const target = findTarget(this.#context, { id, url: urlOfId(id) }, [from], path, true);
    if (target?.kind === 'folder') return target.file;
    if (target?.kind !== 'page') return undefined;
    const { map, locale } = this.#context;
    return map.translation(target.page, locale).file;
  }
}
