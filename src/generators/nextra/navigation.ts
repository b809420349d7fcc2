import type { Repository } from '../../repository/repository.ts';
import { readScript } from '../../interpreter/read-script.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { humanize } from '../../text/humanize.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { NavigationRequest, SitePage } from '../existing-site.ts';
import { PageTree } from '../shared/page-tree.ts';
import { asTabs, groupUnderSeparators, type Separator, type Toc, type TocItem } from '../toc.ts';

interface Site {
  repo: Repository;
  docs: string;
  nameOf(page: SitePage): string;
}

const META = /^_meta(\.[\w-]+)?\.(json|[jt]sx?)$/;

/** Follows each folder's `_meta`. At the top, a folder of type `page` is a tab, and any other such entry is a link of the header. */
export function readNavigation(
  { repo, docs, nameOf }: Site,
  { pages, locale, problems }: NavigationRequest,
): Omit<Toc, 'file' | 'folder'> {
  const tree = new PageTree(pages, nameOf);
  const tabs: TocItem[] = [];
  const header: TocItem[] = [];

  const metaOf = (folder: string): Setting | undefined => {
    const files = [joinPath(docs, locale, folder), joinPath(docs, folder)].flatMap((home) =>
      [...repo.list(home).keys()].filter((name) => META.test(name)).map((name) => joinPath(home, name)),
    );
    // A language may have a file of its own beside the others'.
    const file = files.find((name) => name.includes(`_meta.${locale || 'en'}`)) ?? files[0];
    return file === undefined ? undefined : readScript(repo, file, problems);
  };
  const itemsOf = (folder: string, inherited?: Setting): TocItem[] => {
    const meta = inherited?.kind === 'dictionary' ? inherited : metaOf(folder);
    if (meta?.kind === 'unknown') meta.data();
    const names = new Set([...(meta?.keys() ?? []), ...tree.namesIn(folder)].filter((name) => name !== '*'));
    const entries = [...names].flatMap((name): (TocItem | Separator)[] => {
      const own = meta?.get(name);
      const written = own?.peek();
      const {
        type,
        title = written,
        display,
        href,
        items,
        theme,
      } = { ...asRecord(meta?.get('*').peek()), title: undefined, ...asRecord(written) } as Record<string, unknown>;
      const path = joinPath(folder, name);
      const page = tree.page(path) ?? tree.page(joinPath(path, 'index'));
      const label = asText(title) ?? asText(page?.frontMatter.sidebarTitle);
      if (display === 'hidden') return [];
      if (type === 'separator') return [{ separator: label }];
      const children = itemsOf(path, type === 'menu' ? undefined : own?.get('items')).filter(
        ({ file }) => file === undefined || file !== page?.file || type === 'page',
      );
      if (type === 'menu') {
        const links = Object.entries(asRecord(items)).map(([key, item]) => ({
          label: asText(asRecord(item).title) ?? humanize(key),
          link: asText(asRecord(item).href) ?? `/${joinPath(path, key)}`,
        }));
        header.push({ label, children: links });
        if (children.length > 0) tabs.push({ label, children });
        return [];
      }
      if (display === 'children') return children;
      const item: TocItem =
        children.length > 0
          ? {
              label: label ?? humanize(name),
              file: type === 'page' ? undefined : page?.file,
              children,
              collapsed: asRecord(theme).collapsed as boolean | undefined,
            }
          : { label, file: page?.file, link: page ? undefined : asText(href) };
      if (type !== 'page') return [item];
      (children.length > 0 ? tabs : header).push(item);
      return [];
    });
    return groupUnderSeparators(entries);
  };

  const rest = itemsOf('');
  return { ...asTabs([{ label: 'Docs', children: rest }, ...tabs]), header, omits: () => true };
}
