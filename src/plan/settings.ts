import { isLocalModule } from '../options/plugin-spec.ts';
import type { SiteAddress } from '../options/site-address.ts';
import type { Assets } from '../pages/assets.ts';
import type { Locales } from '../pages/locales.ts';
import type { Origin } from '../repository/origin.ts';
import { canBeFavicon } from '../sources/branding.ts';
import { translationsFor } from '../starlight/labels.ts';
import { FILES, type Settings } from '../template/contract.ts';
import { isRecord } from '../text/loose-values.ts';
import { joinPath } from '../text/paths.ts';
import { encodePath, isExternal } from '../text/url.ts';
import { sizeOf } from './brand/artwork.ts';
import { paletteCss } from './brand/palette.ts';
import { logoReplacesTitle } from './brand/wordmark.ts';
import type { Inputs } from './inputs.ts';
import type { SiteRequest } from './site-request.ts';
import { socialOption } from './social-links.ts';
import type { Staging } from './staging.ts';

/** Expressive Code's defaults would drop lines from what is shown or copied. */
const KEEP_EVERY_LINE = {
  frames: { extractFileNameFromCode: false, removeCommentsWhenCopyingTerminalFrames: false },
  shiki: { langAlias: { patch: 'diff' } },
};

export interface Identity {
  title: string;
  description?: string;
}

export function identityOf({ options, config, sources }: Inputs, origin: Origin): Identity {
  const configured = typeof config.title === 'object' ? Object.values(config.title)[0] : config.title;
  return {
    title: configured ?? options.title ?? sources.existing.identity.title ?? origin.name,
    description:
      config.description ?? options.description ?? sources.existing.identity.description ?? origin.description,
  };
}

/** Our Starlight options with the user's merged over them. It stages the files that they name. */
export function createSettings(request: SiteRequest, locales: Locales, assets: Assets, staging: Staging): Settings {
  const { origin, address } = request;
  const inputs = request.past?.current ?? request.inputs;
  // We apply these ourselves, page by page.
  const {
    $schema: _schema,
    sidebar: _sidebar,
    editLink: _editLink,
    lastUpdated: _lastUpdated,
    logo: _logo,
    plugins: _plugins,
    labels,
    ...config
  } = inputs.config;
  const stage = (module: string): string => (isLocalModule(module) ? staging.add(module.slice(2)) : module);
  if (inputs.accent) staging.files.set(FILES.accent, paletteCss(inputs.accent.palette));
  const identity = identityOf(inputs, origin);
  const ours = { ...identity, title: titleOption(inputs, identity, locales), expressiveCode: KEEP_EVERY_LINE };
  const theirs = {
    ...config,
    expressiveCode: config.expressiveCode === true ? undefined : config.expressiveCode,
    ...localeOptions(locales),
    logo: logoOption(inputs, address, assets, staging),
    favicon: faviconOption(inputs, assets),
    social: socialOption(inputs, origin),
    customCss: config.customCss?.map(stage),
    routeMiddleware: config.routeMiddleware?.map(stage),
    components: Object.fromEntries(
      Object.entries(config.components ?? {}).map(([name, module]) => [name, stage(module)]),
    ),
  };
  // A plugin looks for the files that its options name in the Astro project.
  const stageNamed = (_: string, value: unknown): unknown =>
    typeof value === 'string' && isLocalModule(value) && inputs.repo.isFile(joinPath(value))
      ? staging.add(joinPath(value))
      : value;
  const plugins = inputs.plugins.map(({ module, exportName, options, ...plugin }) => {
    stage(module);
    const values = plugin.arguments ?? (options === undefined ? [] : [options]);
    return { module, exportName, arguments: JSON.parse(JSON.stringify(values), stageNamed) as unknown[] };
  });
  const translations = Object.fromEntries(
    locales.map(({ lang }) => [lang, translationsFor(lang, { ...inputs.sources.existing.labels, ...labels })]),
  );
  return { ...address, starlight: deepMerge(ours, theirs), plugins, translations };
}

function deepMerge(ours: Record<string, unknown>, theirs: Record<string, unknown>): Record<string, unknown> {
  const merged = { ...ours };
  for (const [key, value] of Object.entries(theirs)) {
    const own = merged[key];
    if (value !== undefined) merged[key] = isRecord(own) && isRecord(value) ? deepMerge(own, value) : value;
  }
  return merged;
}

/**
 * Starlight imports a logo and reads its `src`. Importing the image itself would have Astro measure it,
 * which fails on an SVG with no size, so it imports a JSON file with the published URL.
 */
function logoOption(inputs: Inputs, { base }: SiteAddress, assets: Assets, staging: Staging): unknown {
  const { repo, logo, config } = inputs;
  if (!logo) return undefined;
  const reference = (theme: 'light' | 'dark'): string => {
    const size = sizeOf(repo, logo[theme]);
    // Only the ratio counts: it keeps the logo's place while it loads.
    const shape = size && { width: Math.round((100 * size.width) / size.height), height: 100 };
    staging.files.set(
      `logo-${theme}.json`,
      JSON.stringify({ src: `${base}/${encodePath(assets.publish(logo[theme], repo))}`, ...shape }),
    );
    return `./logo-${theme}.json`;
  };
  const images =
    logo.light === logo.dark ? { src: reference('light') } : { light: reference('light'), dark: reference('dark') };
  return {
    ...images,
    alt: config.logo?.alt,
    replacesTitle: config.logo?.replacesTitle ?? (logoReplacesTitle(inputs) || undefined),
  };
}

/** The titles that an existing site has for its languages hold until the user names one. */
function titleOption({ options, config }: Inputs, { title }: Identity, locales: Locales): unknown {
  if ((options.title ?? config.title) !== undefined || locales.every((locale) => (locale.title ?? title) === title))
    return title;
  return Object.fromEntries(locales.map((locale) => [locale.lang, locale.title ?? title]));
}

function localeOptions(locales: Locales): Record<string, unknown> {
  return {
    locales: Object.fromEntries(locales.map(({ key, label, lang, dir }) => [key || 'root', { label, lang, dir }])),
    defaultLocale: locales[0].key || 'root',
  };
}

function faviconOption({ repo, favicon, logo }: Inputs, assets: Assets): string {
  if (favicon && isExternal(favicon)) return favicon;
  const file = favicon ?? (logo && canBeFavicon(logo.light) ? logo.light : undefined);
  return file ? `/${encodePath(assets.publish(file, repo))}` : '/favicon.svg';
}

/** Link previews take no SVG, and need a whole URL. */
export function previewImage(
  { inputs, past, address: { site, base } }: SiteRequest,
  assets: Assets,
): string | undefined {
  const { logo, repo } = past?.current ?? inputs;
  return site && logo && /\.(png|jpe?g|webp|gif)$/i.test(logo.light)
    ? `${site}${base}/${encodePath(assets.publish(logo.light, repo))}`
    : undefined;
}
