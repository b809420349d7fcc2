import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { readScript } from '../../repository/scripts/read-script.ts';
import type { Setting } from '../../repository/scripts/setting.ts';
import { joinPath, parentOf, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { findConfigScript, firstKnown, languageOf, WRAPPERS } from '../script-config.ts';
import { readDocsPlugins, type DocsPlugin } from './docs-plugins.ts';
import { readSidebars } from './sidebars.ts';
import { docUrl } from './urls.ts';

/** The site that `folder` configures: with its main docs or, if it has them too, those in `wanted`. */
export function readConfig(repo: Repository, folder: string, wanted?: string): FoundSite | undefined {
  const file = findConfigScript(repo, folder, 'docusaurus.config');
  if (!file) return readFirstVersion(repo, folder);
  const problems: Problem[] = [];
  const config = readScript(repo, file, problems, { wrappers: WRAPPERS });
  const plugins = readDocsPlugins(config, folder);
  const present = plugins.filter(({ docs }) => repo.kind(docs) === 'folder');
  const main = plugins.find(({ docs }) => docs === wanted) ?? present[0] ?? plugins[0];
  if (!main) return undefined;
  problems.push(...present.filter(({ docs }) => within(main.docs, docs) === undefined).map(otherDocsProblem));
  const statics = config.get('staticDirectories');
  const served = statics.items().flatMap((item) => item.path(folder) ?? []);
  const route = main.options.get('routeBasePath').peek();
  const hasSlash = config.get('trailingSlash').peek() !== false;
  const format = config.get('markdown', 'format').peek();
  return {
    docs: main.docs,
    configFile: file,
    problems,
    identity: { ...namesOf(config), language: readLanguage(config.get('i18n')) },
    servedFolders: statics.kind === 'list' ? served : [joinPath(folder, 'static')],
    publishes: publishedByAny(main, present),
    settingsFor: () => ({ siteFolder: folder, format: typeof format === 'string' ? format : undefined }),
    urlOf: (page) =>
      within(main.docs, page.file) !== undefined && main.publishes(page.file)
        ? docUrl(page, typeof route === 'string' ? route : 'docs', hasSlash)
        : undefined,
    navigation: (request) =>
      readSidebars(repo, main.options.get('sidebarPath').path(folder), main.docs, request.problems),
  };
}

/** One plugin often leaves out a folder so that another can have it. */
function publishedByAny(main: DocsPlugin, all: DocsPlugin[]): (file: string) => boolean {
  const inner = all.filter(({ docs }) => within(main.docs, docs) !== undefined);
  const isIn = (file: string, { docs, publishes }: DocsPlugin): boolean =>
    within(docs, file) === undefined ? file.endsWith('/') && docs.startsWith(file) : publishes(file);
  return (file) => main.publishes(file) || inner.some((plugin) => isIn(file, plugin));
}

function namesOf(config: Setting): { title?: string; description?: string } {
  return { title: config.get('title').text(), description: config.get('tagline').text() };
}

function readLanguage(i18n: Setting): string | undefined {
  const locale = i18n.get('defaultLocale');
  return languageOf(firstKnown(i18n.get('localeConfigs', locale.text() ?? '', 'htmlLang'), locale));
}

function otherDocsProblem({ docs, location }: DocsPlugin): Problem {
  return {
    code: 'docs-folder',
    ...location,
    message: `The site has more docs in "${docs}", which are not published. Set the "docs" input to a folder that holds both.`,
  };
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
    identity: namesOf(config),
    servedFolders: [joinPath(folder, 'static')],
  };
}
