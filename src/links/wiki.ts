import { slug } from 'github-slugger';
import type { Page, SiteMap } from '../pages/site-map.ts';
import { isIndex, stemOf, withoutPageExtension } from '../text/file-types.ts';
import { nameOf, parentOf } from '../text/paths.ts';
import { findAnchor } from './anchors.ts';

export interface WikiTarget {
  page: Page;
  label: string;
  anchor?: string;
}

const indexes = new WeakMap<SiteMap, Map<string, Page>>();

const keyOf = (name: string): string =>
  withoutPageExtension(name)
    .normalize()
    .toLowerCase()
    .replace(/[\s_-]+/g, ' ')
    .trim();

/** Finds `[[Page]]` by path, file name or title. GitHub's wikis write `[[Label|Page]]`, and others `[[Page|Label]]`. */
export function findWikiPage(map: SiteMap, written: string): WikiTarget | undefined {
  let index = indexes.get(map);
  if (!index) {
    const names = [
      ({ title }: Page): string => title,
      ({ path }: Page): string => (isIndex(path) && nameOf(parentOf(path))) || stemOf(path),
      ({ path }: Page): string => path,
    ];
    // Later entries win: a path over a name over a title, and an earlier page over a later.
    index = new Map(
      names.flatMap((nameFor) =>
        [...map.byFile.values()].reverse().map((page): [string, Page] => [keyOf(nameFor(page)), page]),
      ),
    );
    indexes.set(map, index);
  }
  const [left = '', right = left] = written.split('|').map((part) => part.trim());
  for (const [target, label] of [
    [right, left],
    [left, right],
  ] as const) {
    const [name = '', heading] = target.split('#');
    const page = index.get(keyOf(name));
    if (page) return { page, label, anchor: heading && findAnchor(page.parsed, slug(heading)) };
  }
  return undefined;
}
