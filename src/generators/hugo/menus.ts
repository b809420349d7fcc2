import type { Location } from '../../report/problem.ts';
import { groupBy } from '../../text/group-by.ts';
import { asList, asNumber, asText, isRecord } from '../../text/loose-values.ts';
import type { SitePage } from '../existing-site.ts';
import type { TocItem } from '../toc.ts';
import { pageFinder } from './refs.ts';
import { lowerKeys, type Values } from './settings.ts';
import { rankOf } from './sidebar.ts';

/** The menus that Docsy and Hextra, Book, and Relearn show on every page. */
export const SHOWN_MENUS = ['main', 'before', 'after', 'shortcuts'];

interface Entry {
  id?: string;
  parent?: string;
  weight: number;
  item: TocItem;
}

export const menusOf = (values: Values): Values => ({ ...lowerKeys(values.menu), ...lowerKeys(values.menus) });

/** The header's links, from the menus of the configuration and of front matter. */
export function headerOf(values: Values, pages: SitePage[], at: Location): TocItem[] {
  const find = pageFinder(pages);
  const entryFor = (written: Values, own?: SitePage): Entry => {
    const ref = asText(written.pageref);
    const page = own ?? (ref ? find(ref, { path: '', locale: pages[0]?.locale ?? '' }) : undefined);
    const label = asText(written.name) ?? page?.hints.label ?? page?.title;
    const url = asText(written.url) ?? ref;
    const target = page ? { file: page.file } : { link: url === '#' ? undefined : url };
    return {
      id: asText(written.identifier) ?? label,
      parent: asText(written.parent),
      weight: rankOf(asNumber(written.weight) ?? own?.hints.order),
      item: { label, ...target, at },
    };
  };
  return SHOWN_MENUS.flatMap((name) => {
    const configured = [menusOf(values)[name]]
      .flat()
      .filter(isRecord)
      .map((entry) => entryFor(lowerKeys(entry)));
    const joined = pages.flatMap((page) => {
      const front = lowerKeys(page.frontMatter);
      const menus = front.menus ?? front.menu;
      const isMember = name in lowerKeys(menus) || asList(menus).includes(name);
      return isMember ? [entryFor(lowerKeys(lowerKeys(menus)[name]), page)] : [];
    });
    return nest([...configured, ...joined]);
  });
}

/** An entry whose parent is not defined makes one. */
function nest(entries: Entry[]): TocItem[] {
  const sorted = entries.toSorted(
    (a, b) => a.weight - b.weight || (a.item.label ?? '').localeCompare(b.item.label ?? '', 'en'),
  );
  const byParent = groupBy(sorted, ({ parent }) => parent);
  const take = (parent: string | undefined): TocItem[] => {
    const members = byParent.get(parent) ?? [];
    byParent.delete(parent);
    return members.map(({ id, item }) => ({ ...item, children: take(id) }));
  };
  const top = take(undefined);
  return [...top, ...[...byParent.keys()].map((label) => ({ label, children: take(label) }))];
}
