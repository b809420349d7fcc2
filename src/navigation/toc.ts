import { CONVENTIONS } from '../generators/index.ts';
import type { Toc, TocItem } from '../generators/toc.ts';
import { isNotFound, type Page } from '../pages/site-map.ts';
import { toSitePage } from '../pages/site-page.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { isIndex } from '../text/file-types.ts';
import { isServable } from '../text/page-ids.ts';
import { joinPath, within } from '../text/paths.ts';
import { listContents } from './contents.ts';
import { addGeneratedPage, belongs, type NavContext } from './context.ts';
import type { FolderTree } from './folders.ts';
import { isGroup, linksOf, pageLink, pageOf, type NavLink, type NavNode } from './model.ts';
import { linkOf } from './toc-links.ts';

/** The table of contents that the docs already have, if any. A language's own comes before the site's. */
export function findToc(context: NavContext): Toc | undefined {
  const { repo, sources, map, locale, version } = context;
  const { docs, existing, navigation: files } = sources;
  const { problems } = map;
  const own = existing.navigation?.({
    locale: locale.folder,
    version: version?.folder ?? '',
    pages: map.pages.filter((page) => belongs(context, page) && !page.generated && !isNotFound(page)).map(toSitePage),
    problems,
  });
  const folders = [locale.folder, map.locales[0].folder, ''].map((folder) => joinPath(docs, folder));
  const search = { repo, docs, folders, files, problems };
  return CONVENTIONS.reduce((toc, conventions) => toc ?? conventions.findToc?.(search), own);
}

/** Adds the pages that list a group's entries, before a folder's own list can take the same URL. */
export function addIndexPages(context: NavContext, items: TocItem[]): Map<TocItem, Page> {
  const { map, locale } = context;
  return new Map(
    items.flatMap((item): [TocItem, Page][] => {
      const below = [...addIndexPages(context, item.children ?? [])];
      const url = item.index?.url.replace(/^\/+/, '');
      if (url === undefined || !isServable(url)) return below;
      const path = joinPath(locale.folder, within(locale.prefix, joinPath(url)) ?? url);
      const title = item.index?.title ?? item.label ?? '';
      return [
        [item, map.at(url) ?? addGeneratedPage(context, path, title, '', { tableOfContents: false }, url)],
        ...below,
      ];
    }),
  );
}

/** The entries of a table of contents, or of the header. */
export function convertItems(
  context: NavContext,
  toc: Toc,
  items: TocItem[],
  folders: FolderTree,
  indexes: Map<TocItem, Page>,
): NavNode[] {
  const convert = (item: TocItem): NavNode[] => {
    const index = indexes.get(item);
    // A group's label is not that of the document that it links to.
    const own = item.docId && item.children ? { docId: item.docId, at: item.at } : item;
    const link: NavLink | undefined = index ? pageLink(index, item.label) : linkOf(context, toc, own);
    const target = pageOf(link);
    // In the sidebar, a link to a folder with no page of its own asks for the folder's entries.
    const isFolder = items !== toc.header && target?.generated && !item.children?.length;
    const directory = item.directory ?? (isFolder ? target.path : undefined);
    const children = [
      ...(item.children ?? []).flatMap(convert),
      ...(directory === undefined ? [] : (folders.folder(directory) ?? [])),
    ];
    if (index?.generated) {
      const { description } = item.index ?? {};
      context.appendices.set(
        index,
        (description ? `<p>${escapeHtml(description)}</p>` : '') + listContents(children, context.base),
      );
    }
    if (children.length === 0) return link ? [link] : [];
    const label = item.label ?? link?.label;
    const isLinked =
      link !== undefined && !(target?.generated && !index) && context.sources.existing.urlOf !== undefined;
    return label
      ? [{ label, landing: link, children, collapsed: item.collapsed, badge: item.badge, isLinked }]
      : children;
  };
  return items.flatMap(convert);
}

/** What a table of contents lists, followed by the pages that it leaves out. */
export function withOmitted({ locale }: NavContext, toc: Toc, listed: NavNode[], folders: FolderTree): NavNode[] {
  if (listed.length === 0) return folders.nodes;
  const seen = new Set(linksOf(listed).map(pageOf));
  const omitted = without(folders.nodes, (page) => seen.has(page) || toc.omits?.(page.file) === true);
  const isHome = (node: NavNode): boolean => !isGroup(node) && ['', locale.key].includes(pageOf(node)?.id ?? '/');
  const more = omitted.filter((node) => !isHome(node));
  return [
    // The site's title leads home, so that needs no tab of its own.
    ...(toc.isTabbed ? [] : omitted.filter(isHome)),
    ...listed,
    ...(more.length > 0 ? [{ label: locale.labels.more, children: more }] : []),
  ];
}

function without(nodes: NavNode[], isListed: (page: Page) => boolean): NavNode[] {
  return nodes.flatMap((node): NavNode[] => {
    const page = pageOf(isGroup(node) ? node.landing : node);
    const isGone = page !== undefined && (isListed(page) || (page.generated === true && isGroup(node)));
    if (!isGroup(node)) return isGone ? [] : [node];
    const landing = isGone ? undefined : node.landing;
    const children = without(node.children, isListed);
    if (children.length + Number(Boolean(landing)) > 1) return [{ ...node, landing, children }];
    return landing ? [{ ...landing, label: page && isIndex(page.path) ? node.label : landing.label }] : children;
  });
}
