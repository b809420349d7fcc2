import Slugger from 'github-slugger';
import type { World } from '../links/targets.ts';
import { makeInert, pageHref } from '../links/url.ts';
import type { Inputs } from '../options/inputs.ts';
import type { Locale } from '../sources/locales.ts';
import { joinPath } from '../sources/repository.ts';
import type { Page } from '../sources/site-map.ts';
import type { Frame } from '../template/contract.ts';
import { configuredTree } from './configured.ts';
import { listContents, listEverything } from './contents.ts';
import { addGeneratedPage, type NavContext } from './context.ts';
import { FolderTree } from './folders.ts';
import { asTabs, entranceOf, landingsOnly, limitDepth } from './layouts.ts';
import { hrefOf, isGroup, linksOf, membersOf, pageOf, type NavGroup, type NavLink, type NavNode } from './model.ts';
import { sidebarMaker, toSidebarLink, WHOLE_LIMIT, type SidebarOptions } from './sidebar.ts';
import { tocTree } from './toc/apply.ts';
import { findToc } from './toc/read.ts';

export type PageNavigation = Pick<Frame, 'sidebar' | 'prev' | 'next' | 'tabs' | 'crumbs'>;

export interface Navigation {
  /** One language's whole tree, before any layout. */
  tree: NavNode[];
  /** With no page, it is what a page outside the tree shows. */
  of(page?: Page): PageNavigation;
}

/** Builds each language's navigation. It adds the pages that this needs to the map: home, contents and embeds. */
export function navigate(inputs: Inputs, world: World, siteTitle: string): Map<Locale, Navigation> {
  const { map } = world;
  const navigations = new Map(
    map.locales.map((locale) => [locale, navigateLocale(inputs, { ...world, locale }, siteTitle)]),
  );
  if (!map.byId.has('')) map.redirects.set('index.html', map.byId.get(map.locales[0].key) as Page);
  return navigations;
}

function navigateLocale({ config, options }: Inputs, context: NavContext, siteTitle: string): Navigation {
  const { map, locale, base, sources } = context;
  const folders = new FolderTree(context);
  const toc = config.sidebar ? undefined : findToc(context);
  const tree = config.sidebar
    ? configuredTree(context, context.repo.pathOf(options.config ?? ''), config.sidebar, folders)
    : toc
      ? tocTree(context, toc, folders)
      : folders.nodes;

  let home = map.byId.get(locale.key);
  if (!home) {
    home = addGeneratedPage(context, locale.folder, siteTitle);
    home.parsed.html = listContents(tree, base);
  }
  // A home page that was all components of another generator would lead nowhere.
  if (
    !home.parsed.native &&
    !home.parsed.data.hero &&
    !/[^\s>]\s*<\/|<(img|video|iframe|table|ul|pre)\b/.test(home.parsed.html)
  )
    home.appendix = listContents(
      tree.filter((node) => isGroup(node) || pageOf(node) !== home),
      base,
    );
  if (!map.landings.has(joinPath(sources.docs, locale.folder)))
    map.landings.set(joinPath(sources.docs, locale.folder), home);

  let shown = tree;
  if (options.sidebar === 'index') {
    listOnLandings(home, tree, base);
    shown = [
      ...tree.filter((node) => !isGroup(node) && (pageOf(node) === home || !pageOf(node))),
      ...landingsOnly(tree),
    ];
  }
  shown = limitDepth(shown, options.sidebarDepth ?? Infinity);
  const tabs = options.sidebar === 'tabs' && shown.some(isGroup);
  const restOf = linksOf(shown).length > WHOLE_LIMIT ? addFullList(context, tree) : undefined;
  const sidebarOf = sidebarMaker(tabs ? asTabs(shown) : shown, { base, tabs, restOf });
  const neighboursOf = readingOrder(tabs ? asTabs(tree) : tree, base);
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
function listOnLandings(page: Page | undefined, nodes: NavNode[], base: string): void {
  const others = nodes.filter((node) => isGroup(node) || pageOf(node) !== page);
  if (page && !page.generated && others.length > 0) {
    page.appendix = `<nav aria-label="In this section" data-pagefind-ignore><hr>${listContents(others, base)}</nav>`;
  }
  for (const group of nodes.filter(isGroup)) listOnLandings(pageOf(entranceOf(group)), group.children, base);
}

/** Adds the page that keeps everything within reach of plain links when the sidebar is trimmed. */
function addFullList(context: NavContext, tree: NavNode[]): SidebarOptions['restOf'] {
  const page = addGeneratedPage(context, joinPath(context.locale.folder, 'all-pages'), 'All pages');
  const slugger = new Slugger();
  // Layouts copy groups, but a group's entrance stays the same page.
  const ids = new Map<string, string>();
  const keyOf = (group: NavGroup): string => `${group.label}\0${pageOf(entranceOf(group))?.id}`;
  page.parsed.html = listEverything(
    tree,
    context.base,
    (group) => ids.set(keyOf(group), slugger.slug(group.label) || slugger.slug('group')).get(keyOf(group)) ?? '',
  );
  return (group) => {
    const id = group && ids.get(keyOf(group));
    return pageHref(context.base, page.id) + (id ? makeInert(`#${id}`) : '');
  };
}
