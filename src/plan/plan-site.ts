import type { Coverage, InventoryEntry } from '../api/api-docs.ts';
import { documentApi } from '../api/document-api.ts';
import { embedPython } from '../api/python/embed.ts';
import { placeBlog } from '../blog/place-blog.ts';
import { planFeeds, type PlannedFeed } from '../blog/plan-feeds.ts';
import { blogShower } from '../blog/show-blog.ts';
import { hash } from '../cache/hash.ts';
import type { Store } from '../cache/store.ts';
import { linkGraph, linkSections, type LinkGraph } from '../links/graph.ts';
import { linkPages, type LinkedPage } from '../links/link-pages.ts';
import { ignoreMatcher } from '../links/resolve.ts';
import { navigate, type Navigation, type NavSettings, type PageNavigation } from '../navigation/navigate.ts';
import { fillSectionCards } from '../navigation/section-cards.ts';
import { Assets, type FileCopy } from '../pages/assets.ts';
import { attachedFiles } from '../pages/attached-files.ts';
import { withFormerUrls } from '../pages/former-urls.ts';
import type { Locale } from '../pages/locales.ts';
import { mapSite } from '../pages/map-site.ts';
import type { Parser } from '../pages/parser-pool.ts';
import { readPages, type ReadSettings } from '../pages/read-pages.ts';
import { redirectTable, withAskedRedirects, withRedirects } from '../pages/redirects.ts';
import { withRenames } from '../pages/renamed-pages.ts';
import type { Page, SiteMap } from '../pages/site-map.ts';
import { toSitePage } from '../pages/site-page.ts';
import { traceConsequences } from '../report/consequences.ts';
import { sortProblems, type Problem } from '../report/problem.ts';
import { followRenames } from '../repository/renames.ts';
import { lfsProblems } from '../sources/checkout.ts';
import type { Notices, Settings } from '../template/contract.ts';
import type { NativeCode } from '../template/native/contract.ts';
import type { BuildTools } from '../toolchains/build-tools.ts';
import { homeShower } from './home/show-home.ts';
import { planNotices } from './brand/notices.ts';
import type { Inputs } from './inputs.ts';
import { renderIslands, type IslandRenderer } from './islands.ts';
import { stageComponents } from './native-code.ts';
import { stylePages } from './page-styles.ts';
import { describeTakeover } from './recognised.ts';
import { createSettings, identityOf, previewImage, type Identity } from './settings.ts';
import { localesOf } from './site-locales.ts';
import type { SiteRequest } from './site-request.ts';
import { stagingFor } from './staging.ts';
import { surroundingsOf } from './surroundings.ts';
import { withTranslatedCode } from './translated-code.ts';

/** A page with all that it shows. */
export interface Article extends LinkedPage {
  /** HTML of our own that follows the body. */
  appendix: string;
  /** The URLs of the stylesheets that only some pages have. */
  styles: string[];
}

/** All that is known about a site before its frames are rendered. No later stage changes it. */
export interface Plan extends Readonly<SiteRequest> {
  readonly identity: Identity;
  /** What we made of the repository, in sentences for the log and the summary. */
  readonly notes: string[];
  readonly map: SiteMap;
  readonly articles: readonly Article[];
  readonly graph: LinkGraph;
  readonly coverage: Coverage[];
  readonly inventory: InventoryEntry[];
  readonly navigations: ReadonlyMap<Locale, Navigation>;
  navigationOf(page: Page): PageNavigation;
  /** The repository's files that are served as they are, by their path in the site. */
  readonly assets: ReadonlyMap<string, FileCopy>;
  readonly feeds: PlannedFeed[];
  readonly notices: ReadonlyMap<Locale, Notices>;
  readonly previewImage?: string;
  readonly settings: Settings;
  /** The author's stylesheets and modules, by their path in the Astro project. */
  readonly staged: ReadonlyMap<string, Buffer | string>;
  /** What the project's own components and stylesheets came to, by their path in the site. */
  readonly ownFiles: ReadonlyMap<string, Buffer>;
  /** What the imports mean of the pages that Astro renders, and of their components. */
  readonly nativeCode: Omit<NativeCode, 'off'>;
  readonly problems: Problem[];
}

/** Reads the docs, maps them to URLs, and resolves and checks every link. Without `render`, none of their code runs. */
export async function planSite(
  request: SiteRequest,
  tools: BuildTools,
  parse: Parser,
  render?: IslandRenderer,
): Promise<Plan> {
  const { inputs, origin, address } = request;
  const { repo, sources, options } = inputs;
  const { base } = address;
  const identity = identityOf(inputs, origin);
  const api = await documentApi(tools, repo, sources.docs, inputs.api);
  const generated = api.pages.map((page) => ({ ...page, linksToSource: origin.url !== undefined }));
  const read = await readPages(readSettingsOf(inputs), generated, tools.store, parse, (wanted) =>
    embedPython(tools, repo, wanted),
  );

  const { locales, note } = localesOf(inputs, read.pages, tools.store);
  const mapOf = (pages: typeof read.pages): SiteMap =>
    mapSite(sources, pages, locales, identity.title, surroundingsOf(request));
  // Components may ask where their page is, and what they render may have links and anchors.
  const first = mapOf(read.pages);
  const islands = render && (await renderIslands(request, first, render));
  const mapped = islands?.results.size
    ? await withTranslatedCode(mapOf(await read.withIslands(islands.results)), islands.translated, read.renderedAs)
    : first;
  const { map: written, blog, outlines } = placeBlog(mapped, sources);
  const table = redirectTable(written, sources, read.problems);
  const { navigations, navigationOf, treeOf, appendices, ...navigated } = navigate(
    { repo, sources, map: withAskedRedirects(written, base, table), base },
    { ...navSettingsOf(inputs, identity, tools.store), blogs: outlines },
  );
  const map = withFormerUrls(withRedirects(navigated.map, base, sources, table), sources);
  const renames = followRenames((await request.renames) ?? [], (file) => repo.isFile(file));

  const assets = new Assets(repo, sources, map.pages, map.formerFolder);
  const isIgnored = ignoreMatcher(options.ignoreLinks);
  const sitePages = map.pages.filter((page) => !page.generated).map(toSitePage);
  const findNamed = sources.existing.links?.(sitePages);
  const script = sources.existing.homeScript?.(sitePages, base);
  const homeScript = script ? `<script>${script}</script>` : '';
  const linking = { repo, sources, map, ...address, origin, assets, isIgnored, findNamed, renames };
  const linked = linkPages(linking);
  const { notices, notes } = planNotices(request, linking);
  const graph = linkGraph(linked, base);
  const showBlog = blogShower(blog, map, base, linked);
  const syndicated = planFeeds(blog, linked, address, map.formerFolder);
  const showHome = homeShower(request, navigations, appendices);
  const shown = linked
    .map((item) => ({ ...item, ...showBlog(item) }))
    .map((item) => ({ ...item, ...showHome(item) }))
    .map((item) => ({
      ...item,
      html: fillSectionCards(item.html, item.page, treeOf(item.page), base),
      appendix:
        (item.page === map.at('') ? homeScript : '') +
        (item.appendix || (appendices.get(item.page) ?? '')) +
        (item.page.parsed.isCode ? '' : linkSections(graph, item.page, base, options.graph)),
    }));

  const staging = stagingFor(request);
  const components = stageComponents(request, map.pages);
  const settings = createSettings(request, map.locales, assets, staging);
  const islandFiles = islands?.files ?? new Map<string, Buffer>();
  const { distDir } = tools.machine;
  const { articles, ...styled } = await stylePages(request, shown, {
    distDir,
    assets,
    islandFiles,
    staged: staging.files,
  });
  const preview = previewImage(request, assets);
  const logos = inputs.logo ? [inputs.logo.light, inputs.logo.dark] : [];
  const attached = attachedFiles(map, sources, assets, address.site !== undefined);
  const checkout = { problems: lfsProblems(repo, [...assets.originals(), ...logos, ...read.pages.keys()]) };

  return {
    ...request,
    identity,
    notes: [
      sources.choice,
      note,
      ...describeTakeover(sources, map),
      ...notes,
      ...styled.notes,
      ...(inputs.accent?.note ? [inputs.accent.note] : []),
    ],
    // Links do not follow these redirects, so that a shallow clone has the same problems as a whole one.
    map: withRenames(map, repo, sources, renames),
    articles,
    graph,
    coverage: api.coverage,
    inventory: [...read.inventory, ...(api.inventory ?? [])],
    navigations,
    navigationOf,
    feeds: syndicated.feeds,
    notices,
    previewImage: preview,
    assets: new Map([...assets.files(), ...attached.files]),
    settings,
    ownFiles: new Map([...islandFiles, ...styled.files]),
    staged: new Map([...components.files, ...staging.files]),
    nativeCode: { imports: components.imports, origins: components.origins, packages: hash(components.packages()) },
    problems: traceConsequences(
      sortProblems(
        [
          repo,
          sources,
          sources.hints,
          api,
          read,
          map,
          staging,
          components,
          checkout,
          attached,
          syndicated,
          islands,
          styled,
          ...articles,
        ].flatMap((stage) => stage?.problems ?? []),
      ),
      new Map(map.pages.map(({ file, parsed }) => [file, parsed.problems])),
    ),
  };
}

function readSettingsOf({ repo, sources, options, config, plugins }: Inputs): ReadSettings {
  const headingLinks = config.markdown?.headingLinks ?? true;
  return { repo, sources, drafts: options.drafts, headingLinks, packages: plugins.map(({ module }) => module) };
}

function navSettingsOf(
  { repo, options, config }: Inputs,
  { title }: Identity,
  store: Store,
): Omit<NavSettings, 'blogs'> {
  const configured = config.sidebar && { file: repo.pathOf(options.config ?? ''), items: config.sidebar };
  return { siteTitle: title, layout: options.sidebar, depth: options.sidebarDepth, configured, store };
}
