import type { Problem } from '../report/problem.ts';
import { filesBelow } from '../repository/listing.ts';
import type { Repository } from '../repository/repository.ts';
import type { Submodule } from '../repository/submodules.ts';
import { nameOf, within } from '../text/paths.ts';
import { likelyFolders } from './candidates.ts';
import { submoduleProblem } from './checkout.ts';
import type { Choice } from './choose.ts';
import type { Configured } from './existing-site.ts';
import { isBoilerplate, isForeign } from './folders.ts';
import type { DocsFiles } from './scan.ts';
import { isUnrendered, unrenderedProblems } from './unrendered.ts';

/** A docs folder as it was read. */
export interface Reading {
  choice: Choice;
  found: DocsFiles;
  sites: Configured[];
  submodules: Submodule[];
  isExcluded(file: string): boolean;
}

/** The pages that the site lacks. Where no folder was found, such pages in a likely one are the reason. */
export function findLosses(repo: Repository, { choice, found, sites, submodules, isExcluded }: Reading): Problem[] {
  const { docs, isRootOnly } = choice;
  const { usual, others } = likelyFolders(repo);
  const likely = isRootOnly ? [...usual, ...others] : [];
  const elsewhere = likely.flatMap((folder) => filesBelow(repo, folder, isExcluded).filter(isUnrendered));
  // A licence or a changelog at the root of a repository is not a part of its docs.
  const own = found.unrendered.filter((file) => docs !== '' || !isBoilerplate(file) || /^readme\./i.test(file));

  const folders = isRootOnly ? [...likely, ...sites.map(({ site }) => site.docs)] : [docs];
  const wouldHoldPages = (path: string): boolean =>
    folders.some((folder) => {
      const below = within(folder, path);
      if (below === undefined) return within(path, folder) !== undefined;
      // Where the whole repository is the docs, most submodules are other people's code.
      if (folder === '') return !below.split('/').some(isForeign);
      return !/(^|\/)(\.|_?themes?(\/|$))/.test(below) && nameOf(path) !== 'node_modules';
    });
  const missing = submodules.filter(
    ({ path, isCheckedOut }) => !isCheckedOut && wouldHoldPages(path) && !isExcluded(`${path}/`) && !isExcluded(path),
  );
  return [...unrenderedProblems([...own, ...elsewhere], found.pages), ...missing.map(submoduleProblem)];
}
