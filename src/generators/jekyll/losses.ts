import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { joinPath } from '../../text/paths.ts';

const DEEPEST = 12;

/** The HTML files with front matter, which Jekyll makes pages of. */
export function htmlPageProblems(
  repo: Repository,
  folder: string,
  publishes: (path: string) => boolean,
  depth = 0,
): Problem[] {
  return [...repo.list(folder)].flatMap(([name, kind]): Problem[] => {
    const file = joinPath(folder, name);
    if (name.startsWith('.') || name === '404.html') return [];
    if (kind === 'folder')
      return depth < DEEPEST && publishes(`${file}/`) ? htmlPageProblems(repo, file, publishes, depth + 1) : [];
    if (!/\.html?$/.test(name) || !publishes(file) || !/^---\s*\n/.test(repo.text(file) ?? '')) return [];
    const message =
      'This HTML page needs Jekyll, so it is not rendered. Convert it to Markdown, or name it in "exclude".';
    return [{ code: 'unrendered-format', file, line: 1, message, cause: 'HTML' }];
  });
}
