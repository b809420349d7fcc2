import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { isPage } from '../../text/file-types.ts';
import { asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { FoundSite, SitePage, SiteRedirect } from '../existing-site.ts';
import { firstLanguage } from '../shared/first-language.ts';
import { readRegExps } from '../shared/patterns.ts';
import { joinBlogs } from '../shared/post-lists.ts';
import { appearanceOf, notCarried } from './appearance.ts';
import { Lists } from './blog.ts';
import { Content, type Entry } from './content.ts';
import { readLanguages, type Language } from './languages.ts';
import { listPages, type Listed } from './listed-pages.ts';
import { lostContent } from './lost-pages.ts';
import { headerOf } from './menus.ts';
import { mountedLinks } from './mounted-links.ts';
import { readMounts, servedFolders, staticFiles } from './mounts.ts';
import { pageSettings } from './page-settings.ts';
import { permalinkProblems } from './permalinks.ts';
import { refResolver } from './refs.ts';
import { lostSummaries } from './section-templates.ts';
import { readSettings, unknownRules, valueAt } from './settings.ts';
import { sidebarOf } from './sidebar.ts';
import { hugoUrl, impliedRedirects, logicalPath } from './urls.ts';
import { Publication } from './withheld.ts';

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
  const unknown = unknownRules(repo, problems);
  problems.push(...unknown);
  const ignored =
    unknown.length > 0 ? [/^/] : readRegExps(repo, locate('ignorefiles').file, values.ignorefiles, problems);
  const mounts = readMounts(repo, settings, languages, problems);
  problems.push(...enabled.flatMap((language) => permalinkProblems(settings, language.values)));
  // Only a site that is asked about pays for listing and reading its content.
  let read: { content: Content; publication: Publication } | undefined;
  const site = (): NonNullable<typeof read> => {
    if (read) return read;
    const content = new Content(repo, mounts, languages, ignored);
    return (read = { content, publication: new Publication(repo, settings, content) });
  };
  let served: ReturnType<typeof staticFiles> | undefined;
  const statics = (): NonNullable<typeof served> => (served ??= staticFiles(repo, mounts));
  const folders = servedFolders(mounts);
  const publishes = (path: string): boolean =>
    !repo.isFile(path) ||
    site().publication.statusOf(path) === 'published' ||
    folders.some((served) => within(served, path)) ||
    statics().served.some(([served]) => served === path);
  const previews = (path: string): boolean => site().publication.statusOf(path) === 'preview';
  const published = (): Entry[] => site().content.entries.filter((entry) => publishes(entry.file));
  const listedIn = (language: Language, pages: SitePage[]): Listed[] => {
    const { content, publication } = site();
    // Hugo lists no stand-in for a missing translation.
    const own = pages.filter(
      (page) => inFolder(page.locale) === language && content.entryOf(page.file)?.language === language,
    );
    return listPages(language.values, own, (page) => publication.valuesOf(page));
  };
  const listsOf = (pages: SitePage[]): Lists[] =>
    enabled.map(
      (language) =>
        new Lists(repo, language, locate('outputs'), listedIn(language, pages), (key) =>
          site().publication.makesList(key, language),
        ),
    );
  const hasLocales = languages.length > 1 || main.locale.prefix !== '';
  const isNamed = values.languages !== undefined || values.defaultcontentlanguage !== undefined;
  return {
    docs,
    configFile: file,
    servedAt: asText(values.baseurl),
    get problems() {
      return [...problems, ...site().publication.problems];
    },
    notCarried: notCarried(repo, settings),
    identity: {
      title: asText(values.title),
      description: asText(valueAt(values, 'params.description')),
      language: isNamed ? firstLanguage(main.locale.lang) : firstLanguage(values.locale, values.languagecode),
      ...appearanceOf(repo, mounts, values),
    },
    locales: hasLocales ? enabled.map(({ locale }) => locale) : undefined,
    get places() {
      const places = site().content.entries.flatMap(({ file: page, path, language }): [string, string][] => {
        const place = joinPath(language.locale.folder, path);
        const isShown = isPage(page) && site().publication.statusOf(page) !== 'withheld';
        return isShown && place !== within(docs, page) ? [[page, place]] : [];
      });
      return hasLocales || places.length > 0 ? new Map(places) : undefined;
    },
    urlOf,
    links(pages) {
      const [byRef, byMount] = [refResolver(pages), mountedLinks(repo, mounts, site().content, publishes)];
      return (url, from) => byRef(url, from) ?? byMount(url, from);
    },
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
        ...lostContent(repo, published()),
        ...enabled.flatMap((language) => lostSummaries(repo, settings, listedIn(language, pages))),
      );
      const repeated = site().content.repeats.flatMap(({ file: source, path, language }): SiteRedirect[] => {
        const page = originalsFirst.find((item) => item.file === source);
        const from = page && hugoUrl(repo, language, { ...page, path });
        return from ? [{ from, to: source, file: source, line: 1, isImplied: true }] : [];
      });
      return [
        ...repeated,
        ...originalsFirst.flatMap((page) => impliedRedirects(page, inFolder(page.locale))),
        ...listsOf(pages).flatMap((lists) => lists.redirects),
      ];
    },
    blog: (pages) => ({ ...joinBlogs(listsOf(pages).map((lists) => lists.blog)), root: asText(values.baseurl) }),
    settingsFor: (page) => pageSettings(folder, site().content.entryOf(page)?.language ?? main, main),
    servedFolders: folders,
    get servedFiles() {
      const { entries, repeats } = site().content;
      const moved = [...entries, ...repeats].flatMap(({ file: resource, path, role, language }): [string, string][] => {
        const isAtHome = within(language.content, resource) === path;
        return role === 'resource' && !isAtHome && publishes(resource)
          ? [[resource, joinPath(language.locale.prefix, path)]]
          : [];
      });
      return [...statics().served, ...moved];
    },
    withholdsElsewhere: (path) =>
      (statics().refused.has(path) || site().content.isMounted(path)) && !publishes(path) && !previews(path),
    publishes,
    previews,
    visibilityOf: (page) => site().publication.visibilityOf(page),
    withholdsUsedFiles: true,
  };
}
