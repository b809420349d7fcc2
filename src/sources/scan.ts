import { CONVENTIONS } from '../generators/index.ts';
import { checkPageSize, LIMITS, overLimit } from '../report/limits.ts';
import { formatSize } from '../report/log.ts';
import type { Problem } from '../report/problem.ts';
import { OUTPUT_RECORD } from '../repository/output-record.ts';
import type { Repository } from '../repository/repository.ts';
import { isMedia, isNotebook, isPage } from '../text/file-types.ts';
import { joinPath, within } from '../text/paths.ts';
import { isUnrendered } from './unrendered.ts';

/** What a docs folder holds, as repository paths. */
export interface DocsFiles {
  docs: string;
  pages: string[];
  /** Published as they are, linked or not. */
  files: string[];
  /** Files that shape the navigation, and are not published. */
  navigation: string[];
  /** Pages in formats that are not rendered. */
  unrendered: string[];
  problems: Problem[];
}

/** What a scan leaves out. A path that ends in a slash asks about all of a folder. */
export interface Filter {
  isExcluded(file: string): boolean;
  /** A generator publishes none of the files that describe its site, so those are read all the same. */
  isWithheld(file: string): boolean;
}

/** Our own files that describe the site, and are no part of it. */
const OWN_FILES = /^(_(section|metadata)\.(json|ya?ml)|.+\.meta\.json|.+\.link|placeholders\.json)$/;

/** In the JSON of a notebook that is too large to parse, a line of any cell that would make a page a draft. */
const DRAFT_KEY = /(?:"|\\n)(?:(?:draft|devOnly)\W{1,9}(?:true|yes|on)|published\W{1,9}(?:false|no|off))\b/i;

/** Lists a folder, and with `deep` all folders below it. */
export function scan(repo: Repository, docs: string, { isExcluded, isWithheld }: Filter, deep: boolean): DocsFiles {
  const result: DocsFiles = { docs, pages: [], files: [], navigation: [], unrendered: [], problems: [] };
  const notebooks: string[] = [];
  let entries = 0;
  const walk = (folder: string, ancestors: string[]): void => {
    if (ancestors.length > LIMITS.folderDepth + 1)
      throw overLimit(folder, `is more than ${LIMITS.folderDepth} folders deep`);
    entries += repo.list(folder).size;
    if (entries > LIMITS.entries) throw overLimit(folder, `takes the docs past ${LIMITS.entries} files and folders`);
    for (const [name, kind] of repo.list(folder)) {
      const file = joinPath(folder, name);
      if ((name.startsWith('.') && name !== '.well-known') || name === 'node_modules') continue;
      if (CONVENTIONS.some(({ isInternal }) => isInternal?.(repo, file))) continue;
      if (kind === 'folder') {
        const real = repo.real(file);
        const loops = ancestors.some((ancestor) => within(real, ancestor) !== undefined);
        if (
          deep &&
          !loops &&
          !isExcluded(`${file}/`) &&
          !isWithheld(`${file}/`) &&
          !repo.isFile(joinPath(file, OUTPUT_RECORD))
        )
          walk(file, [...ancestors, real]);
      } else if (isExcluded(file)) {
        continue;
      } else if (kind === 'forbidden') {
        if ((deep || isPage(name)) && !isWithheld(file)) result.problems.push(forbiddenLink(file));
      } else if (OWN_FILES.test(name) || CONVENTIONS.some(({ describesSite }) => describesSite?.(repo, file))) {
        result.navigation.push(file);
      } else if (isWithheld(file)) {
        continue;
      } else if (isNotebook(name)) {
        const isLarge = repo.size(file) > LIMITS.pageBytes;
        const mayBeDraft = isLarge && DRAFT_KEY.test(repo.text(file) ?? '');
        if (isLarge) result.problems.push(largeNotebook(file, mayBeDraft));
        else notebooks.push(file);
        if (!mayBeDraft) result.files.push(file);
      } else if (isPage(name)) {
        checkPageSize(file, repo.size(file));
        if (result.pages.push(file) > LIMITS.pages) throw overLimit(file, `takes the docs past ${LIMITS.pages} pages`);
      } else {
        if (isUnrendered(name)) result.unrendered.push(file);
        if (deep && (docs !== '' || isDocument(file))) result.files.push(file);
      }
    }
  };
  walk(docs, [repo.real(docs)]);
  // Last, so that a Markdown page of the same name has the URL.
  return { ...result, pages: [...result.pages, ...notebooks] };
}

export function forbiddenLink(file: string): Problem {
  const message = 'This symbolic link leads out of the repository or to a secret, so it is not published.';
  return { code: 'unsafe-path', file, line: 1, message };
}

function largeNotebook(file: string, mayBeDraft: boolean): Problem {
  const result = mayBeDraft ? ' and may be a draft, so it is withheld' : ', so it can be downloaded but is not shown';
  const message = `This notebook is larger than ${formatSize(LIMITS.pageBytes)}${result}. Clear its largest outputs.`;
  return { code: mayBeDraft ? 'withheld' : 'notebook', file, line: 1, message };
}

/** When the whole repository is the docs folder, its source code stays off the site. */
function isDocument(file: string): boolean {
  return isMedia(file) || /\.pdf$/i.test(file) || file.startsWith('.well-known/');
}
