import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';

/** Hugo also makes pages from content adapters, which are templates, and from HTML with front matter. */
export function lostContent(repo: Repository, files: string[]): Problem[] {
  return files.flatMap((file): Problem[] => {
    const problem = (message: string): Problem[] => [{ code: 'unsupported', file, line: 1, message }];
    if (/(^|\/)_content(\.[\w-]+)?\.gotmpl$/.test(file))
      return problem('This content adapter is not run, so its pages are missing. Write them as Markdown.');
    if (/\.html?$/.test(file) && /^(---|\+\+\+)/.test(repo.text(file) ?? ''))
      return problem('HTML with front matter does not become a page. Rename it to end in ".md".');
    return [];
  });
}
