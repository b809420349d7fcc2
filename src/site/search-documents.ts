import { isListed, isSearched } from '../markdown/front-matter/visibility.ts';
import type { Article } from '../plan/plan-site.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { groupBy } from '../text/group-by.ts';
import { asRecord, asText } from '../text/loose-values.ts';
import { servedFile } from '../text/page-ids.ts';

/** Pagefind would keep a page's first image, bytes and all, with its search result. */
const STORED_MEDIA = /(<(?:img|source|audio|video)\b[^<>]*?) src="data:[^"]*"/g;

/** A hero is in the frame, but its words are the page's. */
function heroText({ hero }: Article['data']): string {
  const { title, tagline } = asRecord(hero);
  return [title, tagline].map((html) => (asText(html) ? `<p>${asText(html)}</p>` : '')).join('');
}

function foundArticles(articles: readonly Article[]): Article[] {
  // A site that is kept from search engines as a whole still has a search of its own.
  const isAllUnlisted = !articles.some(({ page }) => isListed(page.hints));
  const isFound = ({ page }: Article): boolean =>
    isSearched(page.hints) || (isAllUnlisted && !page.generated && isSearched(page.parsed.meta));
  return articles.filter(isFound).filter(({ page }) => page.id !== '404');
}

function documentsOf(articles: readonly Article[]): Map<string, string> {
  return new Map(
    articles.map(({ page, html, data }) => [
      servedFile(page.url),
      `<html lang="${escapeHtml(page.locale.lang)}"><body><main data-pagefind-body><h1>${escapeHtml(page.title)}</h1>${heroText(data)}${html.replace(STORED_MEDIA, '$1')}</main></body></html>`,
    ]),
  );
}

/**
 * What Pagefind reads for each page of the default version: the body alone, before highlighting. It is a
 * tenth the size of the finished page, and is ready before Astro has run.
 */
export function searchDocuments(articles: readonly Article[]): Map<string, string> {
  return documentsOf(foundArticles(articles).filter(({ page }) => page.version?.isDefault !== false));
}

/** The same for each of the other versions, by its folder. */
export function versionDocuments(articles: readonly Article[]): Map<string, Map<string, string>> {
  const others = foundArticles(articles).filter(({ page }) => page.version?.isDefault === false);
  const versions = groupBy(others, ({ page }) => page.version?.folder ?? '');
  return new Map([...versions].map(([folder, own]) => [folder, documentsOf(own)]));
}
