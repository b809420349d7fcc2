import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { asList, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import { isExternal } from '../../text/url.ts';
import type { FoundSite } from '../existing-site.ts';
import { dollarsByPlugin } from '../shared/dollars.ts';
import { visibilityByMarkup } from '../shared/robots.ts';
import { followAlias, readAliases } from './aliases.ts';
import { hashRouteScript } from './hash-routes.ts';
import { readSettings } from './settings.ts';
import { listedFiles, readLinks, readSidebars } from './sidebars.ts';

const RUN_IN_BROWSER = ['plugins', 'markdown', 'routes', 'vueComponents', 'vueGlobalOptions', 'vueMounts'];

/** The site that an `index.html` in the docs, or beside them, sets up. */
export function readSite(repo: Repository, docs: string, configFile: string): FoundSite {
  const problems: Problem[] = [];
  const settings = readSettings(configFile, repo.text(configFile) ?? '', problems);
  const home = parentOf(configFile);
  const basePath = settings.get('basePath').text() ?? '';
  if (isExternal(basePath)) {
    const message = `"basePath" loads pages from another site, so only those of this repository are published. Add them here.`;
    problems.push({ code: 'metadata', ...settings.get('basePath').location, message });
  }
  const root = repo.kind(joinPath(home, basePath)) === 'folder' ? joinPath(home, basePath) : home;
  const routing = { root, aliases: readAliases(settings.get('alias'), problems) };
  const named = (key: string, usual: string): string | undefined => {
    const value = settings.get(key).data();
    if (typeof value === 'string') return value;
    return value ? usual : undefined;
  };
  const sidebar = named('loadSidebar', '_sidebar.md') ?? '_sidebar.md';
  const navbar = named('loadNavbar', '_navbar.md') ?? '_navbar.md';
  const cover = named('coverpage', '_coverpage.md');
  const usualHome = joinPath(root, 'README.md');
  const homepage = joinPath(root, settings.get('homepage').text() ?? 'README.md');
  const hasOwnHome = homepage !== usualHome && repo.isFile(homepage);
  if (homepage !== usualHome && !hasOwnHome) {
    const message = `"homepage" names no file of this repository, so it is not the home page. Add that page to the docs.`;
    problems.push({ code: 'metadata', ...settings.get('homepage').location, message });
  }
  const outside = [homepage, ...listedFiles(repo, routing, joinPath(root, sidebar))].filter(
    (file) => file !== 'README.md' && within(docs, file) === undefined && repo.isFile(file),
  );
  const [logo, project] = ['logo', 'repo'].map((key) => asText(settings.get(key).peek()));
  const ofSite = visibilityByMarkup(repo.text(configFile) ?? '');
  const search = settings.get('search');
  const paths = search.kind === 'list' ? search : search.get('paths');
  const searched = (paths.kind === 'list' ? asList(paths.data()) : []).map((route) =>
    joinPath(root, route.replace(/\/$/, '/README').replace(/(\.md)?$/, '.md')),
  );
  const dollars = dollarsByPlugin(repo, configFile);
  return {
    docs,
    configFile,
    problems,
    linksFromTop: true,
    identity: {
      title: asText(
        settings
          .get('name')
          .text()
          ?.replace(/<[^<>]*>/g, ''),
      ),
      logoReplacesTitle: true,
      colours: [
        { light: asText(settings.get('themeColor').peek()) },
        { light: /--theme-color\s*:([^;}]+)/.exec(repo.text(configFile) ?? '')?.[1] },
      ],
      logo: logo ? { light: joinPath(logo.startsWith('.') ? home : root, logo) } : undefined,
      social: project?.includes('/')
        ? [{ href: isExternal(project) ? project : `https://github.com/${project}` }]
        : undefined,
    },
    notCarried: settings
      .keys()
      .filter((key) => RUN_IN_BROWSER.includes(key))
      .map((key) => ({ ...settings.get(key).location, what: `the "${key}" setting` })),
    ...(outside.length > 0 && { places: new Map(outside.map((file) => [file, within(root, file) ?? nameOf(file)])) }),
    ...(hasOwnHome && {
      urlOf: ({ file }) =>
        new Map([
          [homepage, ''],
          [usualHome, 'readme/'],
        ]).get(file),
    }),
    publishes: (file) => file !== configFile && ![sidebar, navbar].some((name) => file === joinPath(root, name)),
    visibilityOf: (file) =>
      ofSite ?? (searched.length === 0 || file === homepage || searched.includes(file) ? undefined : 'unsearched'),
    navigation({ locale, pages }) {
      const topOf = (name: string): string =>
        locale && repo.isFile(joinPath(docs, locale, name)) ? joinPath(docs, locale) : root;
      const file = joinPath(topOf(sidebar), sidebar);
      const items = readSidebars(repo, routing, topOf(sidebar), sidebar, pages);
      const header = readLinks(repo, routing, joinPath(topOf(navbar), navbar));
      return items.length + header.length > 0 ? { file, folder: root, items, header } : undefined;
    },
    hasUrlPatterns: routing.aliases.length > 0,
    links: () => (url) => {
      const route = `/${url.replace(/^\//, '')}`;
      const target = followAlias(routing.aliases, route);
      const files = ['', '.md', '/README.md'].map((end) => joinPath(root, target + end));
      const file = target === route ? undefined : files.find((item) => repo.isFile(item));
      return file === undefined ? undefined : { file };
    },
    settingsFor(file) {
      const isHome = file === (hasOwnHome ? homepage : usualHome);
      const own = cover && joinPath(isHome ? root : parentOf(file), cover.replace(/(\.md)?$/, '.md'));
      const hasCover = isHome || (nameOf(file) === 'README.md' && settings.get('coverpage').kind !== 'primitive');
      return {
        cover: own && hasCover && repo.isFile(own) ? own : undefined,
        dollars: within(root, file) === undefined ? undefined : dollars,
      };
    },
    homeScript: (pages, base) =>
      hashRouteScript(
        pages
          .filter(({ file }) => !hasOwnHome || file !== usualHome)
          .filter(({ file }) => within(root, file) !== undefined)
          // A stand-in for a translation has its original's file, and must not take its route.
          .toSorted((a, b) => b.url.length - a.url.length)
          .map(({ file, url }) => ({ path: within(root, file) ?? file, url })),
        base,
        routing.aliases,
      ),
  };
}
