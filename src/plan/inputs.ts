import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { findApiTargets, type ApiTarget } from '../api/targets.ts';
import { readConfig, type Config } from '../options/config-file.ts';
import type { Mistakes } from '../options/mistakes.ts';
import { parseOptions, type Options } from '../options/parse.ts';
import { isLocalModule, type PluginSpec } from '../options/plugin-spec.ts';
import type { OptionName, RawOptions } from '../options/table.ts';
import type { Repository } from '../repository/repository.ts';
import type { AttachedFolder } from '../sources/attached.ts';
import { canBeFavicon, findFavicon, findLogo, pairLogo, type Logo } from '../sources/branding.ts';
import { discover, type Sources } from '../sources/discover.ts';
import { refusalOf } from '../starlight/known-plugins.ts';
import { isInside } from '../system/files.ts';
import { isImage } from '../text/file-types.ts';
import { joinPath } from '../text/paths.ts';
import { isExternal } from '../text/url.ts';
import { siteSetFor, type PackageSet } from '../toolchains/package-sets.ts';
import { findAccent, type Accent } from './brand/accent.ts';

/** The options, checked against the repository. Every path in here exists. */
export interface Inputs {
  repo: Repository;
  /** As they were typed, to read another commit with. */
  raw: RawOptions;
  options: Options;
  /** Its local modules and stylesheets are spelled `./path/from/root`. */
  config: Config;
  sources: Sources;
  logo?: Logo;
  /** A repository path or a URL. */
  favicon?: string;
  accent?: Accent;
  /** The theme, and then those of the config. */
  plugins: PluginSpec[];
  /** Why each plugin that was asked for, and is not among those, is left out. */
  refusals: string[];
  api: ApiTarget[];
}

/** The packages that Astro needs for this site. */
export function siteSetOf({ plugins, sources }: Inputs): PackageSet {
  return siteSetFor(plugins, sources.pages);
}

/**
 * Reads and checks all that the user gave, before anything is installed. Throws every mistake at once.
 * Another commit lacks what an earlier step made, and is given the checkout's as `attached`.
 */
export function readInputs(repo: Repository, raw: RawOptions, mistakes: Mistakes, attached?: AttachedFolder[]): Inputs {
  const options = parseOptions(raw, mistakes);
  const sources = discover(repo, options, mistakes, attached);
  const config = readConfig(repo, options.config, mistakes);
  checkOutput(repo, options.output, sources, mistakes);

  /** Looks from the root, and then where an Astro project would keep the file. */
  const locate = (typed: string): string | undefined => {
    const fallbacks = sources ? [sources.docs, joinPath(sources.docs, 'public'), 'public'] : [];
    return [repo.pathOf(typed), ...fallbacks.map((folder) => joinPath(folder, typed))].find((file) =>
      repo.isFile(file),
    );
  };
  const need = (
    name: OptionName,
    typed: string,
    kind: string,
    fits: (file: string) => boolean,
    key?: string,
  ): string | undefined => {
    const file = locate(typed);
    if (file && fits(file)) return file;
    const complaint = `is not ${kind} in the repository. Give its path from the root.`;
    return key
      ? mistakes.add(name, options.config ?? '', `sets "${key}" to "${typed}", which ${complaint}`)
      : mistakes.add(name, typed, complaint);
  };
  const isStylesheet = (file: string): boolean => /\.css$/i.test(file);
  /** Anything that is not a file and does not look like a path is left for a theme's package to provide. */
  const module = (key: string, typed: string): string =>
    locate(typed) || /^[./]/.test(typed) ? `./${need('config', typed, 'a file', () => true, key)}` : typed;

  config.customCss = [
    ...(config.customCss ?? []).map((typed) => module('customCss', typed)),
    ...options.customCss.map((typed) => `./${need('custom_css', typed, 'a .css file', isStylesheet)}`),
  ];
  config.routeMiddleware = config.routeMiddleware?.map((typed) => module('routeMiddleware', typed));
  config.components = Object.fromEntries(
    Object.entries(config.components ?? {}).map(([name, typed]) => [name, module(`components.${name}`, typed)]),
  );

  const image = (key: string, typed: string): string => need('config', typed, 'an image', isImage, key) ?? '';
  const given = options.logo ? need('logo', options.logo, 'an image', isImage) : undefined;
  let logo = given ? pairLogo(repo, given) : sources && findLogo(repo, sources);
  if (config.logo && 'dark' in config.logo) {
    logo = { light: image('logo.light', config.logo.light), dark: image('logo.dark', config.logo.dark) };
  } else if (config.logo?.src) {
    const file = image('logo.src', config.logo.src);
    logo = { light: file, dark: file };
  }

  let favicon = config.favicon ?? (sources && findFavicon(repo, sources));
  if (config.favicon && !isExternal(config.favicon)) {
    favicon = need('config', config.favicon, 'an .svg, .png, .ico, .gif or .jpg image', canBeFavicon, 'favicon');
  }

  const wanted = [...(options.theme ? [options.theme] : []), ...(config.plugins ?? [])];
  const refusals = wanted.flatMap(({ module }) => refusalOf(module) ?? []);
  const plugins = wanted.filter(({ module }) => !refusalOf(module));
  config.plugins = config.plugins?.filter((plugin) => plugins.includes(plugin));
  for (const plugin of config.plugins ?? [])
    if (isLocalModule(plugin.module)) plugin.module = module('plugins', plugin.module);
  if (options.theme && isLocalModule(options.theme.module))
    options.theme.module = `./${need('theme', options.theme.module, 'a file', () => true)}`;

  const api = findApiTargets(repo, options.api, sources, mistakes);
  mistakes.throwIfAny();
  const inputs = { repo, raw, options, config, sources: sources as Sources, logo, favicon, plugins, refusals, api };
  return { ...inputs, accent: findAccent(inputs) };
}

function checkOutput(
  repo: Repository,
  output: string | undefined,
  sources: Sources | undefined,
  mistakes: Mistakes,
): void {
  if (output === undefined) return;
  const folder = path.resolve(repo.root, output);
  if (existsSync(folder) && !statSync(folder).isDirectory())
    mistakes.add('output', output, 'is a file. Name a folder.');
  if (isInside(folder, repo.absolute(sources?.docs ?? ''))) {
    mistakes.add('output', output, 'holds the docs themselves. Name a folder of its own, such as "site".');
  }
  for (const attached of sources?.attached ?? []) {
    const source = repo.absolute(attached.folder);
    if (isInside(folder, source) || isInside(source, folder))
      mistakes.add('output', output, `overlaps "${attached.folder}" of the static files. Name a folder of its own.`);
  }
}
