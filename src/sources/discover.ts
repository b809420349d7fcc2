import picomatch from 'picomatch';
import type { Mistakes } from '../options/mistakes.ts';
import type { Options } from '../options/parse.ts';
import type { Problem } from '../report/problem.ts';
import { didYouMean, nearest } from '../report/suggest.ts';
import { OUTPUT_RECORD } from '../site/output.ts';
import { isIndex, isMedia, isMetadata, isPage, stemOf } from './file-types.ts';
import { joinPath, nameOf, parentOf, within, type Repository } from './repository.ts';

/** The files that make the site, as repository paths. */
export interface Sources {
  docs: string;
  pages: string[];
  /** Published as they are, linked or not. */
  files: string[];
  /** The root README, when it is the home page. It is among `pages`. */
  home?: string;
  isExcluded(file: string): boolean;
  problems: Problem[];
}

type Scan = Pick<Sources, 'docs' | 'pages' | 'files' | 'problems'>;

const USUAL_FOLDERS = ['docs', 'doc', 'documentation'];

/** Finds the docs folder and lists what it holds. */
export function discover(repo: Repository, options: Options, mistakes: Mistakes): Sources | undefined {
  const exclusion = (docs: string): Sources['isExcluded'] => matchExcluded(docs, options.exclude);
  const scanFolder = (docs: string): Scan => scan(repo, docs, exclusion(docs), true);
  const readme = [...repo.list('').keys()]
    .filter((name) => isPage(name) && stemOf(name).toLowerCase() === 'readme' && repo.isFile(name))
    .at(0);
  if (options.readme === 'true' && !readme) {
    mistakes.add('readme', 'true', 'needs a README.md at the root of the repository. Add one, or use "auto".');
  }

  let found: Scan | undefined;
  if (options.docs === undefined) {
    for (const name of USUAL_FOLDERS) {
      const folder = repo.find(name, true);
      if (!found?.pages.length && folder !== undefined && repo.kind(folder) === 'folder') found = scanFolder(folder);
    }
    if (!found?.pages.length) found = scan(repo, '', exclusion(''), false);
  } else {
    const folder = repo.pathOf(options.docs);
    if (repo.kind(folder) !== 'folder') return mistakes.add('docs', options.docs, whyNotAFolder(repo, folder));
    found = scanFolder(folder);
  }

  const { docs } = found;
  const isExcluded = exclusion(docs);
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
  return { ...found, pages: home && !pages.includes(home) ? [home, ...pages] : pages, home, isExcluded };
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

/** As in `.gitignore`, a glob with no slash matches at any depth, and a folder takes its contents along. */
function matchExcluded(docs: string, globs: string[]): Sources['isExcluded'] {
  if (globs.length === 0) return () => false;
  const compile = (list: string[]): ((file: string) => boolean) => {
    const patterns = list.flatMap((glob) => {
      const anchored = /\/./.test(glob) ? glob.replace(/^\.?\//, '') : `**/${glob}`;
      return [anchored.replace(/\/$/, ''), `${anchored.replace(/\/$/, '')}/**`];
    });
    const matches = picomatch(patterns.filter(Boolean), { dot: true, nonegate: true });
    return (file) => matches(file) || matches(within(docs, file) || file);
  };
  const excluded = compile(globs.filter((glob) => !glob.startsWith('!')));
  const kept = compile(globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)));
  return (file) => excluded(file.normalize()) && !kept(file.normalize());
}

function scan(repo: Repository, docs: string, isExcluded: Sources['isExcluded'], deep: boolean): Scan {
  const result: Scan = { docs, pages: [], files: [], problems: [] };
  const walk = (folder: string, ancestors: string[]): void => {
    for (const [name, kind] of repo.list(folder)) {
      const file = joinPath(folder, name);
      if ((name.startsWith('.') && name !== '.well-known') || name === 'node_modules') continue;
      if (kind === 'folder') {
        const real = repo.real(file);
        const loops = ancestors.some((ancestor) => within(real, ancestor) !== undefined);
        if (deep && !loops && !repo.isFile(joinPath(file, OUTPUT_RECORD))) walk(file, [...ancestors, real]);
      } else if (isExcluded(file) || (!deep && !isPage(name))) {
        continue;
      } else if (kind === 'forbidden') {
        const message = 'This symbolic link leads out of the repository or to a secret, so it is not published.';
        result.problems.push({ code: 'unsafe-path', file, line: 1, message });
      } else if (isPage(name)) {
        result.pages.push(file);
      } else if (!isMetadata(name) && (docs !== '' || isDocument(file))) {
        result.files.push(file);
      }
    }
  };
  walk(docs, [repo.real(docs)]);
  return result;
}

/** When the whole repository is the docs folder, its source code stays off the site. */
function isDocument(file: string): boolean {
  return isMedia(file) || /\.pdf$/i.test(nameOf(file)) || file.startsWith('.well-known/');
}
