import type { Repository } from '../../repository/repository.ts';
import { asRecord } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { sourceFiles } from '../source-files.ts';

export const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/;

const BUILT = /^(dist|distribution|build|lib|out|esm|cjs|types)\/((esm|cjs|types|src)\/)?/;
const TEST = /\.(test|spec|stories)\.|(^|\/)(tests?|__tests__)\//;

/** The source files that make a folder's public API. A package names its built files, which a checkout lacks. */
export function findEntryPoints(
  repo: Repository,
  folder: string,
  manifest: Record<string, unknown> | undefined,
): string[] {
  const sourceOf = (named: string): string | undefined => {
    const stem = joinPath(named).replace(/(\.d)?\.([cm]?[jt]s|[jt]sx)$/, '');
    const stems = [...['src/', 'source/', ''].map((home) => home + stem.replace(BUILT, '')), stem];
    return ['.ts', '.tsx', '.mts', '.cts', '/index.ts', '.d.ts', '.js', '.mjs']
      .flatMap((ending) => stems.map((candidate) => joinPath(folder, candidate + ending)))
      .find((file) => repo.isFile(file));
  };
  const paths = (value: unknown): string[] =>
    typeof value === 'string' ? [value] : Object.values(Array.isArray(value) ? value : asRecord(value)).flatMap(paths);
  for (const field of [
    manifest?.source,
    manifest?.exports,
    manifest?.types,
    manifest?.typings,
    manifest?.module,
    manifest?.main,
    'index',
  ]) {
    const entries = new Set(paths(field).flatMap((path) => sourceOf(path) ?? []));
    if (entries.size > 0) return [...entries];
  }
  // A folder with no index is public as a whole.
  return sourceFiles(repo, manifest && folder === '' ? 'src' : folder, /\.[cm]?tsx?$/).filter(
    (file) => !TEST.test(file.slice(folder.length)),
  );
}
