import type { Plan } from '../plan.ts';
import { htmlPath } from '../sources/urls.ts';
import { escapeHtml } from './html.ts';

/**
 * What Pagefind reads for each page: the body alone, before highlighting. It is a tenth the size of the
 * finished page, and is ready before Astro has run.
 */
export function searchDocuments({ articles }: Plan): Map<string, string> {
  return new Map(
    articles
      .filter(({ page, data }) => data.pagefind !== false && page.id !== '404')
      .map(({ page, html }) => [
        htmlPath(page.id),
        `<html lang="${escapeHtml(page.locale.lang)}"><body><main data-pagefind-body><h1>${escapeHtml(page.title)}</h1>${html}</main></body></html>`,
      ]),
  );
}
