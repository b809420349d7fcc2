import type { Mistakes } from '../options/mistakes.ts';
import { readDataFile } from '../repository/data-file.ts';
import type { Repository } from '../repository/repository.ts';
import type { Sources } from '../sources/discover.ts';
import { asRecord, asText } from '../text/loose-values.ts';
import { joinPath, nameOf, parentOf } from '../text/paths.ts';
import { findEntryPoints, SCRIPT } from './typescript/entry-points.ts';

/** Something to document. Paths are the repository's. */
export type ApiTarget =
  | { kind: 'typescript'; name: string; root: string; entries: string[] }
  | { kind: 'python'; path: string }
  | { kind: 'openapi'; path: string };

const NOT_A_PACKAGE = /^(tests?|docs?|examples?|scripts|benchmarks?|tools|build)$/;

/** The targets that the `api` input names, and any spec in the docs folder. */
export function findApiTargets(
  repo: Repository,
  typed: string[],
  sources: Sources | undefined,
  mistakes: Mistakes,
): ApiTarget[] {
  const named = typed.flatMap((value) => {
    const targets = value === 'auto' ? detect(repo) : targetsAt(repo, repo.pathOf(value));
    if (targets.length > 0) return targets;
    const complaint =
      value === 'auto'
        ? 'found no sources through package.json or pyproject.toml. List their paths instead.'
        : 'is not TypeScript, Python or an OpenAPI spec in the repository. Name such a file or folder, or use "auto".';
    return mistakes.add('api', value, complaint) ?? [];
  });
  const specs = (sources?.files ?? []).filter((file) => /(^|[/.])(openapi|swagger)\.(json|ya?ml)$/i.test(file));
  return oncePerPackage([...named, ...specs.map((path): ApiTarget => ({ kind: 'openapi', path }))]);
}

/** Several entry points of one package are documented together, so that they link to each other. */
function oncePerPackage(targets: ApiTarget[]): ApiTarget[] {
  const merged = new Map<string, ApiTarget>();
  for (const target of targets) {
    const key = `${target.kind}:${target.kind === 'typescript' ? target.root : target.path}`;
    const known = merged.get(key);
    if (known?.kind === 'typescript' && target.kind === 'typescript')
      known.entries = [...new Set([...known.entries, ...target.entries])];
    else merged.set(key, target);
  }
  return [...merged.values()];
}

function targetsAt(repo: Repository, path: string): ApiTarget[] {
  if (repo.isFile(path)) {
    if (nameOf(path) === 'package.json') return typescriptAt(repo, parentOf(path));
    if (nameOf(path) === 'pyproject.toml') return pythonAt(repo, parentOf(path));
    if (/\.pyi?$/.test(path))
      return [{ kind: 'python', path: nameOf(path).startsWith('__init__.') ? parentOf(path) : path }];
    if (/\.(json|ya?ml)$/i.test(path)) return [{ kind: 'openapi', path }];
    return SCRIPT.test(path) ? typescriptAt(repo, path) : [];
  }
  if (repo.kind(path) !== 'folder') return [];
  if (repo.isFile(joinPath(path, '__init__.py'))) return [{ kind: 'python', path }];
  const found = [...typescriptAt(repo, path), ...pythonAt(repo, path)];
  return found.length === 0 && [...repo.list(path).keys()].some((name) => name.endsWith('.py'))
    ? [{ kind: 'python', path }]
    : found;
}

function detect(repo: Repository): ApiTarget[] {
  const manifest = readDataFile(repo, 'package.json', repo.problems);
  const isMonorepo = manifest?.workspaces !== undefined || repo.isFile('pnpm-workspace.yaml');
  const globs = [
    asRecord(manifest?.workspaces).packages ??
      manifest?.workspaces ??
      readDataFile(repo, 'pnpm-workspace.yaml', repo.problems)?.packages,
  ].flat();
  const members = globs.flatMap((glob) => {
    const path = asText(glob) ?? '!';
    const folder = joinPath(path.replace(/\*+$/, ''));
    return path.endsWith('*') ? [...repo.list(folder).keys()].map((name) => joinPath(folder, name)) : [folder];
  });
  const published = members.filter(
    (folder) =>
      readDataFile(repo, joinPath(folder, 'package.json'), repo.problems)?.private !== true &&
      repo.isFile(joinPath(folder, 'package.json')),
  );
  const rootPackage = manifest ? [''] : [];
  const packages = isMonorepo && published.length > 0 ? published : rootPackage;
  const isPython = ['pyproject.toml', 'setup.py'].some((name) => repo.isFile(name));
  return [...packages.flatMap((folder) => typescriptAt(repo, folder)), ...(isPython ? pythonAt(repo, '') : [])];
}

function typescriptAt(repo: Repository, path: string): ApiTarget[] {
  let root = repo.isFile(path) ? parentOf(path) : path;
  while (root !== '' && !repo.isFile(joinPath(root, 'package.json'))) root = parentOf(root);
  const manifest = readDataFile(repo, joinPath(root, 'package.json'), repo.problems) ?? {};
  const entries = repo.isFile(path) ? [path] : findEntryPoints(repo, path, path === root ? manifest : undefined);
  return entries.length > 0
    ? [{ kind: 'typescript', name: asText(manifest.name) ?? (nameOf(root) || 'typescript'), root, entries }]
    : [];
}

/** The package that the project is named for, or else every package that it has. */
function pythonAt(repo: Repository, folder: string): ApiTarget[] {
  const { project, tool } = readDataFile(repo, joinPath(folder, 'pyproject.toml'), repo.problems) ?? {};
  const name = asText(asRecord(project).name ?? asRecord(asRecord(tool).poetry).name)
    ?.toLowerCase()
    .replace(/[-.]/g, '_');
  const paths = ['src', 'python', ''].flatMap((home) =>
    [...repo.list(joinPath(folder, home)).keys()].map((child) => joinPath(folder, home, child)),
  );
  const packages = paths.filter(
    (path) => repo.isFile(joinPath(path, '__init__.py')) && !NOT_A_PACKAGE.test(nameOf(path)),
  );
  const own = [...packages, ...paths.filter((path) => path.endsWith('.py'))].find(
    (path) => nameOf(path).replace(/\.py$/, '').toLowerCase() === name,
  );
  return (own ? [own] : packages).map((path) => ({ kind: 'python', path }));
}
