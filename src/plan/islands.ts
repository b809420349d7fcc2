// Gathers what pages ask of React and Vue, with all of the repository that it needs.
import type { ComponentSupport } from '../generators/existing-site.ts';
import { isListed } from '../markdown/front-matter/visibility.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Page, SiteMap } from '../pages/site-map.ts';
import { toSitePage } from '../pages/site-page.ts';
import type { Problem } from '../report/problem.ts';
import type { Repository } from '../repository/repository.ts';
import type { Aliases } from '../styles/selectors.ts';
import { FILES, type Framework, type Island, type IslandJob, type IslandResult } from '../template/islands/contract.ts';
import { groupBy } from '../text/group-by.ts';
import { pageHref } from '../text/url.ts';
import type { SiteRequest } from './site-request.ts';
import { Staging } from './staging.ts';

/** All islands of one framework. They are compiled together, so that they share scripts and styles. */
export interface IslandBatch {
  repo: Repository;
  job: Omit<IslandJob, 'root' | 'islands'> & { islands: Island[] };
  /** By their paths in the Astro project. */
  files: ReadonlyMap<string, Buffer | string>;
  /** What `docs-action:pages` gives. It is apart, since only the components that import it depend on it. */
  pages: string;
  /** The folder in `dist/provided/` that has the generator's modules. */
  providedFolder?: string;
  /** Changes when a package that the files name is installed, or is another. */
  packages: string[];
  styleAliases: Aliases;
}

export interface RenderedBatch {
  results: IslandResult[];
  /** By their paths in the site. */
  files: ReadonlyMap<string, Buffer>;
}

/** Runs the project's code. Only a build has one. */
export type IslandRenderer = (batch: IslandBatch) => Promise<RenderedBatch>;

export interface RenderedIslands {
  /** By the page's file, in the order of its islands. */
  results: Map<string, IslandResult[]>;
  /** Of each page that is code, in the languages that have no file of their own for it. By its URL there. */
  translated: Map<string, IslandResult[]>;
  files: Map<string, Buffer>;
  problems: Problem[];
}

export async function renderIslands(
  request: SiteRequest,
  map: SiteMap,
  render: IslandRenderer,
): Promise<RenderedIslands> {
  const all: RenderedIslands = { results: new Map(), translated: new Map(), files: new Map(), problems: [] };
  const pages = map.pages.filter(({ parsed, fallbackFor }) => parsed.islands && (!fallbackFor || parsed.isCode));
  for (const [framework, own] of groupBy(pages, ({ parsed }) => parsed.islands?.framework as Framework)) {
    const { batch, problems } = batchOf(request, map, framework, own);
    const { results, files } = await render(batch);
    let next = 0;
    for (const { file, url, parsed, fallbackFor } of own) {
      const rendered = results.slice(next, (next += treesOf(parsed).length));
      if (fallbackFor) all.translated.set(url, rendered);
      else all.results.set(file, rendered);
    }
    for (const [name, bytes] of files) all.files.set(name, bytes);
    all.problems.push(...problems);
  }
  return all;
}

function treesOf({ islands }: ParsedPage): Island['tree'][] {
  return islands?.trees ?? [];
}

function batchOf(
  { inputs, address }: SiteRequest,
  map: SiteMap,
  framework: Framework,
  pages: Page[],
): { batch: IslandBatch; problems: Problem[] } {
  const { repo, sources } = inputs;
  const support: Partial<ComponentSupport> =
    sources.existing.components?.framework === framework ? sources.existing.components : {};
  const isPage = new Set(sources.pages);
  const staging = new Staging(repo, [sources.docs, '', ...sources.staticFolders], {
    aliases: support.aliases,
    isExcluded: (file) => sources.isExcluded(file) && !isPage.has(file),
  });
  const modules = new Map(pages.flatMap(({ parsed }) => parsed.islands?.modules ?? []));
  for (const { file, parsed } of pages) {
    for (const imported of parsed.islands?.files ?? []) staging.add(imported);
    for (const [name, source] of parsed.islands?.modules ?? []) staging.follow(file, source, `${FILES.uses}/${name}`);
  }
  // Plain CSS needs no compiler, so pages get that with components or without.
  const { files: sheets = [], aliases: styleAliases = {} } = sources.existing.identity.stylesheets ?? {};
  const sass = sheets.filter((file) => /\.s[ac]ss$/.test(file) && repo.isFile(file) && !sources.isExcluded(file));
  modules.set(FILES.sass, sass.map((file) => `import ${JSON.stringify(`.${staging.add(file)}`)};`).join('\n'));
  const listed = map.pages.filter(({ generated }) => !generated).map(toSitePage);
  const batch: IslandBatch = {
    repo,
    job: {
      framework,
      base: address.base,
      imports: staging.imports,
      origins: staging.origins,
      provided: support.provided?.modules ?? {},
      refused: support.refused,
      hasSvgComponents: support.hasSvgComponents ?? false,
      islands: pages.flatMap((page) =>
        treesOf(page.parsed).map((tree) => ({ tree, page: dataOf(page, address.base) })),
      ),
    },
    files: new Map([
      ...staging.files,
      ...[...modules].map(([name, source]): [string, string] => [`${FILES.uses}/${name}`, source]),
      [FILES.site, JSON.stringify(support.site?.(address) ?? {})],
    ]),
    pages: JSON.stringify(
      support.pages?.(
        listed.filter(({ hints }) => isListed(hints)),
        address.base,
      ) ?? {},
    ),
    providedFolder: support.provided?.folder,
    packages: staging.packages(),
    styleAliases,
  };
  return { batch, problems: staging.problems };
}

function dataOf(page: Page, base: string): Island['page'] {
  const { file, title, locale, version, parsed } = page;
  return {
    path: pageHref(base, page),
    file,
    title,
    lang: locale.lang,
    version: version?.folder,
    frontMatter: parsed.frontMatter,
  };
}
