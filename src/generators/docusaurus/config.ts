import type { Visibility } from '../../markdown/front-matter/visibility.ts';
import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { readScript } from '../../interpreter/read-script.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import { splitUrl } from '../../text/url.ts';
import type { FoundSite, SiteIdentity, SiteVersion } from '../existing-site.ts';
import { dollarsByPlugin } from '../shared/dollars.ts';
import { bundled } from '../shared/page-globs.ts';
import { visibilityByMarkup, visibilityByMeta } from '../shared/robots.ts';
import { findConfigScript, firstKnown, languageOf, WRAPPERS } from '../shared/script-config.ts';
import { siteUrl } from '../shared/site-url.ts';
import { ruleCheck } from '../shared/unknown-rules.ts';
import { readAppearance } from './appearance.ts';
import { readBlog } from './blog.ts';
import { lostContent, notCarried } from './carried.ts';
import { componentSupport } from './component-data.ts';
import { readContents, readVersions, type Content } from './content.ts';
import { isMainDocs, layOut, readLanguages, versionFolder, type Layout } from './layout.ts';
import { readModules } from './modules.ts';
import { readNavigation } from './navigation.ts';
import { nameOf } from './plugins.ts';
import { readRedirects } from './redirects.ts';
import { urlOfPage } from './urls.ts';

/** The site that `folder` configures: with its main docs or, if it has them too, those in `wanted`. */
export function readConfig(repo: Repository, folder: string, wanted?: string): FoundSite | undefined {
  const file = findConfigScript(repo, folder, 'docusaurus.config');
  if (!file) return readFirstVersion(repo, folder);
  const problems: Problem[] = [];
  const config = readScript(repo, file, problems, { wrappers: WRAPPERS });
  const isUnknown = ruleCheck(repo, file, problems);
  const plugins = readContents(config, folder, isUnknown);
  const docs = plugins.filter(({ kind }) => kind === 'docs');
  const main =
    docs.find((item) => item.folder === wanted) ?? docs.find((item) => repo.kind(item.folder) === 'folder') ?? docs[0];
  if (!main) return undefined;
  const contents = plugins.flatMap((item) =>
    item.kind === 'docs' ? readVersions(repo, item, folder, isUnknown, problems) : item,
  );
  const layout = layOut({ repo, config, main, contents, languages: readLanguages(repo, config, folder, problems) });
  const statics = config.get('staticDirectories');
  const servedFolders =
    statics.kind === 'list' ? statics.items().flatMap((item) => item.path(folder) ?? []) : [joinPath(folder, 'static')];
  const modules = readModules(repo, folder);
  const settings = { siteFolder: folder, modules, format: config.get('markdown', 'format').peek() };
  // Another preset may bring a plugin for maths.
  const isClassic = config
    .get('presets')
    .items()
    .every((preset) => nameOf(preset).includes('classic'));
  const dollars = isClassic ? dollarsByPlugin(repo, file) : 'math';
  // Read here, so that one that is unknown is reported.
  for (const key of ['trailingSlash', 'noIndex']) config.get(key).data();
  problems.push(...lostContent(layout));
  return {
    docs: main.folder,
    configFile: file,
    problems,
    notCarried: notCarried(layout, folder),
    servedAt: siteUrl(config.get('url').text(), config.get('baseUrl').text()),
    identity: { ...readIdentity(repo, config, servedFolders), ...readAppearance(repo, config, folder) },
    servedFolders,
    publishes: bundled(publishedByAny(main, contents), servedFolders),
    visibilityOf: (page) => visibilityOf(layout, page),
    locales: layout.languages.length > 1 ? layout.languages : undefined,
    versions: versionsOf(layout),
    isUnversioned: (page) => !isMainDocs(layout, layout.sourceOf(page)?.content ?? { ...main, kind: 'pages' }),
    places: layout.places,
    urlOf: (page) => urlOfPage(layout, page),
    navigation: (request) => readNavigation(layout, request),
    redirects: (pages, found) => readRedirects(layout, pages, found),
    blog: (pages, found) => readBlog(layout, pages, found),
    links: () => (url, from) => fromTop(layout, url, from.file),
    components: componentSupport(layout, modules, problems),
    settingsFor: (page) => ({ ...settings, dollars: layout.sourceOf(page) && dollars }),
  };
}

/** `noIndex` of the site or of a version, or a robots tag in the site's or the page's own head. */
function visibilityOf({ repo, config, sourceOf }: Layout, page: string): Visibility | undefined {
  const { options, version } = sourceOf(page)?.content ?? {};
  const flags = [config.get('noIndex'), options?.get('versions', version?.name ?? '', 'noIndex')];
  if (flags.some((flag) => flag?.peek() === true)) return 'unlisted';
  const tags = config
    .get('headTags')
    .items()
    .map((tag) => tag.get('attributes').peek());
  return (
    visibilityByMeta([tags, config.get('themeConfig', 'metadata').peek()].flat()) ??
    visibilityByMarkup(repo.text(page) ?? '')
  );
}

function versionsOf(layout: Layout): SiteVersion[] | undefined {
  const versions = layout.contents.filter((content) => isMainDocs(layout, content));
  if (!versions.some(versionFolder)) return undefined;
  const chosen = versions.find(({ version }) => version?.isDefault) ?? versions[0];
  return versions.map((content) => ({
    label: content.version?.label ?? '',
    folder: versionFolder(content),
    route: content.route,
    isDefault: content === chosen,
  }));
}

/** A link to a Markdown file may start at the top of the page's own version. */
function fromTop(
  { repo, sourceOf }: Layout,
  url: string,
  from: string,
): { file: string; fragment: string } | undefined {
  const { path, fragment } = splitUrl(url);
  const source = sourceOf(from);
  if (!source || !/^[^.].*\.mdx?$/.test(path)) return undefined;
  const { folder } = source.content;
  const isBeside = !path.startsWith('/') && repo.isFile(joinPath(folder, parentOf(source.path), path));
  return !isBeside && repo.isFile(joinPath(folder, path)) ? { file: joinPath(folder, path), fragment } : undefined;
}

/** One plugin often leaves out a folder so that another can have it. */
function publishedByAny(main: Content, all: Content[]): (file: string) => boolean {
  const inner = all.filter(({ folder }) => within(main.folder, folder) !== undefined);
  const isIn = (file: string, { folder, publishes }: Content): boolean =>
    within(folder, file) === undefined ? file.endsWith('/') && folder.startsWith(file) : publishes(file);
  return (file) => inner.some((content) => isIn(file, content));
}

function readIdentity(repo: Repository, config: Setting, servedFolders: string[]): SiteIdentity {
  const served = (setting: Setting): string | undefined =>
    servedFolders.map((folder) => joinPath(folder, asText(setting.peek()) ?? '')).find((file) => repo.isFile(file));
  const navbar = config.get('themeConfig', 'navbar');
  const light = served(navbar.get('logo', 'src'));
  const locale = config.get('i18n', 'defaultLocale');
  const icons = [navbar.get('items').peek()]
    .flat()
    .map(asRecord)
    .filter(({ label, href }) => !label && href);
  return {
    ...namesOf(config),
    language: languageOf(firstKnown(config.get('i18n', 'localeConfigs', locale.text() ?? '', 'htmlLang'), locale)),
    logo: light ? { light, dark: served(navbar.get('logo', 'srcDark')) } : undefined,
    favicon: served(config.get('favicon')),
    social: icons.map(({ href }) => ({ href: asText(href) ?? '' })),
  };
}

function namesOf(config: Setting): { title?: string; description?: string } {
  return { title: config.get('title').text(), description: config.get('tagline').text() };
}

/** Docusaurus 1 keeps its docs beside the site's folder, and withholds none. */
function readFirstVersion(repo: Repository, folder: string): FoundSite | undefined {
  const entries = repo.list(folder);
  if (entries.get('siteConfig.js') !== 'file' || !(entries.has('sidebars.json') || entries.has('core')))
    return undefined;
  const file = joinPath(folder, 'siteConfig.js');
  const problems: Problem[] = [];
  const config = readScript(repo, file, problems);
  return {
    docs: config.get('customDocsPath').path(parentOf(folder)) ?? joinPath(parentOf(folder), 'docs'),
    configFile: file,
    problems,
    servedAt: siteUrl(config.get('url').text(), config.get('baseUrl').text()),
    identity: { ...namesOf(config), colours: [{ light: asText(config.get('colors', 'primaryColor').peek()) }] },
    servedFolders: [joinPath(folder, 'static')],
  };
}
