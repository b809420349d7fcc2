import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { firstLanguage } from '../shared/first-language.ts';
import { readAppearance } from './appearance.ts';
import { findAutorefs } from './autorefs.ts';
import { blogAt, postPath } from './blog.ts';
import { lostContent, notCarried } from './carried.ts';
import { hookProblems } from './hooks.ts';
import { readLocales } from './i18n.ts';
import { readLists } from './lists.ts';
import { localisedFiles } from './localised-files.ts';
import { mikeAliases } from './mike.ts';
import { mergeProjects, placeProjects } from './monorepo.ts';
import { readNavigation } from './nav.ts';
import { readCascade } from './page-values.ts';
import { readSettings } from './settings.ts';
import { readTemplating } from './templates/settings.ts';
import { readRedirects, urlOfPath } from './urls.ts';
import { readConfig, recordsOf, withoutEntities } from './values.ts';
import { searchedSections, visibilityOf } from './visibility.ts';
import { withheldByMkDocs } from './withheld.ts';

/** ProperDocs is a fork of MkDocs with the same settings, and tries its own names first. */
export const CONFIG_FILES = ['properdocs.yml', 'properdocs.yaml', 'mkdocs.yml', 'mkdocs.yaml'];

export function readMkDocsConfig(repo: Repository, folder: string): FoundSite | undefined {
  const problems: Problem[] = [];
  const file = CONFIG_FILES.map((name) => joinPath(folder, name)).find((name) => repo.isFile(name));
  if (!file) return undefined;
  const { config, projects } = mergeProjects(readConfig(repo, file, problems), problems);
  const { values, docs, plugins } = config;
  const settings = readSettings(config);
  problems.push(...lostContent(config), ...hookProblems(config));
  const theme = asRecord(values.theme);
  const customDir = asText(theme.custom_dir);
  // Search in several languages does not say which the site is in.
  const searched = asList(plugins.get('search')?.lang);
  const language = firstLanguage(
    asText(theme.language),
    asText(theme.locale),
    searched.length === 1 ? searched[0] : undefined,
  );
  const image = (value: unknown): string | undefined => {
    const path = asText(value);
    const folders = [docs, ...(customDir ? [joinPath(folder, customDir)] : [])];
    return path && folders.map((start) => joinPath(start, path)).find((found) => repo.isFile(found));
  };
  const logo = image(theme.logo);
  const social = [{ link: values.repo_url }, ...recordsOf(asRecord(values.extra).social)]
    .map(({ link, name }: Record<string, unknown>) => ({ href: asText(link) ?? '', label: asText(name) }))
    .filter(({ href }) => /^(https?|mailto):/.test(href));
  const cascade = readCascade(config, problems);
  const published = withheldByMkDocs(config, cascade, problems);
  const translated = readLocales(config, (page) => published.publishes(page) || published.previews?.(page) === true);
  const { pathOf, findCopied, places, ...merged } = placeProjects(config, projects, published);
  const templatingOf = readTemplating(config, cascade);
  const findLocalised = localisedFiles(config, published.publishes);
  return {
    ...published,
    visibilityOf: (page, frontMatter) => visibilityOf(config, page, cascade(page, frontMatter) ?? frontMatter),
    docs,
    configFile: file,
    servedAt: asText(values.site_url),
    problems,
    notCarried: notCarried(config),
    ...translated,
    ...(projects.length > 0 && { ...merged, places: new Map([...(translated.places ?? []), ...places]) }),
    identity: {
      title: asText(withoutEntities(asText(values.site_name) ?? '')),
      description: asText(values.site_description),
      language: translated.locales?.[0]?.lang ?? language,
      logo: logo ? { light: logo } : undefined,
      favicon: image(theme.favicon),
      social,
      ...readAppearance(config),
    },
    urlOf(page) {
      const { path, locale } = page;
      const prefix = translated.locales?.find((item) => item.folder === locale)?.prefix ?? locale;
      return urlOfPath(
        config,
        joinPath(prefix, postPath(config, page, cascade(page.file, page.frontMatter) ?? page.frontMatter) ?? path),
      );
    },
    aliases: mikeAliases(config),
    navigation: (request) => readNavigation(config, request),
    redirects: (pages) => readRedirects(config, pages),
    blog: (pages, found) => readLists(config, cascade, pages, found),
    links(pages) {
      const findNamed = settings.hasAutorefs ? findAutorefs(config, settings)?.(pages) : undefined;
      return (url, from) => findNamed?.(url, from) ?? findLocalised?.(url, from) ?? findCopied(url, from);
    },
    settingsFor: (page) => ({
      ...settings,
      templating: templatingOf(pathOf(page)),
      searched: searchedSections(config, page),
      excerptSeparator: asText(blogAt(config, within(docs, page) ?? '')?.post_excerpt_separator),
    }),
  };
}
