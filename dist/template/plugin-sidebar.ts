import type { StarlightRouteData } from '@astrojs/starlight/route-data';
import config from 'virtual:starlight/user-config';
import { job } from './job.ts';

interface Item {
  slug?: string;
  link?: string;
  autogenerate?: { directory: string };
  items?: Item[];
}

const trimmed = (path: string): string => path.replace(/^\/|\/$/g, '');

function lists({ slug, link, autogenerate, items = [] }: Item, id: string): boolean {
  if (autogenerate) return `/${id}/`.startsWith(`/${trimmed(autogenerate.directory)}/`.replace('//', '/'));
  const named = slug ?? link;
  return named === undefined ? items.some((item) => lists(item, id)) : trimmed(named) === id;
}

let owned: boolean | undefined;

/** Starlight's own sidebar has only what plugins put there. If that is most of the site, it is meant to replace ours. */
export function pluginOwnsSidebar(): boolean {
  const sidebar = { items: (config.sidebar ?? []) as Item[] };
  if (sidebar.items.length === 0) return false;
  const locales = Object.keys(config.locales ?? {});
  const withoutLocale = (id: string): string =>
    id.replace(/^([^/]+)\/?/, (all, key: string) => (locales.includes(key) ? '' : all));
  owned ??= job.entries.filter(({ id }) => lists(sidebar, withoutLocale(id))).length * 2 > job.entries.length - 1;
  return owned;
}

let moved: Map<string, string> | undefined;

/** Starlight links to a page by its id. */
export function withTrueUrl<T extends StarlightRouteData['sidebar'][number]>(entry: T): T {
  moved ??= new Map(job.moved);
  if (entry.type === 'group') return { ...entry, entries: entry.entries.map(withTrueUrl) };
  return { ...entry, href: moved.get(entry.href) ?? entry.href };
}

export function hasCurrent(sidebar: StarlightRouteData['sidebar']): boolean {
  return sidebar.some((entry) => (entry.type === 'group' ? hasCurrent(entry.entries) : entry.isCurrent));
}
