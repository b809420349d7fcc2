import { filesIn, foldersBelow } from '../repository/listing.ts';
import type { Repository } from '../repository/repository.ts';
import { isPage, stemOf } from '../text/file-types.ts';
import { tally } from '../text/tally.ts';

const FOREIGN =
  /^([._].*|(.*[-_.])?(tests?|testing|testdata|testsuite|e2e|fixtures?|examples?|samples?|demos?|templates?|starters?|playgrounds?)|(test|example|sample|demo|template|starter|fixture)s?[-_.].*|example[-_]?sites?|.*\{\{.*|node_modules|bower_components|site-packages|venv|vendor(ed)?|third[-_]?party|3rd[-_]?party|externals?|extern|deps|themes?|archetypes|skeleton|scaffolds?|boilerplate|bench(marks?)?|dist|target)$/i;

const BOILERPLATE =
  /^(readme|change(log|s)|history|news|licen[cs]e|copying|notice|authors|contribut(ing|ors)|code[-_]of[-_]conduct|security|support|governance|maintainers|agents|claude)\b/i;

/** Whether a folder's name shows tests, examples, templates or other people's code, and so not the project's docs. */
export function isForeign(name: string): boolean {
  return FOREIGN.test(name);
}

/** Whether a page is one that any repository or package has, docs or not. */
export function isBoilerplate(file: string): boolean {
  return BOILERPLATE.test(stemOf(file));
}

/** The project's own folder with the most pages, or the one inside it that holds nearly all of them. */
export function largestFolder(
  repo: Repository,
  isLeftOut: (file: string) => boolean,
): { docs: string; pages: number } | undefined {
  const pages = foldersBelow(repo, '', 5, (name) => !isForeign(name))
    .slice(1)
    .flatMap((folder) => filesIn(repo, folder))
    .filter((file) => isPage(file) && !isBoilerplate(file) && !isLeftOut(file));
  let best: { docs: string; pages: number } | undefined;
  for (let depth = 1; ; depth++) {
    const deeper = pages.map((file) => file.split('/')).filter((segments) => segments.length > depth);
    const [largest] = tally(deeper.map((segments) => segments.slice(0, depth).join('/'))).map(([docs, times]) => ({
      docs,
      pages: times,
    }));
    if (!largest || (best && largest.pages < best.pages * 0.9)) return best;
    best = largest;
  }
}
