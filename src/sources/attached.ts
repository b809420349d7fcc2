// The folders that `static_files` names. They are no part of the docs, and are published as they are.
import type { Mistakes } from '../options/mistakes.ts';
import type { Options } from '../options/parse.ts';
import { LIMITS, overLimit } from '../report/limits.ts';
import type { Problem } from '../report/problem.ts';
import { didYouMean, nearest } from '../report/suggest.ts';
import type { Repository } from '../repository/repository.ts';
import { isServable } from '../text/page-ids.ts';
import { isAboveRoot, joinPath, nameOf, parentOf, within } from '../text/paths.ts';
import { isExternal } from '../text/url.ts';
import { lfsProblems } from './checkout.ts';
import { matchExcluded } from './exclude.ts';
import { forbiddenLink } from './scan.ts';

export interface AttachedFolder {
  /** As it was typed. */
  entry: string;
  /** In the repository. */
  folder: string;
  /** In the site. It is empty for the root. */
  path: string;
  /** The absolute path of each file, by its path below the folder. */
  files: ReadonlyMap<string, string>;
  problems: Problem[];
}

/** Checks the entries of `static_files`, and lists their files. */
export function findAttached(repo: Repository, options: Options, mistakes: Mistakes): AttachedFolder[] {
  const isExcluded = matchExcluded('', options.exclude);
  const found: AttachedFolder[] = [];
  for (const entry of new Set(options.staticFiles)) {
    const [, typedFolder, typedPath = ''] = /^(.+?)\s*=\s*([^=]+)$/.exec(entry) ?? [];
    const folder = repo.pathOf(typedFolder ?? '');
    const path = joinPath(typedPath.normalize());
    const complaint =
      typedFolder === undefined
        ? 'is not of the form folder=path, such as "target/doc=api". The path "/" is the root of the site.'
        : (whyNotAFolder(repo, folder) ?? whyNotAPath(typedPath, path));
    if (complaint) {
      mistakes.add('static_files', entry, complaint);
      continue;
    }
    const attached = { entry, folder, path, ...listFiles(repo, folder, isExcluded) };
    const unfit = whyUnfit(attached, found);
    if (unfit) mistakes.add('static_files', entry, unfit);
    else found.push(attached);
  }
  return found;
}

/** The attached folder that holds a path of the repository. */
export function attachedAround<T extends Pick<AttachedFolder, 'folder'>>(
  all: readonly T[],
  file: string,
): T | undefined {
  return all.find(({ folder }) => within(folder, file) !== undefined);
}

function whyNotAFolder(repo: Repository, folder: string): string | undefined {
  const kind = repo.kind(folder);
  if (kind === 'forbidden')
    return 'names a folder that is outside the repository, or is a secret. Copy its files into the repository first.';
  if (kind === 'file') return 'names a file. Name the folder that holds it.';
  if (kind === 'folder')
    return repo.real(folder) === '' ? 'would publish the whole repository. Name a folder in it.' : undefined;
  const siblings = [...repo.list(parentOf(folder))].filter(([, is]) => is === 'folder').map(([name]) => name);
  const similar = nearest(nameOf(folder), siblings);
  const suggestion = didYouMean(similar && joinPath(parentOf(folder), similar));
  return `names the folder "${folder}", which does not exist. Run the step that makes it first.${suggestion}`;
}

function whyNotAPath(typed: string, path: string): string | undefined {
  if (isExternal(typed) || isAboveRoot(path) || /[#%]/.test(path) || !isServable(path.replace(/^\.well-known/, 'x')))
    return `cannot be published at "${typed}". Give a plain path below the site that is none of its own, such as "api".`;
  return undefined;
}

function whyUnfit({ path, files, problems }: AttachedFolder, earlier: AttachedFolder[]): string | undefined {
  if (files.size === 0 && problems.length === 0)
    return 'names a folder with no file to publish. Run the step that fills it first, and do not name it in "exclude".';
  for (const other of earlier) {
    const shared = [...files.keys()]
      .map((name) => joinPath(path, name))
      .find((file) => other.files.has(within(other.path, file) ?? ''));
    if (shared) return `and "${other.entry}" both have a file for /${shared}. Give one another path.`;
  }
  return undefined;
}

function listFiles(
  repo: Repository,
  top: string,
  isExcluded: (file: string) => boolean,
): Pick<AttachedFolder, 'files' | 'problems'> {
  const files: string[] = [];
  const problems: Problem[] = [];
  let entries = 0;
  const walk = (folder: string, ancestors: string[]): void => {
    entries += repo.list(folder).size;
    if (entries > LIMITS.entries) throw overLimit(folder, `takes ${top} past ${LIMITS.entries} files and folders`);
    for (const [name, kind] of repo.list(folder)) {
      const file = `${folder}/${name}`;
      if ((name.startsWith('.') && name !== '.well-known') || isExcluded(kind === 'folder' ? `${file}/` : file))
        continue;
      if (kind === 'file') files.push(file);
      else if (kind === 'forbidden') problems.push(forbiddenLink(file));
      else if (!ancestors.some((above) => within(repo.real(file), above) !== undefined))
        walk(file, [...ancestors, repo.real(file)]);
    }
  };
  walk(top, [repo.real(top)]);
  return {
    files: new Map(files.map((file) => [file.slice(top.length + 1), repo.absolute(file)])),
    problems: [...problems, ...lfsProblems(repo, files)],
  };
}
