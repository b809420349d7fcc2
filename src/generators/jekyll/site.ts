import type { Repository } from '../../repository/repository.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { asBoolean, asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import { isExternal } from '../../text/url.ts';
import type { FoundSite, NavigationRequest, SiteIdentity, SitePage } from '../existing-site.ts';
import type { Toc, TocItem } from '../toc.ts';
import { collectionOf, withDefaults, type Values } from './defaults.ts';
import type { LiquidSettings } from './engine.ts';
import { htmlPageProblems } from './losses.ts';
import { justTheDocsItems, listedItems } from './navigation.ts';
import { jekyllUrl } from './urls.ts';
import { publishedByJekyll } from './withheld.ts';

const INDEX_FILES = ['index.md', 'index.markdown', 'index.html'];

/** The logo, favicon and social links that the common themes read. */
export function brandingOf(source: string, config: Values): SiteIdentity {
  const fileOf = (value: unknown): string | undefined => {
    const path = asText(value);
    return path && !isExternal(path) ? joinPath(source, path) : undefined;
  };
  const logo = fileOf(config.logo);
  const social = asList(asRecord(config.social).links).filter((href) => isExternal(href));
  return {
    logo: logo ? { light: logo } : undefined,
    favicon: fileOf(config.favicon_ico ?? config.favicon),
    social: social.length > 0 ? social.map((href) => ({ href })) : undefined,
  };
}

/** The URLs and navigation of a site whose whole source is the docs. */
export function layoutOf(repo: Repository, source: string, file: string, config: Values): Partial<FoundSite> {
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
    const theme = asText(config.remote_theme ?? config.theme) ?? '';
    if (/just-the-docs/i.test(theme) || described.some(({ front }) => 'nav_order' in front)) {
      const hidden = new Set(described.filter(({ front }) => asBoolean(front.nav_exclude)).map((page) => page.file));
      const items = justTheDocsItems(config, described);
      return { file, folder: source, items, header, omits: (page) => hidden.has(page) };
    }
    const dataFile = joinPath(source, '_data/navigation.yml');
    // Only a file of named lists is read.
    if (/^\w+:/m.test(repo.text(dataFile) ?? '')) {
      const { docs, sidebar, main } = readDataFile(repo, dataFile, problems) ?? {};
      return {
        file: dataFile,
        folder: source,
        items: listedItems(docs ?? sidebar),
        header: [...header, ...listedItems(main)],
      };
    }
    return header.length > 0 ? { file, folder: source, items: [], header } : undefined;
  };
  return {
    navigation,
    redirects(_pages, problems) {
      // The URLs of these pages are lost, and only the chosen site is asked.
      problems.push(...htmlPageProblems(repo, source, publishedByJekyll(source, config)));
      return [];
    },
    settingsFor(page): LiquidSettings {
      const folder = joinPath(source, '_data');
      const names = [...repo.list(folder).keys()].filter((name) => /\.(ya?ml|json)$/.test(name));
      const data = Object.fromEntries(names.map((name) => [name.replace(/\.\w+$/, ''), joinPath(folder, name)]));
      return { source, path: pathOf(page), config, data };
    },
    urlOf(page) {
      const path = within(source, page.file);
      if (path === undefined) return undefined;
      // GitHub Pages makes a README the index of a folder that has none.
      const isIndex =
        /^readme\./i.test(nameOf(path)) &&
        !INDEX_FILES.some((name) => repo.isFile(joinPath(parentOf(page.file), name)));
      return jekyllUrl(config, isIndex ? joinPath(parentOf(path), 'index.md') : path, frontOf(page));
    },
  };
}
