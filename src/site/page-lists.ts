import { isSearched } from '../markdown/front-matter/visibility.ts';
import { isNotFound } from '../pages/site-map.ts';
import type { Plan } from '../plan/plan-site.ts';
import { LISTS_FOLDER, sortKeys, type ListedPage, type PageLists } from '../template/nearest-pages.ts';
import { pageHref } from '../text/url.ts';

/** A reader of the 404 page loads two lists at most, however large the site. */
const PAGES_IN_A_LIST = 500;
/** Of the next list's and the last's, since a wrong name may sort just across the cut from its page. */
const OVERLAP = 25;

/** Pages in one of the orders of `sortKeys`, cut into lists, each with the key at which it starts. */
function inOrder(pages: ListedPage[], order: number): [start: string, pages: ListedPage[]][] {
  const sorted = pages
    .map((page) => ({ page, key: sortKeys(page[0])[order] ?? '' }))
    .toSorted((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  return Array.from({ length: Math.ceil(sorted.length / PAGES_IN_A_LIST) }, (_, index) => {
    const start = index * PAGES_IN_A_LIST;
    const list = sorted.slice(Math.max(0, start - OVERLAP), start + PAGES_IN_A_LIST + OVERLAP);
    return [sorted[start]?.key ?? '', list.map(({ page }) => page)];
  });
}

/** The pages that the 404 page may offer, by language. A page that is kept from search is kept from these too. */
export function pageListFiles({ map }: Pick<Plan, 'map'>): [string, string][] {
  const offered = map.pages.filter(
    (page) => isSearched(page.hints) && !isNotFound(page) && page.version?.isDefault !== false,
  );
  const files: [string, string][] = [];
  const write = (pages: ListedPage[]): string => {
    const file = `${files.length}.json`;
    files.push([`${LISTS_FOLDER}/${file}`, JSON.stringify(pages)]);
    return file;
  };
  const index = map.locales.map(({ key, prefix, lang, dir, labels }): PageLists => {
    const pages = offered
      .filter(({ locale }) => locale.key === key)
      .map((page): ListedPage => [pageHref('', page), page.title]);
    const orders = (pages.length > PAGES_IN_A_LIST ? [0, 1] : [0]).map((order) =>
      inOrder(pages, order).map(([start, list]): [string, string] => [start, write(list)]),
    );
    return { prefix, lang, dir, heading: labels.nearestPages, search: labels.searchFor, orders };
  });
  return [...files, [`${LISTS_FOLDER}/index.json`, JSON.stringify(index)]];
}
