import type { Repository } from '../repository/repository.ts';
import { joinPath } from '../text/paths.ts';

/** The files below a path whose names match, outside hidden folders and `node_modules`. */
export function sourceFiles(repo: Repository, path: string, wanted: RegExp, seen = new Set<string>()): string[] {
  if (repo.isFile(path)) return wanted.test(path) ? [path] : [];
  if (repo.kind(path) !== 'folder' || seen.has(repo.real(path))) return [];
  seen.add(repo.real(path));
  return [...repo.list(path).keys()]
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((name) => sourceFiles(repo, joinPath(path, name), wanted, seen));
}
