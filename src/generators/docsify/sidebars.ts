import type { Repository } from '../../repository/repository.ts';
import { humanize } from '../../text/humanize.ts';
import { lineAt } from '../../text/lines.ts';
import { foldersAbove, joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import { isExternal, splitUrl } from '../../text/url.ts';
import type { SitePage } from '../existing-site.ts';
import { readLinkList } from '../shared/link-lists.ts';
import type { TocItem } from '../toc.ts';
import { followAlias, type Alias } from './aliases.ts';

/** Where routes start, and what they may stand for. */
export interface Routing {
  root: string;
  aliases: Alias[];
}

const flatten = (items: TocItem[]): TocItem[] => items.flatMap((item) => [item, ...flatten(item.children ?? [])]);
const pageKey = (link = ''): string => joinPath(link.replace(/(^|\/)README(\.md)?$|\.md$/, '$1'));

/** The entries of a sidebar or navbar, with links that start at the root. */
export function readLinks(repo: Repository, { root, aliases }: Routing, file: string): TocItem[] {
  const text = repo.text(file) ?? '';
  const exists = (path: string): boolean => repo.kind(path) !== undefined || repo.isFile(`${path}.md`);
  const fromRoot = (link: string): string => {
    const { path } = splitUrl(link);
    const route = `/${link.replace(/^\.?\//, '')}`;
    if (isExternal(link)) return link;
    if (followAlias(aliases, route) !== route) return followAlias(aliases, route);
    const isNear = !link.startsWith('/') && !exists(joinPath(root, path)) && exists(joinPath(parentOf(file), path));
    return isNear ? joinPath(within(root, parentOf(file)) ?? '', link) : link;
  };
  const convert = ({ link, children, ...item }: TocItem): TocItem => ({
    ...item,
    link: link && fromRoot(link),
    children: children?.map(convert),
    at: { file, line: lineAt(text, Math.max(0, text.indexOf(link ?? ''))) },
  });
  return readLinkList(text).map(convert);
}

/** The Markdown files that a sidebar's entries would mean. */
export function listedFiles(repo: Repository, routing: Routing, file: string): string[] {
  return flatten(readLinks(repo, routing, file))
    .flatMap(({ link }) => (link && !isExternal(link) ? splitUrl(link).path : []))
    .map((path) => joinPath(routing.root, path.replace(/\/$/, '/README').replace(/(\.md)?$/, '.md')));
}

/** A sidebar, with what each folder's own sidebar adds below that folder's entry, or else in a group at the end. */
export function readSidebars(
  repo: Repository,
  routing: Routing,
  top: string,
  name: string,
  pages: SitePage[],
): TocItem[] {
  const items = readLinks(repo, routing, joinPath(top, name));
  const folders = new Set(pages.flatMap(({ file }) => [...foldersAbove(file), parentOf(file)]));
  for (const folder of [...folders].filter((item) => item !== top && within(top, item)).toSorted()) {
    const path = within(routing.root, folder) ?? folder;
    const route = `/${joinPath(path, name)}`;
    if (!repo.isFile(joinPath(folder, name)) || followAlias(routing.aliases, route) !== route) continue;
    const listed = new Map(flatten(items).flatMap((item) => (item.link ? [[pageKey(item.link), item] as const] : [])));
    const unlisted = (item: TocItem): TocItem[] => {
      const children = item.children?.flatMap(unlisted) ?? [];
      if (item.link && listed.has(pageKey(item.link))) return children;
      return item.link || children.length > 0 ? [{ ...item, children }] : [];
    };
    const children = readLinks(repo, routing, joinPath(folder, name)).flatMap(unlisted);
    const parent = listed.get(path);
    if (parent) parent.children = [...(parent.children ?? []), ...children];
    else items.push({ label: humanize(nameOf(folder)), children });
  }
  return items;
}
