import type { Repository } from '../../repository/repository.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { FoundSite, SiteIdentity } from '../existing-site.ts';
import { menusOf, SHOWN_MENUS } from './menus.ts';
import { fileAt, type Mount } from './mounts.ts';
import { valueAt, type Settings, type Values } from './settings.ts';
import { thisYear } from '../shared/snippets.ts';
import { stylesheetColours } from '../shared/stylesheet-colours.ts';

/** Where Hextra, Book, Relearn and Docsy name their images, and then where they look by default. */
const LOGO_PARAMS = ['navbar.logo.path', 'BookLogo', 'logo.src', 'logo'];
const LOGO_FILES = ['icons/logo.svg', 'images/logo.svg', 'images/logo.png'];
const FAVICON_PARAMS = ['BookFavicon', 'favicon'];
const FAVICON_FILES = [
  'favicon.svg',
  'favicon.png',
  'favicon.ico',
  'favicons/favicon.ico',
  'images/favicon.svg',
  'images/favicon.png',
  'images/favicon.ico',
];

/** A theme's own images are its maker's, and are passed over. */
function imagesOf(repo: Repository, mounts: Mount[], values: Values): Pick<SiteIdentity, 'logo' | 'favicon'> {
  const own = mounts.filter(({ isTheme }) => !isTheme);
  const find = (params: string[], usual: string[]): string | undefined =>
    [...params.flatMap((key) => asText(valueAt(values.params, key)) ?? []), ...usual]
      .map((name) => fileAt(repo, own, 'static', name) ?? fileAt(repo, own, 'assets', name))
      .find(Boolean);
  const light = find(LOGO_PARAMS, LOGO_FILES);
  return {
    logo: light === undefined ? undefined : { light, dark: find(['navbar.logo.dark'], []) },
    favicon: find(FAVICON_PARAMS, FAVICON_FILES),
  };
}

/** The stylesheets that Docsy and Hextra let a site have, and how each names its colour. */
const STYLESHEETS = ['scss/_variables_project.scss', 'css/custom.css'];
const COLOURS = ['$primary', 'hsl(var(--primary-hue) var(--primary-saturation, 100%) var(--primary-lightness, 50%))'];

function modulesOf(values: Values): string[] {
  return [valueAt(values, 'module.imports')].flat().flatMap((item) => asList(valueAt(item, 'path')));
}

/** Docsy prefers a parameter, which holds the authors, or them and the years. Some themes fill in `{year}`. */
function copyrightOf(repo: Repository, values: Values): string | undefined {
  const isDocsy = [...asList(values.theme), ...modulesOf(values)].some((name) => /\bdocsy\b/i.test(name));
  const param = isDocsy && valueAt(values.params, 'copyright');
  if (!param) return asText(values.copyright)?.replaceAll('{year}', () => thisYear(repo));
  const [from, to, authors] = ['from_year', 'to_year', 'authors'].map((key) => asText(valueAt(param, key)));
  return `© ${from ? `${from}–` : ''}${to ?? thisYear(repo)} ${asText(param) ?? authors ?? ''}`.trim();
}

export function appearanceOf(repo: Repository, mounts: Mount[], values: Values): SiteIdentity {
  const own = mounts.filter(({ isTheme }) => !isTheme);
  const sheets = STYLESHEETS.flatMap((name) => fileAt(repo, own, 'assets', name) ?? []);
  const markdown = copyrightOf(repo, values);
  return {
    ...imagesOf(repo, mounts, values),
    logoReplacesTitle: valueAt(values.params, 'navbar.displayTitle') === false || undefined,
    colours: stylesheetColours(repo, sheets, COLOURS),
    stylesheets: { files: sheets, aliases: { '.dark': '[data-theme=dark]' } },
    footer: { lines: markdown ? [{ markdown }] : [] },
    googleTag: asText(valueAt(values, 'services.googleAnalytics.id') ?? values.googleanalytics),
  };
}

export function notCarried(repo: Repository, { folder, values, locate }: Settings): FoundSite['notCarried'] {
  const layouts = joinPath(folder, asText(values.layoutdir) ?? 'layouts');
  const formats = Object.values(asRecord(values.outputs)).flatMap(asList);
  const menus = Object.keys(menusOf(values)).filter((name) => !SHOWN_MENUS.includes(name));
  return [
    ...asList(values.theme).map((name) => ({ ...locate('theme'), what: `the theme "${name}"` })),
    ...modulesOf(values).map((name) => ({ ...locate('module'), what: `the module "${name}"` })),
    ...(repo.kind(layouts) === 'folder' ? [{ ...locate('layoutdir'), what: `the templates in ${layouts}/` }] : []),
    ...menus.map((name) => ({ ...locate('menus?'), what: `the menu "${name}"` })),
    ...(formats.some((name) => !/^(html|rss)$/i.test(name))
      ? [{ ...locate('outputs'), what: 'output formats other than HTML and RSS' }]
      : []),
  ];
}
