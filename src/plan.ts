import type { Coverage } from './api/api-docs.ts';
import { documentApi } from './api/document-api.ts';
import type { Build } from './build.ts';
import type { Edition } from './edition.ts';
import { linkGraph, linkSections, type LinkGraph } from './links/graph.ts';
import { linkPages, type Article } from './links/link-pages.ts';
import { ignoreMatcher } from './links/resolve.ts';
import { navigate, type Navigation, type PageNavigation } from './navigation/navigate.ts';
import { createSettings, identityOf, type Identity } from './project/settings.ts';
import { Staging } from './project/staging.ts';
import { sortProblems, type Problem } from './report/problem.ts';
import { Assets } from './site/assets.ts';
import { findLocales, type Locale } from './sources/locales.ts';
import type { Parser } from './sources/parser-pool.ts';
import { readPages } from './sources/read-pages.ts';
import { addRedirects } from './sources/redirects.ts';
import { docsPath, mapSite, type Page, type SiteMap } from './sources/site-map.ts';
import type { Settings } from './template/contract.ts';

/** All that is known about a site before any toolchain runs. */
export interface Plan extends Edition {
  identity: Identity;
  map: SiteMap;
  articles: Article[];
  graph: LinkGraph;
  coverage: Coverage[];
  navigations: Map<Locale, Navigation>;
  navigationOf(page: Page): PageNavigation;
  assets: Assets;
  settings: Settings;
  staging: Staging;
  problems: Problem[];
}

/** Reads the docs, maps them to URLs, and resolves and checks every link. */
export async function planSite(edition: Edition, build: Build, parse: Parser): Promise<Plan> {
  const { inputs, origin, address } = edition;
  const { repo, sources, options } = inputs;
  const identity = identityOf(inputs, origin);
  const api = await documentApi(build, inputs);
  const generated = api.pages.map((page) => ({ ...page, linksToSource: origin.url !== undefined }));
  const read = await readPages(inputs, generated, build.store, parse);

  const titles = new Map(
    [...read.pages]
      .filter(([file]) => file !== sources.home)
      .map(([file, page]) => [docsPath(sources, file), page.title ?? '']),
  );
  const map = mapSite(sources, read.pages, findLocales(titles, inputs.config), identity.title);
  const world = { repo, sources, map, base: address.base };
  const navigations = navigate(inputs, world, identity.title);
  addRedirects(map, address.base, ({ file }) => file !== sources.home);

  const assets = new Assets(repo, sources, map.pages);
  const articles = linkPages({
    ...world,
    site: address.site,
    origin,
    assets,
    isIgnored: ignoreMatcher(options.ignoreLinks),
  });
  const graph = linkGraph(articles, address.base);
  for (const page of map.pages)
    page.appendix = (page.appendix ?? '') + linkSections(graph, page, address.base, options.graph);
  const staging = new Staging(edition.past?.current.repo ?? repo, [sources.docs, '', ...sources.staticFolders]);
  for (const page of map.pages) for (const file of page.parsed.native?.imports ?? []) staging.add(file, repo);
  const settings = createSettings(edition, map.locales, assets, staging);

  return {
    ...edition,
    identity,
    map,
    articles,
    graph,
    coverage: api.coverage,
    navigations,
    navigationOf: (page) => (navigations.get(page.locale) as Navigation).of(page),
    assets,
    settings,
    staging,
    problems: sortProblems(
      [repo, sources, sources.metadata, api, read, map, staging, ...articles].flatMap((stage) => stage.problems),
    ),
  };
}
