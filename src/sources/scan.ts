import { CONVENTIONS } from '../generators/index.ts';
import { checkPageSize, LIMITS, overLimit } from '../report/limits.ts';
import type { Problem } from '../report/problem.ts';
import { OUTPUT_RECORD } from '../repository/output-record.ts';
import type { Repository } from '../repository/repository.ts';
import { isMedia, isPage } from '../text/file-types.ts';
import { joinPath, within } from '../text/paths.ts';

/** What a docs folder holds, as repository paths. */
export interface DocsFiles {
  docs: string;
  pages: string[];
  /** Published as they are, linked or not. */
  files: string[];
  /** Files that shape the navigation, and are not published. */
  navigation: string[];
  problems: Problem[];
}

/** Our own files that describe the site, and are no part of it. */
const OWN_FILES = /^(_(section|metadata)\.(json|ya?ml)|.+\.meta\.json|.+\.link|placeholders\.json)$/;

/** Lists a folder, and with `deep` all folders below it. */
export function scan(repo: Repository, docs: string, isExcluded: (file: string) => boolean, deep: boolean): DocsFiles {
  const result: DocsFiles = { docs, pages: [], files: [], navigation: [], problems: [] };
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
        if (deep && !loops && !isExcluded(`${file}/`) && !repo.isFile(joinPath(file, OUTPUT_RECORD)))
          walk(file, [...ancestors, real]);
      } else if (isExcluded(file)) {
        continue;
      } else if (kind === 'forbidden') {
        const message = 'This symbolic link leads out of the repository or to a secret, so it is not published.';
        if (deep || isPage(name)) result.problems.push({ code: 'unsafe-path', file, line: 1, message });
      } else if (OWN_FILES.test(name) || CONVENTIONS.some(({ describesSite }) => describesSite?.(repo, file))) {
        result.navigation.push(file);
      } else if (isPage(name)) {
        checkPageSize(file, repo.size(file));
        if (result.pages.push(file) > LIMITS.pages) throw overLimit(file, `takes the docs past ${LIMITS.pages} pages`);
      } else if (deep && (docs !== '' || isDocument(file))) {
        result.files.push(file);
      }
    }
  };
  walk(docs, [repo.real(docs)]);
  return result;
}

/** When the whole repository is the docs folder, its source code stays off the site. */
function isDocument(file: string): boolean {
  return isMedia(file) || /\.pdf$/i.test(file) || file.startsWith('.well-known/');
}
