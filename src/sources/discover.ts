import type { ExistingSite } from '../generators/generator.ts';
import { CONVENTIONS } from '../generators/index.ts';
import type { Mistakes } from '../options/mistakes.ts';
import type { Options } from '../options/parse.ts';
import { checkPageSize } from '../report/limits.ts';
import type { Problem } from '../report/problem.ts';
import { didYouMean, nearest } from '../report/suggest.ts';
import type { Repository } from '../repository/repository.ts';
import { isIndex, isPage, stemOf } from '../text/file-types.ts';
import { joinPath, parentOf, within } from '../text/paths.ts';
import { matchExcluded } from './exclude.ts';
import { findConfigured, findGenerators, mergeFindings } from './existing-site.ts';
import { HintFiles } from './hint-files.ts';
import { scan, type DocsFiles } from './scan.ts';
import { placeTranslations } from './translations.ts';

/** The files that make the site. */
export interface Sources extends DocsFiles {
  /** The root README, when it is the home page. It is among `pages`. */
  home?: string;
  /** By `exclude`, or as only for previews. */
  isExcluded(file: string): boolean;
  /** Which folder was chosen and why, in whole sentences for the log and the summary. */
  choice: string;
  /** The path in the docs that a page stands for, where that is not its own. */
  places: ReadonlyMap<string, string>;
  hints: HintFiles;
  /** The names of the generators that the docs are written for. */
  generators: string[];
  existing: ExistingSite;
  /** Folders whose files a `/path` may mean. */
  staticFolders: string[];
  /** The files of those folders that their generator would publish unasked, each with its path in the site. */
  staticFiles: [file: string, path: string][];
}

const USUAL_FOLDERS = ['docs', 'doc', 'documentation'];

/** Finds the docs folder and lists what it holds. */
export function discover(repo: Repository, options: Options, mistakes: Mistakes): Sources | undefined {
  const readme = [...repo.list('').keys()].find(
    (name) => isPage(name) && stemOf(name).toLowerCase() === 'readme' && repo.isFile(name),
  );
  if (options.readme === 'true' && !readme) {
    mistakes.add('readme', 'true', 'needs a README.md at the root of the repository. Add one, or use "auto".');
  }
  const named = options.docs === undefined ? undefined : repo.pathOf(options.docs);
  if (named !== undefined && repo.kind(named) !== 'folder')
    return mistakes.add('docs', options.docs ?? '', whyNotAFolder(repo, named));

  const problems: Problem[] = [];
  const hints = new HintFiles(repo);
  const configured = findConfigured(repo, named, problems);
  const scanFolder = (docs: string, deep = true): DocsFiles & Pick<Sources, 'isExcluded'> => {
    const matches = matchExcluded(docs, options.exclude);
    const isExcluded = (file: string): boolean =>
      matches(file) || (!options.drafts && !file.endsWith('/') && hints.isDevOnly(file, docs));
    return { ...scan(repo, docs, isExcluded, deep), isExcluded };
  };
  let found = named === undefined ? undefined : scanFolder(named);
  if (!found) {
    for (const folder of defaultFolders(repo, configured?.site.docs))
      if (!found?.pages.length) found = scanFolder(folder);
    if (!found?.pages.length) found = scanFolder('', false);
  }

  const { docs } = found;
  const pages = found.pages.filter((page) => page !== readme || options.readme !== 'false');
  if (pages.length === 0) {
    const fix = options.exclude.length > 0 ? 'Check "exclude", or' : 'Add a .md file, or';
    return mistakes.add(
      'docs',
      options.docs ?? USUAL_FOLDERS.join(', '),
      `holds no Markdown pages. ${fix} name the folder that has them.`,
    );
  }
  const hasIndex = pages.some((page) => parentOf(page) === docs && isIndex(page));
  const wanted = options.readme === 'true' || (options.readme === 'auto' && !hasIndex);
  const home = wanted && readme && !matchExcluded('', options.exclude)(readme) ? readme : undefined;
  if (home) checkPageSize(home, repo.size(home));
  const findings = findGenerators(repo, docs, configured);
  const existing = mergeFindings(docs, findings);
  const staticFolders = [
    ...new Set(CONVENTIONS.flatMap((conventions) => conventions.staticFolders?.(docs) ?? [])),
  ].filter((folder) => repo.kind(folder) === 'folder');
  const { isExcluded } = found;
  const staticFiles = staticFolders
    .filter((folder) => existing.servedFolders.includes(folder))
    .flatMap((folder) =>
      scan(repo, folder, isExcluded, true).files.map((file): [string, string] => [file, within(folder, file) ?? file]),
    );
  return {
    ...found,
    choice: `The docs are in ${docs || 'the root folder'}.`,
    generators: findings.map(({ generator }) => generator),
    existing,
    places: placeTranslations(docs, pages, options.lang ?? existing.identity.language),
    staticFolders,
    staticFiles,
    pages: home && !pages.includes(home) ? [home, ...pages] : pages,
    home,
    hints,
    problems: [...problems, ...found.problems],
  };
}

function defaultFolders(repo: Repository, configured: string | undefined): string[] {
  const usual = USUAL_FOLDERS.flatMap((name) => [
    ...CONVENTIONS.flatMap(({ docsIn }) => docsIn?.(name) ?? []),
    name,
  ]).map((folder) => repo.find(folder, true));
  return [configured, ...usual].filter(
    (folder): folder is string => folder !== undefined && repo.kind(folder) === 'folder',
  );
}

function whyNotAFolder(repo: Repository, folder: string): string {
  if (repo.kind(folder) === 'forbidden') return 'is outside the repository. Name a folder inside it.';
  if (repo.isFile(folder)) return 'is a file. Name the folder that holds the pages.';
  if (repo.list('').size === 0) return 'does not exist, and the repository is empty. Run actions/checkout first.';
  const siblings = [...repo.list(parentOf(folder))].filter(([, kind]) => kind === 'folder');
  const suggestion = nearest(
    folder,
    siblings.map(([name]) => joinPath(parentOf(folder), name)),
  );
  return `does not exist. Name a folder of the repository.${didYouMean(suggestion)}`;
}
