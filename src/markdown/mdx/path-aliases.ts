import { parse } from 'jsonc-parser';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { PageFiles } from '../includes/page-files.ts';

interface TsConfig {
  compilerOptions?: { baseUrl?: unknown; paths?: Record<string, unknown> };
}

/** The `paths` of the `tsconfig.json` or `jsconfig.json` that is nearest to a file, as prefixes and their folders. */
export function pathAliases(importer: string, files: PageFiles): [string, string[]][] {
  const folder = parentOf(importer);
  const file = ['tsconfig.json', 'jsconfig.json'].map((name) => joinPath(folder, name)).find((path) => files.has(path));
  if (!file) return folder === '' || folder === importer ? [] : pathAliases(folder, files);
  const { baseUrl, paths } = (parse(files.text(file)) as TsConfig | undefined)?.compilerOptions ?? {};
  const base = joinPath(folder, typeof baseUrl === 'string' ? baseUrl : '');
  return Object.entries(paths ?? {}).map(([alias, targets]) => [
    alias.replace(/\*$/, ''),
    [targets].flat().map((target) => joinPath(base, String(target).replace(/\/?\*$/, ''))),
  ]);
}
