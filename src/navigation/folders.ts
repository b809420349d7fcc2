import { isIndex } from '../sources/file-types.ts';
import { humanize } from '../sources/humanize.ts';
import { joinPath, within } from '../sources/repository.ts';
import type { Page } from '../sources/site-map.ts';
import type { NavNode } from './model.ts';

const natural = new Intl.Collator('en', { numeric: true });

/** The sidebar that follows the folders: by `order`, and then by name. */
export function folderTree(pages: Page[], folder = ''): NavNode[] {
  const members = new Map<string, Page[]>();
  for (const page of pages) {
    const name = within(folder, page.path)?.split('/')[0];
    if (name) members.set(name, [...(members.get(name) ?? []), page]);
  }
  return [...members]
    .map(([name, inside]) => {
      const page = inside.find(({ path }) => path === joinPath(folder, name));
      const node: NavNode = page
        ? { label: page.title, target: page }
        : { label: humanize(name), children: folderTree(inside, joinPath(folder, name)) };
      return { name, node, order: page && isIndex(name) ? -Infinity : (page?.parsed.meta.order ?? Number.MAX_VALUE) };
    })
    .sort((a, b) => a.order - b.order || natural.compare(a.name, b.name))
    .map(({ node }) => node);
}
