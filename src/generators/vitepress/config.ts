import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { readScript } from '../../interpreter/read-script.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { asList } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { dollarsByPlugin, dollarsIn } from '../shared/dollars.ts';
import { bundled, publishedByGlobs } from '../shared/page-globs.ts';
import { routeFinder } from '../shared/routes.ts';
import { findConfigScript, firstKnown, packageFolder, WRAPPERS } from '../shared/script-config.ts';
import { ruleCheck } from '../shared/unknown-rules.ts';
import { componentSupport, vueSettings } from './components.ts';
import { readIdentity } from './identity.ts';
import { readLanguages } from './locales.ts';
import { readNavigation } from './navigation.ts';
import { findTemplates, isTemplate } from './templates.ts';
import { readRewrites, urlOfPath } from './urls.ts';
import { visibilityByHead } from './visibility.ts';

/** The site that a `.vitepress` folder configures. */
export function readVitePress(repo: Repository, folder: string): FoundSite | undefined {
  if (repo.list(folder).get('.vitepress') !== 'folder') return undefined;
  const home = joinPath(folder, '.vitepress');
  const file = findConfigScript(repo, home, 'config') ?? findConfigScript(repo, joinPath(home, 'config'), 'index');
  if (!file) return undefined;
  const problems: Problem[] = [];
  const options = { folder: packageFolder(repo, folder), wrappers: WRAPPERS };
  const config = readScript(repo, file, problems, options);
  // A theme's package is often extended, and says nothing of the site's own files.
  const inherited = (...path: string[]): Setting => {
    const base = config.get('extends', ...path);
    return base.kind === 'unknown' ? config.get(...path) : firstKnown(config.get(...path), base);
  };
  const docs = inherited('srcDir').path(folder) ?? folder;
  const publicFolder = inherited('vite', 'publicDir');
  const served = (publicFolder.kind === 'primitive' ? publicFolder.path(docs) : undefined) ?? joinPath(docs, 'public');
  const isUnknown = ruleCheck(repo, file, problems);
  const owners = [config, config.get('extends')].filter((owner) => owner === config || owner.kind === 'dictionary');
  const exclude = owners.flatMap((owner) =>
    isUnknown(owner, 'srcExclude', 'every page') ? ['**'] : asList(owner.get('srcExclude').data()),
  );
  const isListed = publishedByGlobs(docs, { include: ['**/*.md', '!**/dist/**/*.md'], exclude });
  problems.push(...findTemplates(repo, docs, isListed));
  const rewrite = readRewrites(inherited('rewrites'), problems);
  const further = new Map<string, Setting[]>();
  const ofFolder = (name: string): Setting[] => {
    const own = findConfigScript(repo, joinPath(docs, name), 'config');
    const isConfig = own !== undefined && /defineAdditionalConfig|AdditionalConfig\b/.test(repo.text(own) ?? '');
    if (!further.has(name)) further.set(name, isConfig ? [readScript(repo, own, problems, options)] : []);
    return further.get(name) ?? [];
  };
  const languages = readLanguages({ repo, docs, rewrite, ofSite: inherited, ofFolder });
  const menus = new Map(
    languages.map(({ folder: name, get }) => [
      name,
      { sidebar: get('themeConfig', 'sidebar').data(), nav: get('themeConfig', 'nav').peek() },
    ]),
  );
  const isClean = Boolean(inherited('cleanUrls').data());
  if (/\bwithSidebar\s*\(/.test(repo.text(file) ?? '')) {
    const message =
      'The sidebar is made by a plugin, which is never run, so the folders give it. Write it under "themeConfig.sidebar".';
    problems.push({ code: 'metadata', ...config.location, message });
  }
  const dollars = dollarsIn(docs, inherited('markdown', 'math').peek() ? 'math' : dollarsByPlugin(repo, file));
  const vue = vueSettings(repo, home, inherited);
  return {
    docs,
    configFile: file,
    servedAt: inherited('base').text(),
    problems,
    notCarried: notCarried(repo, home, inherited),
    identity: readIdentity(repo, served, languages[0], joinPath(home, 'theme')),
    servedFolders: [served],
    locales: languages.length > 1 ? languages : undefined,
    hasUrlPatterns: inherited('rewrites').kind === 'dictionary',
    urlOf: (page) =>
      page.file.endsWith('.md') ? urlOfPath(rewrite(within(docs, page.file) ?? ''), isClean) : undefined,
    navigation: ({ locale, pages }) => ({ file, folder: docs, ...readNavigation(menus.get(locale) ?? {}, pages) }),
    // Links are written for the paths that pages are published under.
    links: inherited('rewrites').kind === 'absent' ? undefined : routeFinder,
    publishes: bundled((path) => isListed(path) && !isTemplate(within(docs, path) ?? ''), [served]),
    visibilityOf(page) {
      const language = languages.find((item) => item.folder && within(joinPath(docs, item.folder), page));
      const heads = [config.get('head'), config.get('extends', 'head'), (language ?? languages[0])?.get('head')];
      return heads.map((head) => visibilityByHead(head?.peek())).find(Boolean);
    },
    settingsFor: (page) => dollars(page) && { ...dollars(page), vue },
    components: componentSupport({ folder, docs, languages, get: inherited }),
  };
}

function notCarried(repo: Repository, home: string, get: (...path: string[]) => Setting): FoundSite['notCarried'] {
  const theme = findConfigScript(repo, joinPath(home, 'theme'), 'index');
  const settings: [path: string[], what: string][] = [
    [['markdown', 'config'], 'the markdown-it plugins'],
    [['vite', 'plugins'], 'the Vite plugins'],
    [['transformPageData'], 'the code of "transformPageData"'],
    [['buildEnd'], 'the code of "buildEnd", and any files that it writes'],
  ];
  return [
    ...(theme ? [{ file: theme, line: 1, what: 'the layout of the custom theme' }] : []),
    ...settings
      .filter(([path]) => get(...path).kind !== 'absent')
      .map(([path, what]) => ({ ...get(...path).location, what })),
  ];
}
