import type { Syntax } from '../markdown/dialects/dialect.ts';
import type { Repository } from '../repository/repository.ts';
import type { FoundSite } from './existing-site.ts';
import type { Toc, TocSearch } from './toc.ts';

/** All that we know of one tool that makes sites. It turns a repository's files into plain data, which the stages read. */
export interface Generator {
  /** As its users write it. */
  name: string;
  /** The site whose configuration lies in `folder` and says where the docs are. */
  configuredIn?(repo: Repository, folder: string): FoundSite | undefined;
  /** The site that the files around a docs folder show it to belong to. */
  recognise?(repo: Repository, docs: string): FoundSite | undefined;
  conventions?: Conventions;
  syntax?: Syntax;
}

/** A generator's files that cannot be mistaken, and so count in any repository. */
export interface Conventions {
  /** Where a project in `folder` keeps its pages, if that is further down. */
  docsIn?(folder: string): string;
  /** Whether a file describes the site, and is no part of it. */
  describesSite?(repo: Repository, file: string): boolean;
  /** Whether a file or folder holds its templates or output. */
  isInternal?(repo: Repository, file: string): boolean;
  /** The names of the files that label and order the folder that they are in. */
  folderFiles?: string[];
  /** The folders whose files a `/path` may mean. */
  staticFolders?(docs: string): string[];
  findToc?(search: TocSearch): Toc | undefined;
}
