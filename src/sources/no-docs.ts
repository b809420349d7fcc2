// Why there is nothing to publish. Each text continues a sentence about the `docs` input.
import type { Problem } from '../report/problem.ts';
import { didYouMean, nearest } from '../report/suggest.ts';
import type { Repository } from '../repository/repository.ts';
import { submoduleOf, type Submodule } from '../repository/submodules.ts';
import { joinPath, parentOf } from '../text/paths.ts';
import { CHECK_OUT_SUBMODULES } from './checkout.ts';

export function whyNotAFolder(repo: Repository, folder: string, submodules: Submodule[]): string {
  if (repo.kind(folder) === 'forbidden') return 'is outside the repository. Name a folder inside it.';
  if (repo.isFile(folder)) return 'is a file. Name the folder that holds the pages.';
  if (repo.list('').size === 0) return 'does not exist, and the repository is empty. Run actions/checkout first.';
  if (submoduleOf(submodules, folder)?.isCheckedOut === false)
    return `is in a submodule that is not checked out. ${CHECK_OUT_SUBMODULES}.`;
  const siblings = [...repo.list(parentOf(folder))].filter(([, kind]) => kind === 'folder');
  const suggestion = nearest(
    folder,
    siblings.map(([name]) => joinPath(parentOf(folder), name)),
  );
  return `does not exist. Name a folder of the repository.${didYouMean(suggestion)}`;
}

/** `losses` may tell where the pages are. */
export function whyNoPages(hasExclude: boolean, configFile: string | undefined, losses: Problem[]): string {
  const checks = [...(hasExclude ? ['"exclude"'] : []), ...(configFile ? [`what ${configFile} leaves out`] : [])];
  const fix = checks.length > 0 ? `Check ${checks.join(' and ')}` : 'Add a .md file';
  const reasons = losses.map(({ message }) => message);
  return [`holds no Markdown pages. ${fix}, or name the folder that has them.`, ...reasons].join(' ');
}
