import type { Location, Problem } from '../report/problem.ts';
import type { Repository } from '../repository/repository.ts';
import type { Badge } from '../template/contract.ts';

/** An entry of a table of contents, as its author wrote it. */
export interface TocItem {
  label?: string;
  /** A path from the table's own folder, a URL of the site with a slash in front, or an outside URL. */
  link?: string;
  /** A page, by its path in the repository. */
  file?: string;
  /** The name that its generator knows a page by. */
  docId?: string;
  /** A folder whose entries go here. */
  directory?: string;
  children?: TocItem[];
  collapsed?: boolean;
  badge?: Badge;
  /** A page that lists the children, to be made at this URL. */
  index?: { url: string; title?: string; description?: string };
  /** Where it was written. By default, where its link is first found in the table's file. */
  at?: Location;
}

export interface Toc {
  file: string;
  /** The folder that its paths start from. */
  folder: string;
  /** With none, the folders give the sidebar. */
  items: TocItem[];
  /** The top-level items are separate sidebars, which show as tabs. */
  isTabbed?: boolean;
  /** The links of the header. One with children is a menu. */
  header?: TocItem[];
  /** Whether a page that it does not list was left out on purpose. Other such pages follow, under "More". */
  omits?(file: string): boolean;
}

/** Where to look for one language's table of contents. */
export interface TocSearch {
  repo: Repository;
  docs: string;
  /** The language's own folder, and then those of the whole site. */
  folders: string[];
  /** The files of the docs that describe the site. */
  files: string[];
  problems: Problem[];
}

/** Several sidebars as tabs, or else the only one. */
export function asTabs(sidebars: TocItem[]): Pick<Toc, 'items' | 'isTabbed'> {
  const filled = sidebars.filter(({ children = [] }) => children.length > 0);
  return filled.length > 1 ? { items: filled, isTabbed: true } : { items: filled[0]?.children ?? [] };
}

/** Opens the groups of the first `levels` levels, and closes those below. */
export function openTo(levels: number, items: TocItem[]): TocItem[] {
  return items.map((item) => ({
    ...item,
    collapsed: item.collapsed ?? levels <= 0,
    children: item.children && openTo(levels - 1, item.children),
  }));
}

/** A heading among entries, which a sidebar of ours shows as a group of those that follow it. */
export interface Separator {
  separator: string | undefined;
}

export function groupUnderSeparators(entries: (TocItem | Separator)[]): TocItem[] {
  const top: TocItem[] = [];
  let open = top;
  for (const entry of entries) {
    if (!('separator' in entry)) open.push(entry);
    else if (entry.separator) top.push({ label: entry.separator, collapsed: false, children: (open = []) });
    else open = top;
  }
  return top;
}

/** The pages that entries name by their files, in order. */
export function filesOf(items: TocItem[]): string[] {
  return items.flatMap(({ file, children = [] }) => [...(file === undefined ? [] : [file]), ...filesOf(children)]);
}
