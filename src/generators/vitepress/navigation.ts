import { locationOf } from '../../interpreter/plain-data.ts';
import { humanize } from '../../text/humanize.ts';
import { asBoolean, asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath, nameOf } from '../../text/paths.ts';
import { isExternal } from '../../text/url.ts';
import type { SitePage } from '../existing-site.ts';
import { routeFinder } from '../shared/routes.ts';
import type { Toc, TocItem } from '../toc.ts';

/** One language's `sidebar` and `nav`, as plain data. */
interface Menus {
  sidebar?: unknown;
  nav?: unknown;
}

/** A sidebar for each path makes tabs, named by the links of `nav` that lead there. VuePress' spelling is read too. */
export function readNavigation({ sidebar, nav }: Menus, pages: SitePage[]): Omit<Toc, 'file' | 'folder'> {
  const find = routeFinder(pages);
  const read = (value: unknown, above: string): TocItem[] => {
    if (Array.isArray(value)) return value.flatMap((item) => read(item, above));
    if (value === undefined || typeof value === 'boolean' || value === 'auto') return [];
    const item: Record<string, unknown> = typeof value === 'string' ? { link: value || './' } : asRecord(value);
    const base = asText(item.base ?? item.prefix) ?? above;
    const written = asText(item.link ?? item.path);
    const isWhole =
      written === undefined || isExternal(written) || (typeof value === 'string' && written.startsWith('/'));
    const link = isWhole ? written : `/${joinPath(base + written)}`;
    const target = link && !isExternal(link) ? find(link.replace(/README(\.md)?$/, '')) : undefined;
    const label = asText(asText(item.text ?? item.title)?.replace(/<[^>]*>/g, ''));
    const children = (item.items ?? item.children) === undefined ? undefined : read(item.items ?? item.children, base);
    const at = isRecord(value) ? locationOf(value) : undefined;
    return [
      {
        label,
        ...(target && !target.fragment ? { file: target.file } : { link }),
        children,
        collapsed: asBoolean(item.collapsed) ?? false,
        at,
      },
    ];
  };
  const links = [nav].flat().map(asRecord);
  const written = isRecord(sidebar) ? Object.entries(sidebar) : [['/', sidebar] as const];
  // One sidebar is often given for several paths.
  const distinct = written.filter(
    ([, value], index) => written.findIndex(([, other]) => JSON.stringify(other) === JSON.stringify(value)) === index,
  );
  const tabs = distinct
    .map(([path, value]) => {
      const start = `/${joinPath(path)}`;
      const isOwn = ({ link }: Record<string, unknown>): boolean =>
        distinct.every(([other]) => other.length <= path.length || !String(link).startsWith(other)) &&
        String(link).startsWith(start);
      const own = links.find(isOwn);
      // VuePress' plain paths start at the sidebar's own.
      const children = read(value, JSON.stringify(value ?? '').includes('"link"') ? '' : `${start}/`);
      return { own, label: asText(own?.text) ?? humanize(nameOf(start) || 'docs'), children };
    })
    .filter(({ children }) => children.length > 0)
    .sort((a, b) => (a.own ? links.indexOf(a.own) : links.length) - (b.own ? links.indexOf(b.own) : links.length));
  const isTabbed = tabs.length > 1;
  return {
    items: isTabbed ? tabs.map(({ label, children }) => ({ label, children })) : (tabs[0]?.children ?? []),
    isTabbed,
    header: read(links, '').filter(({ label }) => label),
    omits: () => true,
  };
}
