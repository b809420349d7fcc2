import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { readDataSettings, readScript } from '../../interpreter/read-script.ts';
import type { Setting } from '../../interpreter/setting.ts';
import { asList } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { dollarsByPlugin, dollarsIn } from '../shared/dollars.ts';
import { bundled, publishedByGlobs } from '../shared/page-globs.ts';
import { findConfigScript, firstKnown, packageFolder, WRAPPERS } from '../shared/script-config.ts';
import { ruleCheck } from '../shared/unknown-rules.ts';
import { readIdentity } from './identity.ts';
import { readLanguages } from './locales.ts';
import { readNavigation } from './navigation.ts';
import { urlOfPath } from './urls.ts';
import { visibilityByHead } from './visibility.ts';

/** The site that a `.vuepress` folder configures. Its docs are the folder around it. */
export function readVuePress(repo: Repository, docs: string): FoundSite | undefined {
  if (repo.list(docs).get('.vuepress') !== 'folder') return undefined;
  const home = joinPath(docs, '.vuepress');
  const folder = packageFolder(repo, docs);
  const script = findConfigScript(repo, folder, 'vuepress.config') ?? findConfigScript(repo, home, 'config');
  const file =
    script ?? ['config.yml', 'config.toml'].map((name) => joinPath(home, name)).find((item) => repo.isFile(item));
  if (!file) return undefined;
  const problems: Problem[] = [];
  const config = script
    ? readScript(repo, file, problems, { folder, wrappers: WRAPPERS })
    : readDataSettings(repo, file, problems);
  const isUnknown = ruleCheck(repo, file, problems);
  const include = ['pagePatterns', 'patterns'].flatMap((key) =>
    isUnknown(config, key, 'every page') ? ['!**'] : asList(config.get(key).data()),
  );
  const served = config.get('public').path(folder) ?? joinPath(home, 'public');
  const languages = readLanguages({
    repo,
    docs,
    rewrite: (path) => path,
    ofSite: (...path) => config.get(...path),
    ofFolder: () => [],
  });
  // From version 2, the theme is a function that takes its options.
  const theme = config.get('theme').packageExport()?.args?.[0] ?? config.get('themeConfig');
  const menus = new Map(
    languages.map(({ prefix }) => {
      const get = (key: string): Setting =>
        firstKnown(theme.get('locales', prefix ? `/${prefix}/` : '/', key), theme.get(key));
      return [prefix, { sidebar: get('sidebar').data(), nav: firstKnown(get('navbar'), get('nav')).peek() }];
    }),
  );
  return {
    docs,
    configFile: file,
    servedAt: config.get('base').text(),
    problems,
    identity: readIdentity(repo, served, languages[0]),
    servedFolders: [served],
    locales: languages.length > 1 ? languages : undefined,
    urlOf: ({ file: page }) => urlOfPath((within(docs, page) ?? '').replace(/(^|\/)README\.md$/i, '$1index.md'), false),
    navigation: ({ locale, pages }) => ({ file, folder: docs, ...readNavigation(menus.get(locale) ?? {}, pages) }),
    publishes: bundled(publishedByGlobs(docs, { include }), [served]),
    visibilityOf: () => visibilityByHead(config.get('head').peek()),
    settingsFor: dollarsIn(docs, dollarsByPlugin(repo, file)),
  };
}
