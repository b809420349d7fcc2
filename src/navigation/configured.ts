import type { SidebarItem } from '../options/config-file.ts';
import { isNotFound, type Page } from '../pages/site-map.ts';
import { lineAt } from '../text/lines.ts';
import { idFromSlug, stockId } from '../text/page-ids.ts';
import { joinPath, within } from '../text/paths.ts';
import { isExternal, makeInert, splitUrl } from '../text/url.ts';
import type { NavContext } from './context.ts';
import type { FolderTree } from './folders.ts';
import { isGroup, pageLink, urlLink, type NavNode } from './model.ts';

/** Reads `sidebar` from the config `file`, in Starlight's syntax of today or with `autogenerate` on a group. */
export function configuredTree(
  context: NavContext,
  file: string,
  sidebar: SidebarItem[],
  folders: FolderTree,
): NavNode[] {
  const { repo, sources, map, locale, base } = context;
  const byStockId = new Map(map.pages.map((page) => [stockId(page.path), page]));
  const pageAt = (slug: string): Page | undefined =>
    map.byId.get(idFromSlug(joinPath(locale.key, slug))) ?? byStockId.get(stockId(joinPath(locale.folder, slug)));
  const missing = (written: string): NavNode[] => {
    const text = repo.text(file) ?? '';
    const line = lineAt(text, Math.max(0, text.indexOf(`"${written}"`)));
    const isLeftOut = repo.find(joinPath(sources.docs, `${written}.md`)) !== undefined;
    if (!isLeftOut)
      map.problems.push({
        code: 'broken-link',
        file,
        line,
        message: `"${written}" does not exist, so it is left out of the sidebar.`,
        cause: written,
      });
    return [];
  };

  const convert = (item: SidebarItem): NavNode[] => {
    const label = item.translations?.[locale.lang] ?? item.label;
    const { badge, attrs, autogenerate, collapsed = false } = item;
    if (item.items ?? autogenerate) {
      const generated = autogenerate ? (folders.folder(autogenerate.directory) ?? missing(autogenerate.directory)) : [];
      const children = [...(item.items ?? []).flatMap(convert), ...generated.map((node) => withSettings(node, item))];
      return label === undefined || children.length === 0 ? children : [{ label, badge, collapsed, children }];
    }
    const written = item.link ?? item.slug ?? '';
    if (isExternal(written)) return [{ ...urlLink(label ?? written, written, attrs), badge }];
    const { path, suffix } = splitUrl(written);
    const page = pageAt(path) ?? pageAt(within(base, path) ?? path);
    if (page && isNotFound(page)) return [];
    if (page && !suffix)
      return [{ ...pageLink(page, label), badge: badge ?? page.hints.badge, attrs: { ...page.hints.attrs, ...attrs } }];
    const url = (within(base, path) ?? path).replace(/^\/+/, '');
    const other = page ? undefined : (map.others.at(url) ?? map.others.of(joinPath(path)));
    if (other) return [{ label: label ?? written, target: other.href + makeInert(suffix), badge, attrs }];
    const isLacking = !page && (map.others.isAttachedUrl(url) || map.others.isAttachedPath(joinPath(path)));
    return item.link === undefined || isLacking
      ? missing(written)
      : [{ label: label ?? written, target: makeInert(`${base}/${written.replace(/^\//, '')}`), badge, attrs }];
  };
  return sidebar.flatMap(convert);
}

function withSettings(node: NavNode, item: SidebarItem): NavNode {
  if (!isGroup(node)) return { ...node, attrs: { ...item.autogenerate?.attrs, ...node.attrs } };
  const collapsed = item.autogenerate?.collapsed ?? item.collapsed ?? node.collapsed;
  return { ...node, collapsed, children: node.children.map((child) => withSettings(child, item)) };
}
