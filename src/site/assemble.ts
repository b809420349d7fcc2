import type { Build } from '../build.ts';
import { GRAPH_FILE } from '../links/graph.ts';
import { pageHref } from '../links/url.ts';
import type { Plan } from '../plan.ts';
import { dayOf } from '../project/describe.ts';
import { drawFigures } from '../project/latex.ts';
import { renderTolerantly } from '../project/native-pages.ts';
import type { Rendered } from '../project/render.ts';
import { indexSite } from '../project/search.ts';
import type { Problem } from '../report/problem.ts';
import { lastUpdatedDays } from '../sources/git.ts';
import { parentOf } from '../sources/repository.ts';
import { htmlPath } from '../sources/urls.ts';
import { asRecord } from '../sources/values.ts';
import { letterFavicon } from './branding.ts';
import { blocksOf, composePage, figurePath } from './compose.ts';
import { filesForModels } from './for-models.ts';
import { redirectFiles } from './redirects.ts';
import { searchDocuments } from './search-documents.ts';
import { mergeLayers, underFolder, type Site } from './site.ts';
import { sitemapFiles } from './sitemap.ts';
import { vendorFiles } from './vendor.ts';

export interface Assembled {
  site: Site;
  /** Those that only rendering can find. */
  problems: Problem[];
}

/** Renders a planned site, and gathers all of its files. */
export async function assembleSite(build: Build, plan: Plan): Promise<Assembled> {
  const { inputs, address, articles } = plan;
  const { repo, sources } = inputs;
  const days = await lastUpdatedDays(repo.root, [sources.docs, sources.home ?? sources.docs], build.store);
  const blocks = [...new Map(articles.flatMap(blocksOf).map((block) => [block.key, block])).values()];
  const { pagefind = true, plugins = [] } = inputs.config;
  const rendering = renderTolerantly(build, plan, days, blocks);
  // Search waits for Astro only if plugins may add pages to it.
  const indexing = async (): Promise<Map<string, Buffer>> => {
    const documents = new Map([...searchDocuments(plan), ...(plugins.length > 0 ? pluginPages(await rendering) : [])]);
    return pagefind && documents.size > 0 ? indexSite(build, documents, asRecord(asRecord(pagefind).index)) : new Map();
  };
  const [rendered, drawings, vendor, search] = await Promise.all([
    rendering,
    drawFigures(build, articles.flatMap(({ page }) => page.parsed.figures)),
    vendorFiles(build, new Set(articles.flatMap(({ page }) => page.parsed.features))),
    indexing(),
  ]);
  const ids = [...articles.map(({ page }) => page.id), ...pluginPages(rendered).map(([file]) => parentOf(file))].filter((id) => id !== '404');
  const urls = ids.map((id) => (address.site ?? '') + pageHref(address.base, id));
  const site = mergeLayers([
    articles.map((article) => [htmlPath(article.page.id), composePage(article, dayOf(plan, article, days), { rendered, base: address.base, svgs: drawings.svgs })]),
    underFolder('pagefind', search),
    rendered.shell,
    vendor,
    [...drawings.svgs].map(([key, svg]) => [figurePath(key), svg]),
    plan.assets.files(),
    filesForModels(plan),
    [[GRAPH_FILE, JSON.stringify(Object.fromEntries(plan.graph))]],
    redirectFiles(plan),
    address.site ? sitemapFiles(address.site + address.base, urls) : [],
    [['favicon.svg', letterFavicon(plan.identity.title)]],
  ]);
  return { site, problems: [...rendered.problems, ...drawings.problems] };
}

function pluginPages({ shell }: Rendered): [string, string][] {
  return [...shell].filter(([file, html]) => file.endsWith('/index.html') && html.includes('data-pagefind-body')).map(([file, html]) => [file, html.toString()]);
}
