import { foldersBelow } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import { joinPath } from '../../text/paths.ts';

interface Place {
  /** The folder that it is imported from. */
  root: string;
  target: string;
}

const MANIFESTS = ['pyproject.toml', 'setup.py', 'setup.cfg'];
const PROJECT_DEPTH = 4;

/** Looks for a package or module in `roots`, and then in the repository's other projects, which may be installed. */
export function findPackage(repo: Repository, name: string, roots: string[]): Place | undefined {
  const placesIn = (folders: string[]): Place[] =>
    folders.flatMap((root) =>
      [name, `${name}.py`, `${name}.pyi`].map((file) => ({ root, target: joinPath(root, file) })),
    );
  const isModule = ({ target }: Place): boolean =>
    [target, `${target}/__init__.py`, `${target}/__init__.pyi`].some((file) => repo.isFile(file));
  const given = placesIn(roots);
  const found = given.find(isModule);
  if (found) return found;
  const others = placesIn(projectRoots(repo));
  // A folder of the same name may hold only docs or data.
  return others.find(isModule) ?? [...given, ...others].find(({ target }) => repo.kind(target) === 'folder');
}

function projectRoots(repo: Repository): string[] {
  return foldersBelow(repo, '', PROJECT_DEPTH, (name) => !/^(\.|(node_modules|site-packages|tests?)$)/.test(name))
    .filter((folder) => MANIFESTS.some((name) => repo.isFile(joinPath(folder, name))))
    .flatMap((folder) => ['', 'src', 'python', 'lib'].map((name) => joinPath(folder, name)));
}
