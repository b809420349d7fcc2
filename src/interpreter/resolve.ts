import { joinPath } from '../text/paths.ts';
import type { Repository } from '../repository/repository.ts';

const EXTENSIONS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'jsx', 'tsx', 'json'];

export function isScript(file: string): boolean {
  return EXTENSIONS.includes(file.slice(file.lastIndexOf('.') + 1));
}

/** The file that an import of `path` means: itself, with an extension, its TypeScript source, or its index. */
export function findScript(repo: Repository, path: string): string | undefined {
  return [
    path,
    ...EXTENSIONS.map((extension) => `${path}.${extension}`),
    path.replace(/\.([cm]?)js(x?)$/, '.$1ts$2'),
    ...EXTENSIONS.map((extension) => joinPath(path, `index.${extension}`)),
  ].find((file) => repo.isFile(file));
}
