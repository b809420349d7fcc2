import type { Build } from '../build.ts';
import { pageHref } from '../links/url.ts';
import type { Plan } from '../plan.ts';
import { describeProject } from '../project/describe.ts';
import { siteSet } from '../project/package-sets.ts';
import { render } from '../project/render.ts';
import { indexSite } from '../project/search.ts';
import { lastUpdatedDays } from '../sources/git.ts';
import { htmlPath } from '../sources/urls.ts';
import { letterFavicon } from './branding.ts';
import { composePage } from './compose.ts';
import { redirectFiles } from './redirects.ts';
import { searchDocuments } from './search-documents.ts';
import { mergeLayers, underFolder, type Site } from './site.ts';
import { sitemapFiles } from './sitemap.ts';
import { vendorFiles } from './vendor.ts';

/** Renders a planned site, and gathers all of its files. */
export async function assembleSite(build: Build, plan: Plan): Promise<Site> {
  const { inputs, address, articles } = plan;
  const { repo, sources } = inputs;
  const days = await lastUpdatedDays(repo.root, [sources.docs, sources.home ?? sources.docs], build.store);
  const blocks = [...new Map(articles.flatMap(({ page }) => page.parsed.blocks).map((block) => [block.key, block])).values()];
  const [rendered, vendor, search] = await Promise.all([
    render(build, siteSet(inputs.plugins, false), describeProject(plan, days), blocks),
    vendorFiles(build, new Set(articles.flatMap(({ page }) => page.parsed.features))),
    inputs.config.pagefind === false ? [] : indexSite(build, searchDocuments(plan)),
  ]);
  const urls = articles.filter(({ page }) => page.id !== '404').map(({ page }) => (address.site ?? '') + pageHref(address.base, page.id));
  return mergeLayers([
    articles.map((article) => [htmlPath(article.page.id), composePage(article, rendered)]),
    underFolder('pagefind', search),
    rendered.shell, vendor, plan.assets.files(), redirectFiles(plan),
    address.site ? sitemapFiles(address.site + address.base, urls) : [],
    [['favicon.svg', letterFavicon(plan.identity.title)]],
  ]);
}
