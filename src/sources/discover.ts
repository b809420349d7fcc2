import type { ExistingSite } from '../generators/existing-site.ts';
import { CONVENTIONS } from '../generators/index.ts';
import type { Mistakes } from '../options/mistakes.ts';
import type { Options } from '../options/parse.ts';
import { checkPageSize } from '../report/limits.ts';
import type { Repository } from '../repository/repository.ts';
import { readSubmodules, type Submodule } from '../repository/submodules.ts';
import { isCodePage, isIndex, isNotebook, isPage, stemOf } from '../text/file-types.ts';
import { joinPath, parentOf, within } from '../text/paths.ts';
import { attachedAround, findAttached, type AttachedFolder } from './attached.ts';
import { USUAL_FOLDERS } from './candidates.ts';
import { chooseDocs, namedChoice } from './choose.ts';
import { matchExcluded } from './exclude.ts';
import { findConfigured, findGenerators, mergeFindings, passedOverFaults } from './existing-site.ts';
import { HintFiles } from './hint-files.ts';
import { findLosses } from './losses.ts';
import { whyNoPages, whyNotAFolder } from './no-docs.ts';
import { scan, type DocsFiles, type Filter } from './scan.ts';
import { placeTranslations } from './translations.ts';
import { governingSites, matchVisibility, matchWithheld, type VisibilityOf, type WithheldBy } from './withheld.ts';

/** The files that make the site. */
export interface Sources extends DocsFiles {
  /** The root README, when it is the home page. It is among `pages`. */
  home?: string;
  /** The README gives way to a page that the existing site has at its root. */
  isHomeOptional: boolean;
  /**
   * Whether a file is not copied even if a page uses it: by `exclude`, as only for previews, as withheld, or as the
   * source of a page, which may prove to be a draft.
   */
  isExcluded(file: string): boolean;
  /** Whether the project's own code may run: its MDX, and its React and Vue components. */
  runsCode: boolean;
  withheldBy: WithheldBy;
  visibilityOf: VisibilityOf;
  /** Whether a file is here only because `drafts` is on, for a reason other than its front matter. */
  isPreview(file: string): boolean;
  /** Which folder was chosen and why, in whole sentences for the log and the summary. */
  choice: string;
  /** The path in the docs that a page stands for, where that is not its own. */
  places: ReadonlyMap<string, string>;
  /** The folder with a usual name that another was chosen over. */
  passedOver?: string;
  submodules: Submodule[];
  hints: HintFiles;
  /** The names of the generators that the docs are written for. */
  generators: string[];
  existing: ExistingSite;
  /** Folders whose files a `/path` may mean. */
  staticFolders: string[];
  /** The files of those folders that their generator would publish unasked, each with its path in the site. */
  staticFiles: [file: string, path: string][];
  /** The folders of `static_files`. Nothing else here holds their files. */
  attached: AttachedFolder[];
}

/** Finds the docs folder and lists what it holds. */
export function discover(
  repo: Repository,
  options: Options,
  mistakes: Mistakes,
  attached = findAttached(repo, options, mistakes),
): Sources | undefined {
  const readme = [...repo.list('').keys()].find(
    (name) => isPage(name) && !isNotebook(name) && stemOf(name).toLowerCase() === 'readme' && repo.isFile(name),
  );
  if (options.readme === 'true' && !readme) {
    mistakes.add('readme', 'true', 'needs a README.md at the root of the repository. Add one, or use "auto".');
  }
  const submodules = readSubmodules(repo);
  const named = options.docs === undefined ? undefined : repo.pathOf(options.docs);
  if (named !== undefined && repo.kind(named) !== 'folder')
    return mistakes.add('docs', options.docs ?? '', whyNotAFolder(repo, named, submodules));

  const isAttached = (file: string): boolean => attachedAround(attached, file) !== undefined;
  const sites = findConfigured(repo, named).filter(({ home }) => !isAttached(home));
  // What a tool made is never taken for the docs, however much Markdown it holds.
  const exclude = [
    ...options.exclude,
    ...attached.map(({ folder }) => `/${folder.replace(/[^\w/\P{ASCII}]/gu, '\\$&')}`),
  ];
  const choice = named === undefined ? chooseDocs(repo, { ...options, exclude }, sites) : namedChoice(named, sites);
  const { docs, configured } = choice;
  // All of such a folder is published, and so would be the drafts and the pages that its generator withholds.
  for (const { entry, folder } of attached) {
    const real = repo.kind(folder) === 'folder' ? repo.real(folder) : folder;
    const held = [docs, ...sites.map(({ site }) => site.docs)].find((item) => within(real, item) !== undefined);
    if (held !== undefined)
      return mistakes.add('static_files', entry, `holds the sources in ${held}. Name the folder that a build writes.`);
  }
  const findings = findGenerators(repo, docs, configured);
  const existing = mergeFindings(docs, findings);
  const governing = governingSites(
    repo,
    existing,
    configured !== undefined,
    sites.map(({ site }) => site),
  );
  const withheldBy = matchWithheld(governing, options.drafts);
  const withheldWithoutDrafts = matchWithheld(governing, false);
  const hints = new HintFiles(repo);
  const matches = matchExcluded(docs, options.exclude);
  const isExcluded = (file: string): boolean =>
    matches(file) || (!options.drafts && !file.endsWith('/') && hints.isDevOnly(file, docs));
  const filter: Filter = {
    isExcluded: (file) => isAttached(file) || isExcluded(file),
    isWithheld: (file) => withheldBy(file) !== undefined,
  };
  const isLeftOut = (file: string): boolean => filter.isExcluded(file) || filter.isWithheld(file);
  const found = scan(repo, docs, filter, !choice.isRootOnly);
  const losses = [...choice.problems, ...findLosses(repo, { choice, found, sites, submodules, isExcluded: isLeftOut })];

  // A generator withholds the file of a page that is code, as it does any source.
  const placed = [...(existing.places?.keys() ?? [])].filter(
    (file) => repo.isFile(file) && !(isCodePage(file) ? filter.isExcluded(file) : isLeftOut(file)),
  );
  for (const file of placed) checkPageSize(file, repo.size(file));
  const pages = [...new Set([...found.pages, ...placed])].filter(
    (page) => page !== readme || options.readme !== 'false',
  );
  if (pages.length === 0) {
    const doubts = existing.problems.filter(({ code }) => code === 'withheld' || code === 'too-costly');
    const why = whyNoPages(options.exclude.length > 0, existing.configFile, [...doubts, ...losses]);
    return mistakes.add('docs', options.docs ?? USUAL_FOLDERS.join(', '), why);
  }
  const hasIndex = pages.some((page) => parentOf(page) === docs && isIndex(page) && !isNotebook(page));
  const isWanted = (file: string): boolean =>
    options.readme === 'true' || (options.readme === 'auto' && !hasIndex && !(docs === '' && filter.isWithheld(file)));
  const home = readme && isWanted(readme) && !matchExcluded('', options.exclude)(readme) ? readme : undefined;
  if (home) checkPageSize(home, repo.size(home));
  const pageSources = new Set(pages);
  return {
    ...found,
    ...findStaticFiles(repo, existing, filter),
    attached,
    isExcluded: (file) => isExcluded(file) || pageSources.has(file) || withheldBy(file)?.withholdsUsedFiles === true,
    // Leaving out all of MDX was released as the way to run none of the project's code.
    runsCode: options.runCode && !matches(joinPath(docs, 'any/such.mdx')),
    withheldBy,
    visibilityOf: matchVisibility(governing, existing),
    isPreview: (file) =>
      options.drafts &&
      (hints.isDevOnly(file, docs) || (withheldWithoutDrafts(file) !== undefined && !withheldBy(file))),
    choice: choice.explanation,
    passedOver: choice.passedOver,
    generators: [...new Set(findings.map(({ generator }) => generator))],
    existing,
    places: existing.places ?? placeTranslations(docs, pages, options.lang ?? existing.identity.language),
    isHomeOptional: options.readme === 'auto' && home !== undefined && !pages.includes(home),
    submodules,
    pages: home && !pages.includes(home) ? [home, ...pages] : pages,
    home,
    hints,
    problems: [
      ...existing.problems.filter(({ file }) => !matches(file)),
      ...passedOverFaults(repo, sites, configured),
      ...found.problems,
      ...losses,
      ...attached.flatMap(({ problems }) => problems),
    ],
  };
}

function findStaticFiles(
  repo: Repository,
  { docs, servedFolders, servedFiles = [] }: ExistingSite,
  filter: Filter,
): Pick<Sources, 'staticFolders' | 'staticFiles'> {
  const staticFolders = [
    ...new Set([...servedFolders, ...CONVENTIONS.flatMap((conventions) => conventions.staticFolders?.(docs) ?? [])]),
  ].filter((folder) => repo.kind(folder) === 'folder');
  const staticFiles = staticFolders
    .filter((folder) => servedFolders.includes(folder))
    .flatMap((folder) =>
      scan(repo, folder, filter, true).files.map((file): [string, string] => [file, within(folder, file) ?? file]),
    );
  const others = servedFiles.filter(([file]) => !filter.isExcluded(file));
  return { staticFolders, staticFiles: [...others, ...staticFiles] };
}
