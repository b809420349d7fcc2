import { CONVENTIONS } from '../generators/index.ts';
import type { Toc, TocItem } from '../generators/toc.ts';
import { isNotFound, type Page } from '../pages/site-map.ts';
import { findTarget, type Target } from '../pages/targets.ts';
import { isIndex, PAGE_EXTENSIONS } from '../text/file-types.ts';
import { lineAt } from '../text/lines.ts';
import { folderId } from '../text/page-ids.ts';
import { joinPath } from '../text/paths.ts';
import { encodePath, isExternal, makeInert, pageHref, runsCode, splitUrl } from '../text/url.ts';
import type { NavContext } from './context.ts';
import type { FolderTree } from './folders.ts';
import { isGroup, linksOf, pageLink, pageOf, urlLink, type NavLink, type NavNode } from './model.ts';

/** The table of contents that the docs already have, if any. A language's own comes before the site's. */
export function findToc({ repo, sources, map, locale }: NavContext): Toc | undefined {
  const { docs, existing, navigation: files } = sources;
  const folders = [locale.folder, map.locales[0].folder, ''].map((folder) => joinPath(docs, folder));
  const search = { repo, docs, folders, files, problems: map.problems };
  return CONVENTIONS.reduce((toc, conventions) => toc ?? conventions.findToc?.(search), existing.toc);
}

/** The navigation that a table of contents gives, followed by the pages that it leaves out. */
export function tocTree(context: NavContext, toc: Toc, folders: FolderTree): NavNode[] {
  const convert = (item: TocItem): NavNode[] => {
    // A group's label is not that of the document that it links to.
    const link = linkOf(context, toc, item.docId && item.children ? { docId: item.docId } : item);
    const target = pageOf(link);
    // A link to a folder with no page of its own asks for the folder's entries.
    const directory = item.directory ?? (target?.generated && !item.children?.length ? target.path : undefined);
    const children = [
      ...(item.children ?? []).flatMap(convert),
      ...(directory === undefined ? [] : (folders.folder(directory) ?? [])),
    ];
    if (children.length === 0) return link ? [link] : [];
    const label = item.label ?? link?.label;
    return label ? [{ label, landing: link, children, collapsed: item.collapsed }] : children;
  };
  const listed = toc.items.flatMap(convert);
  if (listed.length === 0) return folders.nodes;

  const seen = new Set(linksOf(listed).map(pageOf));
  const omitted = without(folders.nodes, (page) => seen.has(page));
  const isHome = (node: NavNode): boolean =>
    !isGroup(node) && ['', context.locale.key].includes(pageOf(node)?.id ?? '/');
  const more = omitted.filter((node) => !isHome(node));
  return [
    ...omitted.filter(isHome),
    ...listed,
    ...(more.length > 0 ? [{ label: context.locale.labels.more, children: more }] : []),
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

/** What an entry names in the repository. */
export function targetOf(context: NavContext, toc: Toc, { link, docId }: TocItem): Target | undefined {
  const { map } = context;
  const written = link ?? docId;
  if (written === undefined || isExternal(written)) return undefined;
  const page =
    docId === undefined
      ? undefined
      : (map.byDocId.get(folderId(joinPath(map.locales[0].folder, docId))) ?? map.byDocId.get(folderId(docId)));
  if (page) return { kind: 'page', page };
  return findTarget(context, '', [joinPath(toc.folder, 'index')], splitUrl(written).path, true);
}

function linkOf(context: NavContext, toc: Toc, { label, link, docId }: TocItem): NavLink | undefined {
  const { repo, sources, map, locale, base } = context;
  const written = link ?? docId;
  if (written === undefined || runsCode(written)) return undefined;
  if (isExternal(written)) return urlLink(label ?? written, written);

  const { path, fragment } = splitUrl(written);
  const target = targetOf(context, toc, { link, docId });
  if (target?.kind === 'page') {
    const page = map.translation(target.page, locale);
    if (isNotFound(page)) return undefined;
    const isForeign = page !== target.page && !page.fallbackFor;
    if (fragment) return urlLink(label ?? page.title, makeInert(`${pageHref(base, page.id)}#${fragment}`));
    return pageLink(page, isForeign ? undefined : label);
  }
  const asset =
    target && sources.files.includes(target.file)
      ? target.file.slice(sources.docs ? sources.docs.length + 1 : 0)
      : undefined;
  if (asset) return urlLink(label ?? written, `${base}/${encodePath(asset)}`);
  // A draft or an excluded page is left out on purpose.
  const exists =
    target ?? PAGE_EXTENSIONS.some((extension) => repo.isFile(joinPath(toc.folder, `${path}.${extension}`)));
  if (!exists) {
    const text = repo.text(toc.file) ?? '';
    const message = `"${written}" does not exist, so it is left out of the sidebar.`;
    map.problems.push({
      code: 'broken-link',
      file: toc.file,
      line: lineAt(text, Math.max(0, text.indexOf(written))),
      message,
    });
  }
  return undefined;
}
