import type { Repository } from '../../repository/repository.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { DataError, parseYaml } from '../../repository/data-formats.ts';
import type { Problem } from '../../report/problem.ts';
import { asBoolean, asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import { isExternal } from '../../text/url.ts';
import type { FoundSite, NavigationRequest, SiteIdentity, SitePage } from '../existing-site.ts';
import type { Toc, TocItem } from '../toc.ts';
import { readBlog } from './blog.ts';
import { collectionOf, withDefaults, type Values } from './defaults.ts';
import { htmlPageProblems } from './losses.ts';
import { isJustTheDocs, justTheDocsItems, listedItems } from './navigation.ts';
import { settingsReader } from './page-settings.ts';
import { replacedByLists } from './post-pages.ts';
import type { Publishing } from './publishing.ts';
import { dayRedirectOf, linkFinder, redirectsOf } from './redirects.ts';
import type { Settings } from './settings.ts';
import { urlOfFile, type SourcePage } from './source-pages.ts';
import { htmlSnippets } from '../shared/snippets.ts';
import { stylesheetColours } from '../shared/stylesheet-colours.ts';

/** The logo, favicon, colour, footer and social links that the common themes read. */
export function brandingOf(repo: Repository, source: string, config: Values): SiteIdentity {
  const fileOf = (value: unknown): string | undefined => {
    const path = asText(value);
    return path && !isExternal(path) ? joinPath(source, path) : undefined;
  };
  const scheme = asText(config.color_scheme) ?? 'light';
  // In the order in which Just the Docs imports them.
  const sheets = ['support/_variables', 'custom/setup', 'color_schemes/light', `color_schemes/${scheme}`].map((name) =>
    joinPath(source, `_sass/${name}.scss`),
  );
  const logo = fileOf(config.logo);
  const social = asList(asRecord(config.social).links).filter((href) => isExternal(href));
  return {
    logo: logo ? { light: logo } : undefined,
    logoReplacesTitle: isJustTheDocs(config, []) || undefined,
    colours: stylesheetColours(repo, sheets, ['$link-color']),
    footer: { lines: htmlSnippets(config.footer_content) },
    googleTag: asText(config.ga_tracking ?? config.google_analytics)
      ?.split(',')
      .map((id) => id.trim())
      .find((id) => id.startsWith('G-')),
    favicon: fileOf(config.favicon_ico ?? config.favicon),
    social: social.length > 0 ? social.map((href) => ({ href })) : undefined,
  };
}

function listIn(text: string, file: string, problems: Problem[]): unknown {
  try {
    return parseYaml(text);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    problems.push({ code: 'metadata', file, line: error.line, message: `This file cannot be read: ${error.message}` });
    return [];
  }
}

/** The URLs and navigation of a site whose whole source is the docs. */
export function layoutOf(
  repo: Repository,
  source: string,
  file: string,
  config: Values,
  publishing: Publishing,
): Partial<FoundSite> {
  const pathOf = (page: string): string => within(source, page) ?? page;
  const frontOf = (page: Omit<SitePage, 'url'>): Values => withDefaults(config, pathOf(page.file), page.frontMatter);
  const navigation = ({ pages, problems }: NavigationRequest): Toc | undefined => {
    const header: TocItem[] = [
      ...asList(config.header_pages).map((page) => ({ file: joinPath(source, page) })),
      ...Object.entries(asRecord(config.aux_links)).flatMap(([label, links]) =>
        asList(links)
          .slice(0, 1)
          .map((link) => ({ label, link })),
      ),
    ];
    const described = pages.map((page) => ({
      file: page.file,
      front: { ...(page.hasTitle && { title: page.title }), ...frontOf(page) } as Values,
      collection: collectionOf(config, pathOf(page.file))?.name,
    }));
    if (isJustTheDocs(config, described)) {
      const hidden = new Set(described.filter(({ front }) => asBoolean(front.nav_exclude)).map((page) => page.file));
      const items = justTheDocsItems(config, described);
      return { file, folder: source, items, header, omits: (page) => hidden.has(page) };
    }
    const dataFile = joinPath(source, '_data/navigation.yml');
    // It holds named lists, or else only the header's links.
    if (/^\w+:/m.test(repo.text(dataFile) ?? '')) {
      const { docs, sidebar, main } = readDataFile(repo, dataFile, problems) ?? {};
      return {
        file: dataFile,
        folder: source,
        items: listedItems(docs ?? sidebar),
        header: [...header, ...listedItems(main)],
      };
    }
    if (repo.isFile(dataFile)) header.push(...listedItems(listIn(repo.text(dataFile) ?? '', dataFile, problems)));
    return header.length > 0 ? { file, folder: source, items: [], header } : undefined;
  };
  let reader: ((file: string) => Settings) | undefined;
  const { listed, writes, isTemplate } = publishing;
  const published = (): SourcePage[] => [...listed().values()].filter((page) => writes(page.file));
  const site = { repo, source, configFile: file, config };
  let replaced: Set<string> | undefined;
  const isKept = (page: SourcePage): boolean =>
    redirectsOf(page).length === 0 && !(replaced ??= replacedByLists(site, published())).has(page.file);
  return {
    navigation,
    publishes(path) {
      const page = path.endsWith('/') ? undefined : listed().get(path);
      return writes(path) && !isTemplate(path) && (!page || isKept(page));
    },
    redirects(_pages, problems) {
      // The URLs of these pages are lost, and only the chosen site is asked.
      const kept = published().filter(isKept);
      problems.push(...htmlPageProblems(kept));
      return [...published().flatMap(redirectsOf), ...kept.flatMap((page) => dayRedirectOf(config, page))];
    },
    blog(pages, problems) {
      const shown = new Set(pages.map((page) => page.file));
      return readBlog(site, publishing, published(), shown, problems);
    },
    links: (pages) => linkFinder(source, published(), pages),
    settingsFor: (page) => (reader ??= settingsReader(repo, source, config, [...listed().values()]))(page),
    urlOf: (page) => urlOfFile(repo, source, config, page.file, page.frontMatter),
  };
}
