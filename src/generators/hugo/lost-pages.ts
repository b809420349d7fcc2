import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { Entry } from './content.ts';

/** Hugo also makes pages from content adapters, which are templates, and from HTML with front matter. */
export function lostContent(repo: Repository, entries: Entry[]): Problem[] {
  return entries.flatMap(({ file, path }): Problem[] => {
    const problem = (message: string, makes: string): Problem[] => [
      { code: 'unsupported', file, line: 1, message, loss: 'pages', makes },
    ];
    if (/(^|\/)_content(\.[\w-]+)?\.gotmpl$/.test(file))
      return problem(
        'This content adapter is not run, so its pages are missing. Write them as Markdown.',
        joinPath(parentOf(path), '*'),
      );
    if (/\.html?$/.test(file) && /^(---|\+\+\+)/.test(repo.text(file) ?? ''))
      return problem(
        'HTML with front matter does not become a page. Rename it to end in ".md".',
        path.replace(/(\/_?index)?\.html?$/, ''),
      );
    return [];
  });
}
