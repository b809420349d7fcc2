import { joinPath, parentOf } from '../../text/paths.ts';

/** Where a file of the repository is put in the Astro project. */
export function stagedPath(file: string): string {
  return joinPath('repo', file);
}

const IMPLIED_ENDINGS = [
  '',
  '.ts',
  '.js',
  '.mjs',
  '.tsx',
  '.jsx',
  '.json',
  '.vue',
  '/index.ts',
  '/index.js',
  '/index.tsx',
  '/index.jsx',
];

/** The files that an import may mean. `aliases` has the folders that each prefix may stand for. */
export function importCandidates(
  importer: string,
  specifier: string,
  aliases: Record<string, string[]> = {},
): string[] {
  const path = specifier.replace(/\?.*/s, '');
  const targets = /^\.\.?(\/|$)/.test(path)
    ? [joinPath(parentOf(importer), path)]
    : Object.entries(aliases)
        .filter(([alias]) => path.startsWith(alias))
        .flatMap(([alias, folders]) => folders.map((folder) => joinPath(folder, path.slice(alias.length))));
  return targets.flatMap((target) => [
    ...IMPLIED_ENDINGS.map((ending) => target + ending),
    target.replace(/\.js$/, '.ts'),
    target.replace(/\.jsx?$/, '.tsx'),
  ]);
}

/** A specifier with webpack's `raw-loader!` written as Vite's `?raw`, and its loaders of files as `?url`. */
export function withoutLoader(specifier: string): string {
  return specifier.replace(
    /^!*(raw|file|url)-loader(?:\?[^!]*)?!(.*)/,
    (_, kind, path) => `${path}?${kind === 'raw' ? 'raw' : 'url'}`,
  );
}
