import type { Syntax } from '../markdown/dialects/dialect.ts';
import type { Hints } from '../markdown/hints.ts';
import type { Problem } from '../report/problem.ts';
import type { Repository } from '../repository/repository.ts';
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

/** The site that a project has today. */
export interface ExistingSite {
  docs: string;
  /** The file that configures it. */
  configFile?: string;
  /** `language` is a BCP 47 tag, as far as its author wrote one. */
  identity: { title?: string; description?: string; language?: string };
  /** Whether its generator would publish a file of the docs. A path that ends in a slash asks about any file below it. */
  publishes(file: string): boolean;
  /** Whether a file that it does not publish still shows in its previews, as a draft. */
  previews?(file: string): boolean;
  /** Whether a file stays withheld when a published page uses it. A generator that bundles such files publishes them. */
  withholdsUsedFiles?: boolean;
  /** What could not be read or carried over. */
  problems: Problem[];
  toc?: Toc;
  /** Folders whose files are all published, from the root of the site. */
  servedFolders: string[];
  /** Whether a relative link may also start at the top of the docs. */
  linksFromTop: boolean;
  /** Whether its heading ids differ from github.com's, so that links to them were written otherwise. */
  hasOwnAnchors: boolean;
  /** The URL below the base of the page at `path` in the docs, where that is not the one that its path gives. */
  urlOf(path: string, hints: Hints): string | undefined;
}

/** What a generator leaves out is as on github.com. */
export type FoundSite = Pick<ExistingSite, 'docs'> & Partial<ExistingSite>;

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
