import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { stemOf } from '../../text/file-types.ts';
import { asNumber, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import type { SitePage } from '../existing-site.ts';
import { isCategoryIndex, splitNumber } from './urls.ts';

export const CATEGORY_FILES = ['_category_.json', '_category_.yml', '_category_.yaml'];

export interface Doc {
  id: string;
  /** In its content's folder. */
  path: string;
  page: SitePage;
}

interface Entry {
  name: string;
  position?: number;
  item: unknown;
}

/** The items that Docusaurus generates for a folder, as they would be written in a sidebar. `root` holds the docs. */
export function autogenerate(
  repo: Repository,
  root: string,
  docs: Doc[],
  folder: string,
  problems: Problem[],
): unknown[] {
  const below = docs.filter(({ path }) => within(folder, path));
  const own = below.filter(({ path }) => parentOf(path) === folder);
  const names = new Set(
    below.filter((doc) => !own.includes(doc)).map(({ path }) => (within(folder, path) ?? '').replace(/\/.*/, '')),
  );
  const positionOf = ({ page, path }: Doc): number | undefined =>
    asNumber(page.frontMatter.sidebar_position) ?? splitNumber(stemOf(path)).position;

  const category = (name: string): Entry => {
    const path = joinPath(folder, name);
    const meta =
      CATEGORY_FILES.map((file) => readDataFile(repo, joinPath(root, path, file), problems)).find(Boolean) ?? {};
    const link = meta.link as { type?: unknown; id?: unknown } | null | undefined;
    const inside = below.filter((doc) => parentOf(doc.path) === path);
    const named =
      link?.type === 'doc'
        ? (inside.find(({ id }) => nameOf(id) === link.id) ?? docs.find(({ id }) => id === link.id))
        : undefined;
    const index = link === undefined ? inside.find((doc) => isCategoryIndex(doc.path)) : named;
    const label =
      asText(meta.label) ??
      asText(index?.page.frontMatter.sidebar_label) ??
      index?.page.title ??
      splitNumber(name).name;
    const items = autogenerate(
      repo,
      root,
      below.filter((doc) => doc !== index),
      path,
      problems,
    );
    return {
      name,
      position:
        asNumber(meta.position) ??
        (index && asNumber(index.page.frontMatter.sidebar_position)) ??
        splitNumber(name).position,
      item: { ...meta, type: 'category', label, link: index ? { type: 'doc', id: index.id } : link, items },
    };
  };
  const entries: Entry[] = [
    ...own.map((doc) => ({ name: nameOf(doc.path), position: positionOf(doc), item: doc.id })),
    ...[...names].map(category),
  ];
  const rank = ({ position }: Entry): number => position ?? Number.MAX_SAFE_INTEGER;
  return entries.sort((a, b) => rank(a) - rank(b) || (a.name < b.name ? -1 : 1)).map(({ item }) => item);
}
