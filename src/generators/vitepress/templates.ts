import { LIMITS } from '../../report/limits.ts';
import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { joinPath } from '../../text/paths.ts';

const LOADER = /\.paths\.m?[jt]s$/;

/** Whether a path in the docs is that of a dynamic route, such as `[name].md`, or of the script that fills it in. */
export function isTemplate(path: string): boolean {
  return /\[\w+\]/.test(path) && (path.endsWith('.md') || LOADER.test(path));
}

/** A problem for each dynamic route, since its pages are made by code. */
export function findTemplates(repo: Repository, docs: string, publishes: (file: string) => boolean): Problem[] {
  const below = (folder: string, depth: number): string[] =>
    [...repo.list(joinPath(docs, folder))].flatMap(([name, kind]) => {
      const path = joinPath(folder, name);
      if (kind !== 'folder')
        return LOADER.test(name) && isTemplate(path) ? [joinPath(docs, path.replace(LOADER, '.md'))] : [];
      const file = joinPath(docs, path);
      const isSkipped = name.startsWith('.') || name === 'node_modules' || !publishes(`${file}/`);
      // A symbolic link may lead round in a circle.
      const isLink = (): boolean => repo.real(file) !== joinPath(repo.real(joinPath(docs, folder)), name);
      return isSkipped || depth >= LIMITS.folderDepth || isLink() ? [] : below(path, depth + 1);
    });
  return below('', 0)
    .filter((file) => repo.isFile(file) && publishes(file))
    .map((file) => ({
      code: 'unsupported',
      loss: 'pages',
      makes: file.slice(docs ? docs.length + 1 : 0).replace(/\[.*/, '*'),
      file,
      line: 1,
      message:
        'The pages of this dynamic route are made by a script, which is never run, so they are missing. Write them as files.',
    }));
}
