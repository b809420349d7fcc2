import { feedFile } from '../blog/plan-feeds.ts';
import { writeFeed } from '../blog/write-feed.ts';
import { GRAPH_FILE } from '../links/graph.ts';
import type { Plan } from '../plan/plan-site.ts';
import { servedFile } from '../text/page-ids.ts';
import { filesForModels } from './for-models.ts';
import { inventoryFiles } from './inventory.ts';
import { notebookFiles } from './notebook-files.ts';
import { redirectFiles } from './redirects.ts';
import { mergeLayers, type Site } from './site.ts';
import { sitemapFiles } from './sitemap.ts';

/**
 * The files that a plan's site has, by path. One that only a build can make is empty. Left out are those that only
 * rendering names: styles, scripts, the search index, figures, social cards and the pages of plugins.
 */
export function plannedSite(plan: Plan): Site {
  return mergeLayers([
    [...plan.map.pages.map(({ url }) => servedFile(url)), '404.html'].map((file) => [file, '']),
    plan.feeds.map((feed) => [feedFile(feed), writeFeed(feed, plan.map.locales[0].lang, new Map())]),
    plan.assets,
    notebookFiles(plan).files,
    filesForModels(plan),
    inventoryFiles(plan),
    redirectFiles(plan),
    // Pages always gives the site an address, even where `check` knows none.
    sitemapFiles('', []),
    [GRAPH_FILE, 'favicon.svg'].map((file) => [file, '']),
  ]);
}
