import { defineRouteMiddleware, type StarlightRouteData } from '@astrojs/starlight/route-data';
import config from 'virtual:starlight/user-config';
import { SLOTS, type Frame, type Heading, type SidebarLink } from './contract.ts';
import { completeHead } from './head.ts';
import { frameOf, job } from './job.ts';
import { isNotFound } from './not-found.ts';
import { pluginOwnsSidebar, withTrueUrl } from './plugin-sidebar.ts';

type Toc = NonNullable<StarlightRouteData['toc']>;
type LinkOverride = StarlightRouteData['entry']['data']['prev'];

/** Gives Starlight what the action worked out for the page, as data, so that any theme can show it. */
export const onRequest = defineRouteMiddleware(({ locals, url, site }) => {
  const route = locals.starlightRoute;
  const frame = frameOf(route.id);
  const absolute = (path: string): string => (site ? new URL(path, site).href : path);
  if (frame) route.siteTitleHref = frame.homeUrl;
  completeHead(route, frame, absolute(frame?.url ?? url.pathname), absolute);
  if (pluginOwnsSidebar()) followPlugin(route);
  else addNavigation(route, frame);
  if (frame) applyFrame(route, frame);
  // A list that holds only the link to the top of the page leads nowhere.
  if (route.toc?.items.length === 1 && !route.toc.items[0]?.children.length) route.toc = undefined;
  if (isNotFound(route)) route.head = route.head.filter(({ attrs }) => !attrs?.hreflang);
});

function followPlugin(route: StarlightRouteData): void {
  const { prev, next } = route.pagination;
  route.sidebar = route.sidebar.map(withTrueUrl);
  route.pagination = { prev: prev && withTrueUrl(prev), next: next && withTrueUrl(next) };
}

function addNavigation(route: StarlightRouteData, frame: Frame | undefined): void {
  // What Starlight has in the sidebar at this point was added by plugins.
  route.sidebar = [...(frame?.sidebar ?? structuredClone(job.sidebar)), ...route.sidebar];
  if (!frame) return;
  route.pagination = {
    prev: override(frame.prev, route.entry.data.prev),
    next: override(frame.next, route.entry.data.next),
  };
}

function applyFrame(route: StarlightRouteData, frame: Frame): void {
  // Set only now, since Starlight would leave a draft out of a build.
  route.entry.data.draft = frame.isDraft ?? false;
  route.editUrl = frame.editUrl ? new URL(frame.editUrl) : undefined;
  route.lastUpdated = frame.lastUpdated === undefined ? undefined : dateOf(frame.lastUpdated);
  // Markdoc makes its own ids.
  if (route.entry.filePath.endsWith('.mdoc')) return;
  route.headings = frame.headings;
  if (route.toc) route.toc.items = nest(frame.headings, route.toc);
}

/** A slot stands in for the two ways in which Starlight writes a date. */
function dateOf(day: string): Date {
  if (day !== SLOTS.isoDate) return new Date(day);
  return Object.assign(new Date(0), { toISOString: () => SLOTS.isoDate, toLocaleDateString: () => SLOTS.localDate });
}

/** Applies a page's `prev` or `next` front matter. */
function override(link: SidebarLink | undefined, wanted: LinkOverride): SidebarLink | undefined {
  if (wanted === undefined || typeof wanted === 'boolean') return (wanted ?? config.pagination) ? link : undefined;
  const { label = link?.label, link: href = link?.href } = typeof wanted === 'string' ? { label: wanted } : wanted;
  return label && href ? { type: 'link', label, href, isCurrent: false, badge: undefined, attrs: {} } : undefined;
}

function nest(headings: Heading[], toc: Toc): Toc['items'] {
  const items: Toc['items'] = [];
  for (const heading of headings) {
    if (heading.depth < toc.minHeadingLevel || heading.depth > toc.maxHeadingLevel) continue;
    let level = items;
    for (let last = level.at(-1); last && last.depth < heading.depth; last = level.at(-1)) level = last.children;
    level.push({ ...heading, children: [] });
  }
  // The first item is Starlight's link to the top of the page.
  return [...toc.items.slice(0, 1).map((top) => ({ ...top, children: [] })), ...items];
}
