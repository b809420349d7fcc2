import { hash } from '../cache/hash.ts';
import type { Store } from '../cache/store.ts';
import type { Article, Plan } from '../plan/plan-site.ts';
import { dayOf } from '../render/describe.ts';
import { isNotebook } from '../text/file-types.ts';
import { servedFile } from '../text/page-ids.ts';
import { composePage, type RenderedParts } from './compose.ts';
import type { NotebookFiles } from './notebook-files.ts';
import { deferred, type SiteFile } from './site.ts';

export interface PageParts extends RenderedParts {
  days: Map<string, string>;
  notebooks: NotebookFiles;
}

/** The HTML file of each article. One that an earlier build made alike is composed only if it is asked for. */
export function pageFiles(
  plan: Plan,
  articles: readonly Article[],
  parts: PageParts,
  store: Store,
): [string, SiteFile | string][] {
  return articles.map((article) => {
    const { page, html, appendix, styles } = article;
    const day = dayOf(plan.inputs.config, article, parts.days);
    const translations = plan.map.locales.length > 1 ? plan.navigationOf(page).translations : undefined;
    const compose = (): string => composePage(article, day, translations, parts);
    if (isNotebook(page.file)) return [servedFile(page.url), parts.notebooks.fill(page, compose())];
    const { description, figures } = page.parsed;
    const drawn = figures.filter(({ key }) => parts.svgs.has(key));
    const key = hash(parts.rendered.keyOf(page.id), html, appendix, [day, description, translations, drawn, styles]);
    const file = deferred(key, store.get<number>(`size:${key}`), compose);
    if (!store.has(`size:${key}`)) store.set(`size:${key}`, file.size);
    return [servedFile(page.url), file];
  });
}
