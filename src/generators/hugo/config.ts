import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { asText } from '../../text/loose-values.ts';
import type { FoundSite, SitePage } from '../existing-site.ts';
import { firstLanguage } from '../shared/first-language.ts';
import { readRegExps } from '../shared/patterns.ts';
import { imagesOf, notCarried, staticFolders } from './appearance.ts';
import { contentFiles, languageOf, placePages, readLanguages, type Language } from './languages.ts';
import { lostContent, lostTaxonomies } from './lost-pages.ts';
import { headerOf } from './menus.ts';
import { pageSettings } from './page-settings.ts';
import { permalinkProblems } from './permalinks.ts';
import { refResolver } from './refs.ts';
import { readSettings, valueAt } from './settings.ts';
import { sidebarOf } from './sidebar.ts';
import { hugoUrl, impliedRedirects, logicalPath } from './urls.ts';
import { renderedByHugo } from './withheld.ts';

export function readHugoSite(repo: Repository, folder: string): FoundSite | undefined {
  const problems: Problem[] = [];
  const settings = readSettings(repo, folder, problems);
  if (!settings) return undefined;
  const { file, locate } = settings;
  const { docs, languages } = readLanguages(settings);
  const [main] = languages;
  const { values } = main;
  const enabled = languages.filter(({ isDisabled }) => !isDisabled);
  const inFolder = (locale: string): Language => enabled.find((language) => language.locale.folder === locale) ?? main;
  const urlOf = (page: Pick<SitePage, 'path' | 'locale' | 'frontMatter'>): string | undefined =>
    hugoUrl(repo, inFolder(page.locale), page);
  const ignored = readRegExps(repo, file, values.ignorefiles, problems);
  const isRendered = renderedByHugo(repo, docs);
  // The patterns are matched against absolute paths.
  const publishes = (path: string): boolean =>
    !ignored.some((pattern) => pattern.test(`/${path.replace(/\/$/, '')}`)) &&
    !languageOf(languages, path)?.language.isDisabled &&
    isRendered(path);
  const hasLocales = languages.length > 1 || main.locale.prefix !== '';
  const isNamed = values.languages !== undefined || values.defaultcontentlanguage !== undefined;
  let places: Map<string, string> | undefined;
  return {
    docs,
    configFile: file,
    problems: [...problems, ...enabled.flatMap((language) => permalinkProblems(settings, language.values))],
    notCarried: notCarried(repo, settings),
    identity: {
      title: asText(values.title),
      description: asText(valueAt(values, 'params.description')),
      language: isNamed ? firstLanguage(main.locale.lang) : firstLanguage(values.locale, values.languagecode),
      ...imagesOf(repo, folder, values),
    },
    locales: hasLocales ? enabled.map(({ locale }) => locale) : undefined,
    // Only the site that is chosen pays for listing its pages.
    get places() {
      return hasLocales ? (places ??= placePages(repo, docs, languages, publishes)) : undefined;
    },
    urlOf,
    links: refResolver,
    navigation: ({ locale, pages }) => ({
      file,
      folder: main.content,
      items: sidebarOf(pages, (section) => urlOf({ path: `${section}/_index.md`, locale, frontMatter: {} })),
      header: headerOf(inFolder(locale).values, pages, locate('menus?')),
      // All that the sidebar leaves out is hidden, but for the home page.
      omits: (page) => page !== pages.find(({ path }) => logicalPath(path) === '')?.file,
    }),
    redirects(pages, found) {
      const originalsFirst = pages.toSorted(
        (a, b) => Number(inFolder(b.locale) === main) - Number(inFolder(a.locale) === main),
      );
      found.push(
        ...lostTaxonomies(repo, values, originalsFirst),
        ...lostContent(repo, contentFiles(repo, enabled).filter(publishes)),
      );
      return originalsFirst.flatMap((page) => impliedRedirects(page, inFolder(page.locale)));
    },
    settingsFor: (page) => pageSettings(folder, languageOf(languages, page)?.language ?? main, main),
    servedFolders: staticFolders(folder, values),
    publishes,
    withholdsUsedFiles: true,
  };
}
