import type { Problem } from '../report/problem.ts';
import type { Repository } from '../repository/repository.ts';

/** An entry of a table of contents, as its author wrote it. */
export interface TocItem {
  label?: string;
  /** A path from the table's own folder, or a URL. */
  link?: string;
  /** The name that its generator knows a page by. */
  docId?: string;
  /** A folder whose entries go here. */
  directory?: string;
  children?: TocItem[];
  collapsed?: boolean;
}

export interface Toc {
  file: string;
  /** The folder that its paths start from. */
  folder: string;
  items: TocItem[];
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
