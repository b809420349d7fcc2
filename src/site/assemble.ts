import { feedFile } from '../blog/plan-feeds.ts';
import { writeFeed } from '../blog/write-feed.ts';
import { GRAPH_FILE } from '../links/graph.ts';
import { isListed } from '../markdown/front-matter/visibility.ts';
import type { Plan } from '../plan/plan-site.ts';
import { drawCards } from '../render/cards/draw-cards.ts';
import { drawFigures } from '../render/latex.ts';
import { renderTolerantly } from '../render/native-pages.ts';
import type { Problem } from '../report/problem.ts';
import { lastUpdatedDays } from '../repository/git.ts';
import { pageFolders } from '../sources/page-folders.ts';
import { servedFile, urlOfId } from '../text/page-ids.ts';
import { parentOf } from '../text/paths.ts';
import { pageHref } from '../text/url.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { blocksOf, figurePath, withCode } from './compose.ts';
import { filesForModels } from './for-models.ts';
import { drawIcons } from './icons.ts';
import { inventoryFiles } from './inventory.ts';
import { letterFavicon } from './letter-favicon.ts';
import { notebookFiles } from './notebook-files.ts';
import { pageFiles } from './page-files.ts';
import { pageListFiles } from './page-lists.ts';
import { redirectFiles } from './redirects.ts';
import { pluginPages, searchFiles } from './search-files.ts';
import { mergeLayers, underFolder, type Site } from './site.ts';
import { sitemapFiles } from './sitemap.ts';
import { vendorFiles } from './vendor.ts';

export interface Assembled {
  site: Site;
  /** Those that only rendering can find. */
  problems: Problem[];
  warnings: string[];
}

/** Renders a planned site, and gathers all of its files. With `only`, it has no other pages than those, and no search. */
export async function assembleSite(tools: BuildTools, plan: Plan, only?: string[]): Promise<Assembled> {
  const { inputs, address } = plan;
  const articles = await drawIcons(
    tools,
    plan.articles.filter(({ page }) => only?.includes(servedFile(page.url)) ?? true),
  );
  const { repo, sources } = inputs;
  const days = await lastUpdatedDays(repo.root, pageFolders(sources), tools.store);
  const blocks = [...new Map(articles.flatMap(blocksOf).map((block) => [block.key, block])).values()];
  const cards = await drawCards(
    tools,
    plan,
    articles.map(({ page }) => page),
  );
  const rendering = renderTolerantly(tools, plan, articles, { days, cards: cards.urls }, blocks);
  const addedPages = rendering.then(pluginPages);
  const [rendered, added, drawings, vendor, search] = await Promise.all([
    rendering,
    addedPages,
    drawFigures(
      tools,
      articles.flatMap(({ page }) => page.parsed.figures),
    ),
    vendorFiles(tools, new Set(articles.flatMap(({ page }) => page.parsed.features))),
    only ? [] : searchFiles(tools, plan, articles, rendering),
  ]);
  const listed = [
    ...articles.map(({ page }) => page).filter(({ hints }) => isListed(hints)),
    ...added.map(([file]) => ({ url: urlOfId(parentOf(file)) })),
  ];
  const urls = listed
    .filter(({ url }) => url !== '404.html')
    .map((page) => (address.site ?? '') + pageHref(address.base, page));
  const notebooks = notebookFiles(plan);
  const { locales, formerFolder } = plan.map;
  const feeds = plan.feeds.map((feed): [string, string] => [feedFile(feed), writeFeed(feed, locales[0].lang, days)]);
  const sitemaps = address.site ? sitemapFiles(address.site + address.base, urls) : [];
  const site = mergeLayers([
    pageFiles(plan, articles, { rendered, base: address.base, svgs: drawings.svgs, days, notebooks }, tools.store),
    underFolder('pagefind', search),
    [...rendered.shell].map(([file, bytes]) => [
      file,
      file.endsWith('.html')
        ? withCode(bytes.toString(), plan.map.locales[0].lang, { rendered, base: address.base })
        : bytes,
    ]),
    vendor,
    plan.ownFiles,
    cards.files,
    [...drawings.svgs].map(([key, svg]) => [figurePath(key), svg]),
    feeds,
    plan.assets,
    notebooks.files,
    filesForModels(plan),
    inventoryFiles(plan),
    pageListFiles(plan),
    [[GRAPH_FILE, JSON.stringify(Object.fromEntries(plan.graph))]],
    redirectFiles(plan),
    sitemaps,
    // Programs follow no page that redirects.
    formerFolder === undefined ? [] : underFolder(formerFolder, [...feeds, ...sitemaps]),
    [
      [
        'favicon.svg',
        letterFavicon(plan.identity.title, (plan.past?.current ?? plan.inputs).accent?.palette.light.accent),
      ],
    ],
  ]);
  return {
    site,
    problems: [...rendered.problems, ...drawings.problems],
    warnings: [...rendered.warnings, ...cards.warnings],
  };
}
