import type { Store } from '../cache/store.ts';
import type { SiteVersion } from '../generators/existing-site.ts';
import type { SidebarItem } from '../options/config-file.ts';
import type { Options } from '../options/parse.ts';
import type { Locale } from '../pages/locales.ts';
import { SiteMapDraft, type Page, type SiteMap } from '../pages/site-map.ts';
import type { MappedDocs } from '../pages/targets.ts';
import { claim } from '../pages/url-claims.ts';
import type { Frame } from '../template/contract.ts';
import { servedFile } from '../text/page-ids.ts';
import { joinPath } from '../text/paths.ts';
import { pageHref } from '../text/url.ts';
import { sidebarHosts, withBlogs, type BlogOutline } from './blogs.ts';
import { configuredTree } from './configured.ts';
import { listContents } from './contents.ts';
import { addGeneratedPage, type NavContext } from './context.ts';
import { translationLinks, versionLinks } from './counterparts.ts';
import { FolderTree } from './folders.ts';
import { namesFromLabels, withShortHome } from './labels.ts';
import { asOwnTabs, asTabs, landingsOnly, limitDepth } from './layouts.ts';
import { isGroup, linksOf, membersOf, pageOf, type NavNode } from './model.ts';
import { addFullList, listOnEmptyLandings, listOnLandings } from './page-listings.ts';
import { PageLists } from './page-lists.ts';
import { breadcrumbs, readingOrder } from './reading-order.ts';
import { sidebarMaker, toSidebarLink, WHOLE_LIMIT } from './sidebar.ts';
import { addIndexPages, convertItems, findToc, withOmitted } from './toc.ts';

export type PageNavigation = Pick<
  Frame,
  'sidebar' | 'prev' | 'next' | 'tabs' | 'crumbs' | 'header' | 'homeUrl' | 'versions' | 'translations'
>;

export interface Navigation {
  /** One language's whole tree, before any layout. */
  tree: NavNode[];
  home: Page;
  /** With no page, it is what a page outside the tree shows. */
  of(page?: Page): PageNavigation;
}

/** What the user asked of the navigation. */
export interface NavSettings {
  siteTitle: string;
  layout: Options['sidebar'];
  depth?: number;
  /** For what is costly to read. */
  store: Store;
  /** The `sidebar` of the config file. */
  configured?: { file: string; items: SidebarItem[] };
  blogs: BlogOutline[];
}

export interface Navigated {
  /** With the pages that the navigation needs: home, contents and embeds. */
  map: SiteMap;
  /** Of the default version. */
  navigations: Map<Locale, Navigation>;
  navigationOf(page: Page): PageNavigation;
  /** The whole tree of a page's language and version. */
  treeOf(page: Page): NavNode[];
  appendices: ReadonlyMap<Page, string>;
}

interface Outline {
  tree: NavNode[];
  isTabbed?: boolean;
  header?: NavNode[];
}

const HAS_CONTENT = /[^\s>]\s*<\/|<(img|video|iframe|table|ul|pre)\b/;

/** Builds the navigation of each language, in each version. */
export function navigate(docs: MappedDocs, settings: NavSettings): Navigated {
  const map = new SiteMapDraft(docs.map);
  const appendices = new Map<Page, string>();
  const { versions = [], urlOf } = docs.sources.existing;
  const main = versions.find(({ isDefault }) => isDefault);
  const navigateVersion = (version: SiteVersion | undefined): Map<Locale, Navigation> =>
    new Map(
      map.locales.map((locale) => [locale, navigateLocale({ ...docs, map, locale, version, appendices }, settings)]),
    );
  const byVersion = new Map([...new Set([main, ...versions])].map((version) => [version, navigateVersion(version)]));
  const find = (locale: Locale, version = main): Navigation => byVersion.get(version)?.get(locale) as Navigation;
  claim(map, 'index.html', { page: find(map.locales[0]).home }, 'inferred');

  const versionsOf = versionLinks(map, versions, docs.base, (locale, version) =>
    linksOf(find(locale, version).tree)
      .map(pageOf)
      .find((page) => page?.version === version),
  );
  // Starlight finds a page's translations by its id, which is enough while that is its URL.
  const translationsOf =
    urlOf && map.locales.length > 1 ? translationLinks(map, docs.base, (locale) => find(locale).home) : undefined;
  return {
    map,
    navigations: byVersion.get(main) as Map<Locale, Navigation>,
    navigationOf: (page) => ({
      ...find(page.locale, page.version).of(page),
      versions: versionsOf(page),
      translations: translationsOf?.(page),
    }),
    treeOf: (page) => find(page.locale, page.version).tree,
    appendices,
  };
}

function outlineOf(context: NavContext, { configured, store }: NavSettings): Outline {
  const toc = configured ? undefined : findToc(context);
  const lists = new PageLists(context, store);
  context.map.rename(namesFromLabels(context, toc, lists));
  const indexes = addIndexPages(context, toc?.items ?? []);
  const folders = new FolderTree(context, lists);
  if (configured) return { tree: configuredTree(context, configured.file, configured.items, folders) };
  if (!toc) return { tree: folders.nodes };
  const listed = convertItems(context, toc, toc.items, folders, indexes);
  return {
    tree: withOmitted(context, toc, listed, folders),
    isTabbed: toc.isTabbed && listed.length > 1,
    header: toc.header && convertItems(context, toc, toc.header, folders, indexes),
  };
}

function isEmpty({ parsed }: Page): boolean {
  return !parsed.native && !parsed.data.hero && !HAS_CONTENT.test(parsed.html);
}

function homeOf(context: NavContext, tree: NavNode[], siteTitle: string): Page {
  const { map, locale, version, base, sources, appendices } = context;
  const first = map.byFile.get(sources.existing.homeFile ?? '');
  const url = locale.prefix && `${locale.prefix}/`;
  const home =
    map.at(url) ??
    (map.asked.has(servedFile(url)) ? map.redirects.get(servedFile(url)) : undefined) ??
    (first && map.translation(first, locale)) ??
    map.byId.get(locale.key) ??
    addGeneratedPage(
      { ...context, version: undefined },
      locale.folder,
      locale.title ?? siteTitle,
      listContents(tree, base),
    );
  // A home page that was all components of another generator would lead nowhere.
  if (version?.isDefault !== false && isEmpty(home)) {
    const others = tree.filter((node) => isGroup(node) || pageOf(node) !== home);
    appendices.set(home, listContents(others, base));
  }
  if (!map.landings.has(joinPath(sources.docs, locale.folder)))
    map.landings.set(joinPath(sources.docs, locale.folder), home);
  return home;
}

function navigateLocale(context: NavContext, settings: NavSettings): Navigation {
  const { siteTitle, layout, depth } = settings;
  const {
    locale: { labels },
    base,
  } = context;
  const { tree: outlined, isTabbed, header } = outlineOf(context, settings);
  // A sidebar in our own config is all that its author wants.
  const whole = settings.configured ? outlined : withBlogs(context, settings.blogs, outlined, header ?? []);
  const hostOf = sidebarHosts(context, settings.blogs, whole);
  const home = homeOf(context, whole, siteTitle);
  const tree = withShortHome(whole, home, labels.overview);
  listOnEmptyLandings(context, tree, isEmpty);

  let shown = tree;
  if (layout === 'index') {
    listOnLandings(context, home, tree);
    shown = [
      ...tree.filter((node) => !isGroup(node) && (pageOf(node) === home || !pageOf(node))),
      ...landingsOnly(tree),
    ];
  }
  shown = limitDepth(shown, depth ?? Infinity);
  const tabs = (layout === 'tabs' || (layout === 'tree' && isTabbed === true)) && shown.some(isGroup);
  const restOf = linksOf(shown).length > WHOLE_LIMIT ? addFullList(context, tree) : undefined;
  const arrange = (nodes: NavNode[]): NavNode[] =>
    tabs ? (isTabbed ? asOwnTabs : asTabs)(nodes, labels.overview) : nodes;
  const sidebarOf = sidebarMaker(arrange(shown), { base, labels, tabs, restOf });
  const neighboursOf = readingOrder(arrange(tree), base);
  const crumbs = breadcrumbs(tree, base);
  const shared = { tabs, header: header?.map((node) => toHeaderEntry(node, base)), homeUrl: pageHref(base, home) };
  return {
    tree,
    home,
    of: (page) => ({
      ...shared,
      sidebar: sidebarOf(hostOf(page)),
      crumbs: crumbs.get(page) ?? [],
      ...neighboursOf(page),
    }),
  };
}

/** A menu has one level. */
function toHeaderEntry(node: NavNode, base: string): NonNullable<Frame['header']>[number] {
  if (!isGroup(node)) return toSidebarLink(node, base);
  return { label: node.label, links: linksOf(membersOf(node)).map((link) => toSidebarLink(link, base)) };
}
