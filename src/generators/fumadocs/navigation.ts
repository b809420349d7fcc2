import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { humanize } from '../../text/humanize.ts';
import { asBoolean, asList, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf } from '../../text/paths.ts';
import type { NavigationRequest } from '../existing-site.ts';
import { PageTree } from '../shared/page-tree.ts';
import { asTabs, groupUnderSeparators, type Separator, type Toc, type TocItem } from '../toc.ts';

/** Either may have an icon in brackets in front. */
const SEPARATOR = /^---(?:\[[^\]]*\])?(.*?)(?:---)?$/;
const LINK = /^(?:external:)?(?:\[[^\]]*\])?\[([^\]]+)\]\((.+)\)$/;

/** Follows each folder's `meta.json`. The folders that it marks as roots are tabs. */
export function readNavigation(
  repo: Repository,
  docs: string,
  { pages, locale, problems }: NavigationRequest,
): Omit<Toc, 'file' | 'folder'> {
  const tree = new PageTree(pages);
  const tabs: TocItem[] = [];
  const fileOf = (folder: string): string => {
    const own = joinPath(docs, folder, `meta.${locale}.json`);
    return repo.isFile(own) ? own : joinPath(docs, folder, 'meta.json');
  };
  const metaOf = (folder: string): Record<string, unknown> => readDataFile(repo, fileOf(folder), problems) ?? {};

  const entryOf = (path: string, above: string[]): TocItem[] => {
    if (tree.namesIn(path).length === 0 || above.includes(path))
      return tree.page(path) ? [{ file: tree.page(path)?.file }] : [];
    const { title, root, defaultOpen } = metaOf(path);
    const index = tree.page(joinPath(path, 'index')) ?? tree.page(path);
    const label = asText(title) ?? index?.title ?? humanize(nameOf(path).replace(/^\((.*)\)$/, '$1'));
    const children = itemsOf(path, above);
    if (root !== true)
      return [
        {
          label,
          file: index?.file,
          collapsed: !asBoolean(defaultOpen),
          children: children.filter(({ file }) => !file || file !== index?.file),
        },
      ];
    tabs.push({ label, children });
    return [];
  };
  const itemsOf = (folder: string, above: string[]): TocItem[] => {
    const { pages: listed = ['...'] } = metaOf(folder);
    const names = asList(listed);
    const taken = new Set(names.map((name) => joinPath(name.replace(/^(!|\.\.\.)/, ''))));
    const rest = tree.namesIn(folder).filter((name) => !taken.has(name));
    const trail = [...above, folder];
    const entries = names.flatMap((name): (TocItem | Separator)[] => {
      const [, label, link] = LINK.exec(name) ?? [];
      if (link) return [{ label, link, at: { file: fileOf(folder), line: 1 } }];
      if (SEPARATOR.test(name)) return [{ separator: SEPARATOR.exec(name)?.[1] }];
      if (name === '...' || name === 'z...a')
        return (name === '...' ? rest : rest.toReversed()).flatMap((other) => entryOf(joinPath(folder, other), trail));
      const path = joinPath(folder, name.replace(/^\.\.\./, ''));
      if (name.startsWith('...')) return trail.includes(path) ? [] : itemsOf(path, trail);
      return name.startsWith('!') ? [] : entryOf(path, trail);
    });
    return groupUnderSeparators(entries);
  };

  const rest = itemsOf('', []);
  return { ...asTabs([{ label: asText(metaOf('').title) ?? 'Docs', children: rest }, ...tabs]), omits: () => true };
}
