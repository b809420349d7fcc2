import Slugger from 'github-slugger';
import type { SidebarItem } from '../options/config-file.ts';
import type { Options } from '../options/parse.ts';
import type { Locale } from '../pages/locales.ts';
import { SiteMapDraft, type Page, type SiteMap } from '../pages/site-map.ts';
import type { MappedDocs } from '../pages/targets.ts';
import type { Frame } from '../template/contract.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { joinPath } from '../text/paths.ts';
import { makeInert, pageHref } from '../text/url.ts';
import { configuredTree } from './configured.ts';
import { listContents, listEverything } from './contents.ts';
import { addGeneratedPage, type NavContext } from './context.ts';
import { FolderTree } from './folders.ts';
import { namesFromLabels } from './labels.ts';
import { asTabs, entranceOf, landingsOnly, limitDepth } from './layouts.ts';
import { hrefOf, isGroup, linksOf, membersOf, pageOf, type NavGroup, type NavLink, type NavNode } from './model.ts';
import { PageLists } from './page-lists.ts';
import { sidebarMaker, toSidebarLink, WHOLE_LIMIT, type SidebarOptions } from './sidebar.ts';
import { findToc, tocTree } from './toc.ts';

export type PageNavigation = Pick<Frame, 'sidebar' | 'prev' | 'next' | 'tabs' | 'crumbs'>;

export interface Navigation {
  /** One language's whole tree, before any layout. */
  tree: NavNode[];
  /** With no page, it is what a page outside the tree shows. */
  of(page?: Page): PageNavigation;
}

/** What the user asked of the navigation. */
export interface NavSettings {
  siteTitle: string;
  layout: Options['sidebar'];
  depth?: number;
  /** The `sidebar` of the config file. */
  configured?: { file: string; items: SidebarItem[] };
}

export interface Navigated {
  /** With the pages that the navigation needs: home, contents and embeds. */
  map: SiteMap;
  navigations: Map<Locale, Navigation>;
  appendices: ReadonlyMap<Page, string>;
}

const HAS_CONTENT = /[^\s>]\s*<\/|<(img|video|iframe|table|ul|pre)\b/;

/** Builds each language's navigation. */
export function navigate(docs: MappedDocs, settings: NavSettings): Navigated {
  const map = new SiteMapDraft(docs.map);
  const appendices = new Map<Page, string>();
  const navigations = new Map(
    map.locales.map((locale) => [locale, navigateLocale({ ...docs, map, locale, appendices }, settings)]),
  );
  if (!map.byId.has('')) map.redirects.set('index.html', map.byId.get(map.locales[0].key) as Page);
  return { map, navigations, appendices };
}

function treeOf(context: NavContext, configured: NavSettings['configured']): NavNode[] {
  const toc = configured ? undefined : findToc(context);
  const lists = new PageLists(context);
  context.map.rename(namesFromLabels(context, toc, lists));
  const folders = new FolderTree(context, lists);
  if (configured) return configuredTree(context, configured.file, configured.items, folders);
  return toc ? tocTree(context, toc, folders) : folders.nodes;
}

function navigateLocale(context: NavContext, { siteTitle, layout, depth, configured }: NavSettings): Navigation {
  const { map, locale, base, sources, appendices } = context;
  const { labels } = locale;
  const tree = treeOf(context, configured);
  const home =
    map.byId.get(locale.key) ?? addGeneratedPage(context, locale.folder, siteTitle, listContents(tree, base));
  // A home page that was all components of another generator would lead nowhere.
  if (!home.parsed.native && !home.parsed.data.hero && !HAS_CONTENT.test(home.parsed.html)) {
    const others = tree.filter((node) => isGroup(node) || pageOf(node) !== home);
    appendices.set(home, listContents(others, base));
  }
  if (!map.landings.has(joinPath(sources.docs, locale.folder)))
    map.landings.set(joinPath(sources.docs, locale.folder), home);

  let shown = tree;
  if (layout === 'index') {
    listOnLandings(context, home, tree);
    shown = [
      ...tree.filter((node) => !isGroup(node) && (pageOf(node) === home || !pageOf(node))),
      ...landingsOnly(tree),
    ];
  }
  shown = limitDepth(shown, depth ?? Infinity);
  const tabs = layout === 'tabs' && shown.some(isGroup);
  const restOf = linksOf(shown).length > WHOLE_LIMIT ? addFullList(context, tree) : undefined;
  const sidebarOf = sidebarMaker(tabs ? asTabs(shown, labels.overview) : shown, { base, labels, tabs, restOf });
  const neighboursOf = readingOrder(tabs ? asTabs(tree, labels.overview) : tree, base);
  const crumbs = breadcrumbs(tree, base);
  return {
    tree,
    of: (page) => ({ sidebar: sidebarOf(page), tabs, crumbs: crumbs.get(page) ?? [], ...neighboursOf(page) }),
  };
}

/** Previous and next, in the order of the sidebar. A group's landing page goes by the group's name. */
function readingOrder(tree: NavNode[], base: string): (page: Page | undefined) => Pick<Frame, 'prev' | 'next'> {
  const positions = new Map<Page | undefined, number>();
  const order: NavLink[] = [];
  for (const link of linksOf(limitDepth(tree, 0)))
    if (pageOf(link) && !positions.has(pageOf(link))) positions.set(pageOf(link), order.push(link) - 1);
  return (page) => {
    const position = positions.get(page) ?? NaN;
    const [prev, next] = [order[position - 1], order[position + 1]].map((link) => link && toSidebarLink(link, base));
    return { prev, next };
  };
}

function breadcrumbs(tree: NavNode[], base: string): Map<Page | undefined, Frame['crumbs']> {
  const crumbs = new Map<Page | undefined, Frame['crumbs']>();
  const visit = (nodes: NavNode[], above: Frame['crumbs']): void => {
    for (const node of nodes) {
      const entrance = isGroup(node) ? entranceOf(node) : undefined;
      if (isGroup(node))
        visit(membersOf(node), entrance ? [...above, { label: node.label, href: hrefOf(entrance, base) }] : above);
      else if (pageOf(node) && !crumbs.has(pageOf(node))) crumbs.set(pageOf(node), above);
    }
  };
  visit(tree, []);
  return crumbs;
}

/** The `index` layout leaves pages out of the sidebar, so the page that leads to them must list them. */
function listOnLandings(context: NavContext, page: Page | undefined, nodes: NavNode[]): void {
  const others = nodes.filter((node) => isGroup(node) || pageOf(node) !== page);
  if (page && !page.generated && others.length > 0) {
    context.appendices.set(
      page,
      `<nav aria-label="${escapeHtml(context.locale.labels.inThisSection)}" data-pagefind-ignore><hr>${listContents(others, context.base)}</nav>`,
    );
  }
  for (const group of nodes.filter(isGroup)) listOnLandings(context, pageOf(entranceOf(group)), group.children);
}

/** Adds the page that keeps everything within reach of plain links when the sidebar is trimmed. */
function addFullList(context: NavContext, tree: NavNode[]): SidebarOptions['restOf'] {
  const slugger = new Slugger();
  // Layouts copy groups, but a group's entrance stays the same page.
  const ids = new Map<string, string>();
  const keyOf = (group: NavGroup): string => `${group.label}\0${pageOf(entranceOf(group))?.id}`;
  const html = listEverything(
    tree,
    context.base,
    (group) => ids.set(keyOf(group), slugger.slug(group.label) || slugger.slug('group')).get(keyOf(group)) ?? '',
  );
  const page = addGeneratedPage(
    context,
    joinPath(context.locale.folder, 'all-pages'),
    context.locale.labels.allPages,
    html,
  );
  return (group) => {
    const id = group && ids.get(keyOf(group));
    return pageHref(context.base, page.id) + (id ? makeInert(`#${id}`) : '');
  };
}
