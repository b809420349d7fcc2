import { isLocalModule, type PluginSpec } from '../options/plugin-spec.ts';
import type { Framework } from '../template/islands/contract.ts';

/** Packages that are installed and cached together, and only when a build needs them. */
export interface PackageSet {
  /** Also the folder of its lockfile in `toolchains/`, if it has one. */
  name: string;
  /** The arguments of the npm command that installs it. */
  install: string[];
  /** Files below `node_modules` that never run, and are removed to keep the cache small. */
  unused?: RegExp;
  /** A set that has all of this one, and is used in its place if it is already installed. */
  whole?: PackageSet;
}

/** Astro reads the declarations that lie in `template` folders. */
const DOCUMENTATION = String.raw`\.map$|^(?!.*/templates?/).*\.d\.[cm]?ts$|(^|/)(README|CHANGELOG)\.md$`;

const WHOLE_SITE_SET: PackageSet = {
  name: 'site',
  install: ['ci'],
  unused: new RegExp(`${DOCUMENTATION}|^@pagefind/(?!default-ui)`),
};

/** Astro and Starlight, with the site's theme and plugins, and Markdoc if a page needs it. */
export function siteSetFor(plugins: PluginSpec[], pages: string[]): PackageSet {
  const markdoc = pages.some((file) => /\.mdoc$/i.test(file));
  const packages = plugins
    .filter(({ module }) => !isLocalModule(module))
    .map(({ module, version }) => `${module}@${version ?? 'latest'}`);
  const workspaces = markdoc ? [] : ['--workspaces=false'];
  // Search has a set of its own, and only a plugin could want the image optimiser.
  const binaries = `^@pagefind/(?!default-ui)${plugins.length > 0 ? '' : '|^(@img|sharp|@types)/'}`;
  return {
    name: 'site',
    install: packages.length > 0 ? ['install', ...packages, ...workspaces] : ['ci', ...workspaces],
    unused: new RegExp(`${DOCUMENTATION}|${binaries}`),
    whole: packages.length > 0 ? undefined : WHOLE_SITE_SET,
  };
}

export const SEARCH_SET: PackageSet = { name: 'search', install: ['ci'] };

export const TYPEDOC_SET: PackageSet = { name: 'typedoc', install: ['ci'], unused: /\.map$/ };

/** Only its browser build is kept, which has all that it needs inside. */
export const MERMAID_SET: PackageSet = {
  name: 'mermaid',
  install: ['ci'],
  unused: /^(?!mermaid\/dist\/(mermaid\.esm\.min|chunks\/mermaid\.esm\.min\/.*)\.mjs$)/,
};

/** The canvas and the fonts that social cards are drawn with. */
export const CARDS_SET: PackageSet = {
  name: 'cards',
  install: ['ci'],
  unused: /-(italic|(standard|wdth)-normal)\.woff2$|\.s?css$|\.map$/,
};

/** The prefixes of the Iconify sets in `ICONS_SET`. */
export const ICON_SETS = ['mdi', 'octicon', 'simple-icons', 'fa7-solid', 'fa7-regular', 'fa7-brands'] as const;

export const ICONS_SET: PackageSet = { name: 'icons', install: ['ci'], unused: /^(?!.*\/(icons|info)\.json$)/ };

/** Astro with one framework's integration. It optimises no images. */
function frameworkSet(name: Framework): PackageSet {
  return { name, install: ['ci'], unused: new RegExp(`${DOCUMENTATION}|^(@img|sharp)/`) };
}

export const FRAMEWORK_SETS = { react: frameworkSet('react'), vue: frameworkSet('vue') };

export const LOCKED_SETS = [
  WHOLE_SITE_SET,
  SEARCH_SET,
  TYPEDOC_SET,
  MERMAID_SET,
  CARDS_SET,
  ICONS_SET,
  ...Object.values(FRAMEWORK_SETS),
];

/** The Node that Astro runs on when the one that started us is too old. */
export function nodeSet(): PackageSet & { package: string } {
  const platform = process.platform === 'win32' ? 'win' : process.platform;
  const prefix = platform === 'darwin' && process.arch === 'arm64' ? 'node-bin' : 'node';
  const name = `${prefix}-${platform}-${process.arch}`;
  return { name: 'node', package: name, install: ['install', `${name}@24.21.0`], unused: /^[^/]+\/(include|share)\// };
}
