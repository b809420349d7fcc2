import { joinPath } from '../text/paths.ts';
import type { Repository } from './repository.ts';

/** No search of the repository opens more folders than this. */
const MOST_FOLDERS = 3000;

/** A folder and those down to `depth` below it, the nearest first. Symbolic links are not followed. */
export function foldersBelow(
  repo: Repository,
  top: string,
  depth: number,
  enters: (name: string, folder: string) => boolean,
): string[] {
  const found = [{ folder: top, level: 0 }];
  for (const { folder, level } of found) {
    if (level === depth) break;
    for (const [name, kind] of repo.list(folder)) {
      const child = joinPath(folder, name);
      if (kind !== 'folder' || found.length >= MOST_FOLDERS || !enters(name, child)) continue;
      if (repo.real(child) === joinPath(repo.real(folder), name)) found.push({ folder: child, level: level + 1 });
    }
  }
  return found.map(({ folder }) => folder);
}

export function filesIn(repo: Repository, folder: string): string[] {
  return [...repo.list(folder)]
    .filter(([name, kind]) => kind === 'file' && !name.startsWith('.'))
    .map(([name]) => joinPath(folder, name));
}

/** The files in and below a folder, without dotfiles and `node_modules`. */
export function filesBelow(
  repo: Repository,
  top: string,
  isLeftOut: (file: string) => boolean = () => false,
): string[] {
  const enters = (name: string, folder: string): boolean =>
    !name.startsWith('.') && name !== 'node_modules' && !isLeftOut(`${folder}/`);
  return foldersBelow(repo, top, Infinity, enters)
    .flatMap((folder) => filesIn(repo, folder))
    .filter((file) => !isLeftOut(file));
}
