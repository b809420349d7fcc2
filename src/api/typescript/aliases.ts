import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { isAboveRoot, joinPath, parentOf } from '../../text/paths.ts';

/** The `paths` of a package's `tsconfig.json`, as paths of the repository. Only the repository's own files are extended. */
export function readAliases(repo: Repository, root: string): Record<string, string[]> {
  const chain = (file: string, seen: string[]): { folder: string; options: Record<string, unknown> }[] => {
    const config = seen.includes(file) ? undefined : readDataFile(repo, file, repo.problems);
    const named = [
      config?.extends,
      ...(seen.length === 0 ? [config?.references].flat().map((item) => asRecord(item).path) : []),
    ];
    const bases = asList(named.flat())
      .filter((path) => path.startsWith('.'))
      .map((path) => joinPath(parentOf(file), path.endsWith('.json') ? path : `${path}.json`));
    return config
      ? [
          { folder: parentOf(file), options: asRecord(config.compilerOptions) },
          ...bases.flatMap((base) => chain(base, [...seen, file])),
        ]
      : [];
  };
  const configs = ['tsconfig.json', 'jsconfig.json'].flatMap((name) => chain(joinPath(root, name), []));
  const withPaths = configs.find(({ options }) => options.paths);
  const withBase = configs.find(({ options }) => options.baseUrl !== undefined);
  const start = withBase
    ? joinPath(withBase.folder, asText(withBase.options.baseUrl) ?? '')
    : (withPaths?.folder ?? root);
  // `baseUrl` lets any import start there.
  const written = { ...(withBase && { '*': ['*'] }), ...asRecord(withPaths?.options.paths) };
  return Object.fromEntries(
    Object.entries(written).map(([alias, paths]) => [
      alias,
      asList(paths)
        .map((path) => joinPath(start, path))
        .filter((path) => !isAboveRoot(path)),
    ]),
  );
}
