// What the modules in `provided/` are told about the site.
import type { SiteAddress } from '../../options/site-address.ts';
import type { Problem } from '../../report/problem.ts';
import { asRecord } from '../../text/loose-values.ts';
import { groupBy } from '../../text/group-by.ts';
import { joinPath } from '../../text/paths.ts';
import type { ComponentSupport, SitePage } from '../existing-site.ts';
import { filesOf } from '../toc.ts';
import type { Content } from './content.ts';
import { messagesOf, type Layout } from './layout.ts';
import { PROVIDED_FOLDERS, type ModuleSettings } from './modules.ts';
import type { PagesData, SiteData } from './provided/shared/data.ts';
import { docsOf, readSidebars } from './sidebars.ts';

/** Docusaurus sends these to browsers. It also sends the options of plugins, which components have no use for. */
const PUBLIC = 'title tagline favicon organizationName projectName trailingSlash titleDelimiter noIndex'.split(' ');

export function componentSupport(layout: Layout, { aliases }: ModuleSettings, problems: Problem[]): ComponentSupport {
  const translations = readTranslations(layout, problems);
  return {
    framework: 'react',
    aliases,
    provided: { folder: 'docusaurus', modules: PROVIDED_FOLDERS },
    hasSvgComponents: true,
    site: (address): SiteData => ({ ...siteData(layout, address), translations }),
    pages: (pages) => pagesData(layout, pages),
  };
}

/** What `read` makes of the versions of each docs plugin, by its id. */
function byPlugin<T>({ contents }: Layout, read: (versions: Content[]) => T): Record<string, T> {
  const docs = contents.filter(({ kind }) => kind === 'docs');
  return Object.fromEntries([...groupBy(docs, ({ id }) => id)].map(([id, versions]) => [id, read(versions)]));
}

/** Of the theme's own messages, only those of admonitions are used. */
function readTranslations({ repo, languages }: Layout, problems: Problem[]): SiteData['translations'] {
  const isUsed = ([key]: [string, string]): boolean => !/^theme\.(?!admonition\.)/.test(key);
  return Object.fromEntries(
    languages.map((item) => [
      item.name,
      Object.fromEntries([...messagesOf(repo, item, 'code', problems)].filter(isUsed)),
    ]),
  );
}

function siteData(layout: Layout, { site, base }: SiteAddress): Omit<SiteData, 'translations'> {
  const { config, languages } = layout;
  return {
    siteConfig: {
      tagline: '',
      titleDelimiter: '|',
      ...Object.fromEntries(
        PUBLIC.flatMap((key) => (config.get(key).peek() === undefined ? [] : [[key, config.get(key).peek()]])),
      ),
      title: String(config.get('title').peek() ?? ''),
      url: site ?? String(config.get('url').peek() ?? '').replace(/\/$/, ''),
      baseUrl: `${base}/`,
      customFields: asRecord(config.get('customFields').peek()),
      themeConfig: asRecord(config.get('themeConfig').peek()),
    },
    languages: languages.map(({ name, prefix, lang, label = name, dir = 'ltr' }) => ({
      name,
      prefix,
      htmlLang: lang,
      label,
      direction: dir,
    })),
    docs: byPlugin(layout, (versions) => ({
      route: joinPath(String(versions[0]?.options.get('routeBasePath').peek() ?? 'docs')),
      versions: versions.map(({ route, version: { name = 'current', label = 'Next', isDefault = true } = {} }) => ({
        name,
        label,
        isLast: isDefault,
        route,
      })),
    })),
  };
}

function pagesData(layout: Layout, pages: SitePage[]): PagesData {
  const request = { locale: '', version: '', pages: pages.filter(({ locale }) => locale === ''), problems: [] };
  const versionOf = (content: Content): PagesData[string][string] => {
    const docs = docsOf(layout, content, request);
    const [first] = filesOf(readSidebars(layout, content, request)[0]?.items ?? []);
    const main =
      docs.find(({ page }) => joinPath(page.url) === content.route) ?? docs.find(({ page }) => page.file === first);
    return { mainDocId: (main ?? docs[0])?.id ?? '', docs: docs.map(({ id, page }) => ({ id, route: page.url })) };
  };
  return byPlugin(layout, (versions) =>
    Object.fromEntries(versions.map((content) => [content.version?.name ?? 'current', versionOf(content)])),
  );
}
