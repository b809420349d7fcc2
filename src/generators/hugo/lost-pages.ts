import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { asList, asRecord } from '../../text/loose-values.ts';
import type { SitePage } from '../existing-site.ts';
import { lowerKeys, type Values } from './settings.ts';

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

/** Hugo makes a page for each tag or category. Each taxonomy is reported at the first page that uses it. */
export function lostTaxonomies(repo: Repository, values: Values, pages: SitePage[]): Problem[] {
  if (asList(values.disablekinds).some((kind) => /^(term|taxonomy)/i.test(kind))) return [];
  const names = asList(values.taxonomies ? Object.values(asRecord(values.taxonomies)) : ['tags', 'categories']);
  return names.flatMap((name): Problem[] => {
    const file = pages.find(({ frontMatter }) => asList(lowerKeys(frontMatter)[name.toLowerCase()]).length > 0)?.file;
    if (!file) return [];
    const text = repo.text(file) ?? '';
    const message = `Hugo's pages that list by "${name}" are not made, so their URLs are lost. To accept that, add "taxonomy" and "term" to "disableKinds".`;
    return [{ code: 'unsupported', file, line: lineAt(text, Math.max(0, text.indexOf(`\n${name}`) + 1)), message }];
  });
}
