import type { Build } from '../build.ts';
import { pageHref } from '../links/url.ts';
import type { Plan } from '../plan.ts';
import { dayOf } from '../project/describe.ts';
import { drawFigures } from '../project/latex.ts';
import { renderTolerantly } from '../project/native-pages.ts';
import { indexSite } from '../project/search.ts';
import type { Problem } from '../report/problem.ts';
import { lastUpdatedDays } from '../sources/git.ts';
import { htmlPath } from '../sources/urls.ts';
import { asRecord } from '../sources/values.ts';
import { letterFavicon } from './branding.ts';
import { blocksOf, composePage, figurePath } from './compose.ts';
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
  const { pagefind = true } = inputs.config;
  const [rendered, drawings, vendor, search] = await Promise.all([
    renderTolerantly(build, plan, days, blocks),
    drawFigures(build, articles.flatMap(({ page }) => page.parsed.figures)),
    vendorFiles(build, new Set(articles.flatMap(({ page }) => page.parsed.features))),
    pagefind ? indexSite(build, searchDocuments(plan), asRecord(asRecord(pagefind).index)) : [],
  ]);
  const urls = articles.filter(({ page }) => page.id !== '404').map(({ page }) => (address.site ?? '') + pageHref(address.base, page.id));
  const site = mergeLayers([
    articles.map((article) => [htmlPath(article.page.id), composePage(article, dayOf(plan, article, days), { rendered, base: address.base, svgs: drawings.svgs })]),
    underFolder('pagefind', search),
    rendered.shell,
    vendor,
    [...drawings.svgs].map(([key, svg]) => [figurePath(key), svg]),
    plan.assets.files(),
    redirectFiles(plan),
    address.site ? sitemapFiles(address.site + address.base, urls) : [],
    [['favicon.svg', letterFavicon(plan.identity.title)]],
  ]);
  return { site, problems: [...rendered.problems, ...drawings.problems] };
}
