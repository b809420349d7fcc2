import type { StarlightRouteData } from '@astrojs/starlight/route-data';
import config from 'virtual:starlight/user-config';
import type { SidebarEntry } from './contract.ts';
import { linksOf, withTabs, type HeaderEntry } from './header-links.ts';
import { frameOf } from './job.ts';

interface Sections {
  /** The tabs, with the header's own links and menus. */
  entries: HeaderEntry[];
  /** What the sidebar shows: the page's section, or else the first. */
  sidebar: SidebarEntry[];
}

/** They are worked out once, since the sidebar then narrows the route's entries to one section's. */
const known = new WeakMap<StarlightRouteData, Sections>();

/** A page's sections, if they are tabs. With a theme's own header or sidebar, they stay groups of the sidebar. */
export function sectionsOf(route: StarlightRouteData): Sections | undefined {
  const frame = frameOf(route.id);
  if (!frame?.tabs || config.components.Sidebar !== './components/Sidebar.astro') return undefined;
  const all = route.sidebar as SidebarEntry[];
  const current = all.find((entry) => linksOf(entry).some(({ isCurrent }) => isCurrent)) ?? all[0];
  const sections = known.get(route) ?? {
    entries: withTabs(frame.header, all),
    sidebar: current?.type === 'group' ? current.entries : [current ?? []].flat(),
  };
  known.set(route, sections);
  return sections;
}
