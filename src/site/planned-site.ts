import { feedFile } from '../blog/plan-feeds.ts';
import { writeFeed } from '../blog/write-feed.ts';
import { GRAPH_FILE } from '../links/graph.ts';
import type { Plan } from '../plan/plan-site.ts';
import { servedFile } from '../text/page-ids.ts';
import { filesForModels } from './for-models.ts';
import { inventoryFiles } from './inventory.ts';
import { notebookFiles } from './notebook-files.ts';
import { pageListFiles } from './page-lists.ts';
import { redirectFiles } from './redirects.ts';
import { mergeLayers, underFolder, type Site } from './site.ts';
import { sitemapFiles } from './sitemap.ts';

/**
 * The files that a plan's site has, by path. One that only a build can make is empty. Left out are those that only
 * rendering names: styles, scripts, the search index, figures, social cards and the pages of plugins.
 */
export function plannedSite(plan: Plan): Site {
  const { locales, formerFolder } = plan.map;
  const feeds = plan.feeds.map((feed): [string, string] => [
    feedFile(feed),
    writeFeed(feed, locales[0].lang, new Map()),
  ]);
  // Pages always gives the site an address, even where `check` knows none.
  const sitemaps = sitemapFiles('', []);
  return mergeLayers([
    [...plan.map.pages.map(({ url }) => servedFile(url)), '404.html'].map((file) => [file, '']),
    feeds,
    plan.assets,
    notebookFiles(plan).files,
    filesForModels(plan),
    inventoryFiles(plan),
    pageListFiles(plan),
    redirectFiles(plan),
    sitemaps,
    formerFolder === undefined ? [] : underFolder(formerFolder, [...feeds, ...sitemaps]),
    [GRAPH_FILE, 'favicon.svg'].map((file) => [file, '']),
  ]);
}
