import { isListed } from '../markdown/front-matter/visibility.ts';
import { isNotFound, type Page } from '../pages/site-map.ts';
import type { GraphNode } from '../template/contract.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { pageHref } from '../text/url.ts';
import type { LinkedPage } from './link-pages.ts';

/** The site's links, by the path or URL of each end. */
export type LinkGraph = Map<string, GraphNode>;

export const GRAPH_FILE = 'sitegraph/sitemap.json';

export function linkGraph(articles: LinkedPage[], base: string): LinkGraph {
  const node = (title: string, exists: boolean, external: boolean, tags: string[] = []): GraphNode => ({
    title,
    exists,
    external,
    links: [],
    backlinks: [],
    tags,
  });
  const pathOf = (page: Page): string => pageHref(base, page);
  const isHidden = (page: Page): boolean => isNotFound(page) || !isListed(page.hints);
  const shown = articles.filter(({ page }) => !isHidden(page));
  const hidden = new Set(
    articles
      .map(({ page }) => page)
      .filter(isHidden)
      .map(pathOf),
  );
  const graph: LinkGraph = new Map(
    shown.map(({ page }) => [pathOf(page), node(page.title, true, false, page.parsed.meta.tags)]),
  );
  // An untranslated page only repeats the links of another.
  for (const { page, targets } of shown.filter((article) => !article.page.fallbackFor)) {
    const from = pathOf(page);
    for (const [to, kind] of targets) {
      if (to === from || hidden.has(to)) continue;
      if (!graph.has(to)) graph.set(to, node(to, kind !== 'missing', kind === 'external'));
      graph.get(from)?.links.push(to);
      graph.get(to)?.backlinks.push(from);
    }
  }
  return graph;
}

function hasNeighbours(graph: LinkGraph, path: string): boolean {
  const { links = [], backlinks = [] } = graph.get(path) ?? {};
  return backlinks.length > 0 || links.some((to) => graph.get(to)?.exists && !graph.get(to)?.external);
}

/** What follows a page's body: the pages that link to it and, if asked, the place for its graph. */
export function linkSections(graph: LinkGraph, page: Page, base: string, withGraph: boolean): string {
  const path = pageHref(base, page);
  const items = (graph.get(path)?.backlinks ?? []).map(
    (from) => `<li><a href="${escapeHtml(from)}">${escapeHtml(graph.get(from)?.title ?? from)}</a></li>`,
  );
  const linkedFrom = escapeHtml(page.locale.labels.linkedFrom);
  const backlinks = `<nav class="da-backlinks not-content" aria-label="${linkedFrom}" data-pagefind-ignore><p>${linkedFrom}</p><ul>${items.join('')}</ul></nav>`;
  const drawing = `<nav class="da-graph not-content print:hidden" aria-label="${escapeHtml(page.locale.labels.graph)}" data-page="${escapeHtml(path)}" data-url="${escapeHtml(base)}/${GRAPH_FILE}"></nav>`;
  return (items.length > 0 ? backlinks : '') + (withGraph && hasNeighbours(graph, path) ? drawing : '');
}
