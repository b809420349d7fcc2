import { asBoolean, asRecord, asText } from '../../text/loose-values.ts';
import type { TocItem } from '../toc.ts';
import type { Values } from './defaults.ts';

/** A page, with the defaults applied to its front matter. */
export interface NavPage {
  file: string;
  front: Values;
  collection?: string;
}

const titleOf = ({ front }: NavPage): string | undefined => asText(front.title);

/** Numbers come before text, and pages with a `nav_order` before those that go by their title. */
function sorted(pages: NavPage[], ignoresCase: boolean): NavPage[] {
  const keyOf = ({ front }: NavPage): [number, number | string] => {
    const value = front.nav_order ?? front.title;
    const rank = front.nav_order === undefined || front.nav_order === null ? 2 : 0;
    if (typeof value === 'number') return [rank, value];
    const text = asText(value) ?? '';
    return [rank + 1, ignoresCase ? text.toLowerCase() : text];
  };
  return pages.toSorted((a, b) => {
    const [[rankA, keyA], [rankB, keyB]] = [keyOf(a), keyOf(b)];
    return rankA - rankB || Number(keyA > keyB) - Number(keyA < keyB);
  });
}

/** Pages name their parent by its title. Each is placed once, so a cycle ends. */
function tree(pages: NavPage[], ignoresCase: boolean): TocItem[] {
  const shown = pages.filter((page) => titleOf(page) && !asBoolean(page.front.nav_exclude));
  const byParent = new Map<string | undefined, NavPage[]>();
  for (const page of sorted(shown, ignoresCase)) {
    const parent = asText(page.front.parent) || undefined;
    byParent.set(parent, [...(byParent.get(parent) ?? []), page]);
  }
  const topTitles = new Set(byParent.get(undefined)?.map(titleOf));
  const placed = new Set<NavPage>();
  const below = (titles: (string | undefined)[]): TocItem[] =>
    (byParent.get(titles[0]) ?? []).flatMap((page): TocItem[] => {
      const [grandParent, ancestor] = [asText(page.front.grand_parent), asText(page.front.ancestor)];
      const isElsewhere = (grandParent && grandParent !== titles[1]) || (ancestor && !titles.includes(ancestor));
      // Of two parents with one title, the one at the top has the children that name no other.
      const isForTop = !grandParent && !ancestor && titles.length > 1 && topTitles.has(titles[0]);
      if (isForTop || placed.has(page) || (titles.length > 0 && isElsewhere)) return [];
      placed.add(page);
      const children = below([titleOf(page), ...titles]);
      if (/^(desc|reversed)$/.test(asText(page.front.child_nav_order) ?? '')) children.reverse();
      return [{ label: titleOf(page), file: page.file, ...(children.length > 0 && { children, collapsed: true }) }];
    });
  return below([]);
}

export function isJustTheDocs(config: Values, pages: NavPage[]): boolean {
  const theme = asText(config.remote_theme ?? config.theme) ?? '';
  return /just-the-docs/i.test(theme) || pages.some(({ front }) => 'nav_order' in front);
}

/** The sidebar of Just the Docs: pages, outside links, and then collections. */
export function justTheDocsItems(config: Values, pages: NavPage[]): TocItem[] {
  const itemsOf = (name?: string): TocItem[] =>
    tree(
      pages.filter(({ collection }) => collection === name),
      config.nav_sort === 'case_insensitive',
    );
  const collections = Object.entries(asRecord(asRecord(config.just_the_docs).collections)).flatMap(([name, value]) => {
    const settings = asRecord(value);
    const children = asBoolean(settings.nav_exclude) ? [] : itemsOf(name);
    return children.length > 0
      ? [{ label: asText(settings.name), children, collapsed: asBoolean(settings.nav_fold) ?? false }]
      : [];
  });
  return [...itemsOf(), ...listedItems(config.nav_external_links), ...collections];
}

/** A list of links, by the keys that the common themes use. */
export function listedItems(list: unknown, depth = 0): TocItem[] {
  if (!Array.isArray(list) || depth > 8) return [];
  return list.map(asRecord).flatMap((entry): TocItem[] => {
    const label = asText(entry.title ?? entry.name ?? entry.page ?? entry.text);
    const link = asText(entry.url ?? entry.link ?? entry.href);
    const children = listedItems(entry.children ?? entry.subfolderitems ?? entry.links ?? entry.items, depth + 1);
    if (children.length > 0) return [{ label, link, children }];
    return link ? [{ label, link }] : [];
  });
}
