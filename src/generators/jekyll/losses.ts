import type { Problem } from '../../report/problem.ts';
import type { SourcePage } from './source-pages.ts';

/** The HTML files with front matter, which Jekyll makes pages of. */
export function htmlPageProblems(pages: SourcePage[]): Problem[] {
  const message =
    'This HTML page needs Jekyll, so it is not rendered. Convert it to Markdown, or name it in "exclude".';
  return pages
    .filter(({ file }) => /\.html?$/.test(file) && !/(^|\/)404\.html$/.test(file))
    .map(({ file }) => ({ code: 'unrendered-format', file, line: 1, message, cause: 'HTML' }));
}
