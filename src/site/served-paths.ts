import { GRAPH_FILE } from '../links/graph.ts';
import type { Page } from '../pages/site-map.ts';
import type { Plan } from '../plan/plan-site.ts';
import { servedFile } from '../text/page-ids.ts';
import { filesForModels } from './for-models.ts';
import { inventoryFiles } from './inventory.ts';
import { notebookFiles } from './notebook-files.ts';
import { redirectFiles } from './redirects.ts';
import { mergeLayers, type SiteFile } from './site.ts';
import { sitemapFiles } from './sitemap.ts';

/** What is known of one file of a site before it is built. */
export interface Served {
  /** The page that it shows or leads to. */
  page?: Page;
  /** Empty where only a build can make it. */
  content: SiteFile;
}

/**
 * The files that a plan's site has, by path. Left out are those that only rendering names: styles, scripts,
 * the search index, figures, social cards and the pages of plugins.
 */
export function servedPaths(plan: Plan): Map<string, Served> {
  const { map } = plan;
  const pages = new Map([
    ...[...map.forwards].flatMap(([file, to]) => ('page' in to ? [[file, to.page] as const] : [])),
    ...map.redirects,
    ...map.pages.map((page) => [servedFile(page.url), page] as const),
  ]);
  const site = mergeLayers([
    [...map.pages.map(({ url }) => servedFile(url)), '404.html'].map((file) => [file, '']),
    plan.assets,
    notebookFiles(plan).files,
    filesForModels(plan),
    inventoryFiles(plan),
    redirectFiles(plan),
    // Pages always gives the site an address, even where `check` knows none.
    sitemapFiles('', []),
    [GRAPH_FILE, 'favicon.svg'].map((file) => [file, '']),
  ]);
  return new Map([...site].map(([file, content]) => [file, { page: pages.get(file), content }]));
}
