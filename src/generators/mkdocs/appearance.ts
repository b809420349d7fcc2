import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { SiteColour, SiteIdentity } from '../existing-site.ts';
import { htmlSnippets } from '../shared/snippets.ts';
import { stylesheetColours } from '../shared/stylesheet-colours.ts';
import { stylesheetsOf } from './stylesheets.ts';
import { recordsOf, type Config } from './values.ts';

/** Material's primary colours. Its accents of the same names are brighter shades of them. */
const PALETTE = new Map(
  Object.entries({
    red: '#ef5552',
    pink: '#e92063',
    purple: '#ab47bd',
    'deep-purple': '#7e56c2',
    indigo: '#4051b5',
    blue: '#2094f3',
    'light-blue': '#02a6f2',
    cyan: '#00bdd6',
    teal: '#009485',
    green: '#4cae4f',
    'light-green': '#8bc34b',
    lime: '#cbdc38',
    yellow: '#ffec3d',
    amber: '#ffc105',
    orange: '#ffa724',
    'deep-orange': '#ff6e42',
    brown: '#795649',
  }),
);

const ANNOUNCE = /\{%-?\s*block announce\s*-?%\}([^]*?)\{%-?\s*endblock/;

/** The files of the theme's `custom_dir` are served beside those of the docs, which win. */
function sheetsOf({ repo, file, docs, values }: Config): string[] {
  const folders = [docs, ...asList(asRecord(values.theme).custom_dir).map((name) => joinPath(parentOf(file), name))];
  return asList(values.extra_css).flatMap(
    (name) => folders.map((folder) => joinPath(folder, name)).find((sheet) => repo.isFile(sheet)) ?? [],
  );
}

function coloursOf({ repo, docs, values }: Config): SiteColour[] {
  const palettes = recordsOf([asRecord(values.theme).palette].flat());
  const sheets = asList(values.extra_css).map((name) => joinPath(docs, name));
  return ['primary', 'accent'].flatMap((role) => {
    const named = (isDark: boolean): string | undefined =>
      palettes
        .filter(({ scheme }) => (scheme === 'slate') === isDark)
        .map((palette) => PALETTE.get(asText(palette[role])?.toLowerCase().replace(' ', '-') ?? ''))
        .find(Boolean);
    const custom = stylesheetColours(repo, sheets, [`var(--md-${role}-fg-color)`]);
    return [...custom, { light: named(false), dark: named(true) }];
  });
}

/** The `announce` block of the theme's overrides, unless it takes Jinja to tell what it says. */
function announcementOf({ repo, file, values }: Config): SiteIdentity['announcement'] {
  const theme = asRecord(values.theme);
  const folder = asText(theme.custom_dir);
  if (!folder) return undefined;
  const template = (name: string): string =>
    (repo.text(joinPath(parentOf(file), folder, name)) ?? '').replace(/\{#[^]*?(#\}|$)/g, '');
  const html = ANNOUNCE.exec(template('main.html'))?.[1]
    ?.replace(/\{%-?\s*include\s+["']([\w/-]+\.html)["'][^%]*%\}/g, (_, name: string) => template(name))
    .replace(/\{%-?\s*(include\s+["']\.icons\/|set icon\b)[^%]*%\}|\{\{\s*super\(\)\s*\}\}/g, '')
    .replace(/\{\{\s*["']([^"']*)["']\s*\|\s*url\s*\}\}/g, '$1')
    .replace(/\{\{\s*base_url\s*\}\}/g, '')
    .replace(/\{\{\s*config\.(\w+)\s*\}\}/g, (whole, key: string) => asText(values[key]) ?? whole);
  if (!html || /\{[{%]/.test(html)) return undefined;
  return { content: { html }, isDismissible: asList(theme.features).includes('announce.dismiss') };
}

export function readAppearance(config: Config): SiteIdentity {
  const { provider, property } = asRecord(asRecord(config.values.extra).analytics);
  return {
    colours: coloursOf(config),
    stylesheets: stylesheetsOf(sheetsOf(config)),
    footer: { lines: htmlSnippets(config.values.copyright) },
    announcement: announcementOf(config),
    googleTag: provider === 'google' ? asText(property) : undefined,
  };
}
