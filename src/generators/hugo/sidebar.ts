import { groupBy } from '../../text/group-by.ts';
import { humanize } from '../../text/humanize.ts';
import { asBoolean } from '../../text/loose-values.ts';
import { foldersAbove, nameOf } from '../../text/paths.ts';
import type { SitePage } from '../existing-site.ts';
import type { TocItem } from '../toc.ts';
import { dateOf } from './permalinks.ts';
import { lowerKeys, valueAt } from './settings.ts';
import { logicalPath } from './urls.ts';

/** How Docsy, Book, Hextra and Relearn keep a page out of the sidebar. */
const HIDING_KEYS = ['toc_hide', 'bookHidden', 'sidebar.exclude', 'hidden'];

interface Entry {
  path: string;
  page?: SitePage;
  weight: number;
  time: number;
  label: string;
}

const alphabet = new Intl.Collator('en');

/** A weight of 0 is no weight. */
export const rankOf = (weight: number | undefined): number => weight || Number.MAX_VALUE;

function isHidden({ hints, frontMatter }: SitePage): boolean {
  const isSet = (key: string): boolean | undefined =>
    asBoolean(valueAt(frontMatter, key) ?? valueAt(frontMatter, `params.${key}`));
  return hints.hidden === true || HIDING_KEYS.some(isSet);
}

/**
 * Hugo's tree of sections, in its default order: by weight, the newest first, by title, and by path. A folder at the
 * top is a section, and one further down is if it has an index. `sectionUrl` is for those with no page of their own.
 */
export function sidebarOf(pages: SitePage[], sectionUrl: (folder: string) => string | undefined): TocItem[] {
  const entries = pages
    .filter(({ path }) => logicalPath(path) !== '')
    .map((page) => entryFor(logicalPath(page.path), page));
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  for (const { path } of entries) {
    const [top] = foldersAbove(path);
    if (top === undefined || byPath.has(top)) continue;
    const section = entryFor(top);
    byPath.set(top, section);
    entries.push(section);
  }
  const byParent = groupBy(entries, ({ path }) =>
    byPath.get(foldersAbove(path).findLast((folder) => byPath.has(folder)) ?? ''),
  );
  const itemsIn = (parent?: Entry): TocItem[] =>
    (byParent.get(parent) ?? [])
      .filter(({ page }) => !page || !isHidden(page))
      .sort(
        (a, b) =>
          a.weight - b.weight ||
          b.time - a.time ||
          alphabet.compare(a.label, b.label) ||
          alphabet.compare(a.path, b.path),
      )
      .map((entry): TocItem => {
        const { page, path, label } = entry;
        const children = itemsIn(entry);
        if (page) return { file: page.file, children };
        const url = sectionUrl(path);
        return { label, children, index: url === undefined ? undefined : { url } };
      });
  return itemsIn();
}

function entryFor(path: string, page?: SitePage): Entry {
  return {
    path,
    page,
    weight: rankOf(page?.hints.order),
    time: dateOf(lowerKeys(page?.frontMatter)).getTime(),
    label: page?.hints.label ?? page?.title ?? humanize(nameOf(path)),
  };
}
