import { messageOf } from '../report/errors.ts';
import { parseJson } from '../repository/data-formats.ts';
import { languageTag } from '../text/language-tags.ts';
import { isRecord } from '../text/loose-values.ts';
import type { Mistakes } from './mistakes.ts';
import { isExportName, parseModule, type PluginSpec } from './plugin-spec.ts';
import { normalizeBase } from './site-address.ts';
import { OPTIONS, type OptionName, type OptionRow, type RawOptions } from './table.ts';
import { parseColour } from '../text/colours.ts';

export interface Options {
  docs?: string;
  title?: string;
  description?: string;
  lang?: string;
  logo?: string;
  readme: 'auto' | 'true' | 'false';
  home: 'auto' | 'plain';
  /** A CSS colour, or `none`. */
  accent?: string;
  /** Empty for the root, else with a leading slash and no trailing one. */
  base?: string;
  config?: string;
  customCss: string[];
  theme?: PluginSpec;
  site?: string;
  exclude: string[];
  ignoreLinks: string[];
  externalLinks: boolean;
  /** As in a URL, with no port. */
  allowedHosts: string[];
  drafts: boolean;
  sidebar: 'tree' | 'tabs' | 'index';
  sidebarDepth?: number;
  versions: string[];
  /** A branch, or `none`. */
  keep?: string;
  /** Each as `folder=path`. */
  staticFiles: string[];
  api: string[];
  graph: boolean;
  socialCards: boolean;
  runCode: boolean;
  strict: 'true' | 'false' | 'new';
  since?: string;
  output?: string;
  upload: boolean;
  preview: boolean;
  artifactName: string;
  cache: boolean;
}

/** Checks the form of each option. Whether the files that they name exist is checked later. */
export function parseOptions(raw: RawOptions, mistakes: Mistakes): Options {
  const text = (name: OptionName): string | undefined => raw[name]?.trim() || (OPTIONS[name] as OptionRow).default;
  const list = (name: OptionName): string[] => splitList(text(name) ?? '');
  const choice = <T extends string>(name: OptionName, allowed: [T, ...T[]]): T => {
    const value = text(name) ?? allowed[0];
    const found = allowed.find((item) => item === value.toLowerCase());
    return found ?? mistakes.add(name, value, `is not allowed. Use one of: ${allowed.join(', ')}.`) ?? allowed[0];
  };
  const flag = (name: OptionName): boolean => choice(name, ['true', 'false']) === 'true';
  const site = parseSite(text('site'), mistakes);

  return {
    docs: text('docs'),
    title: text('title'),
    description: text('description'),
    lang: parseLanguage(text('lang'), mistakes),
    logo: text('logo'),
    readme: choice('readme', ['auto', 'true', 'false']),
    home: choice('home', ['auto', 'plain']),
    accent: parseAccent(text('accent'), mistakes),
    base: parseBase(text('base') ?? (site && site.pathname !== '/' ? site.pathname : undefined), mistakes),
    config: text('config'),
    customCss: list('custom_css'),
    theme: parseTheme(text('theme'), text('theme_plugin'), text('theme_options'), mistakes),
    site: site?.origin,
    exclude: list('exclude'),
    ignoreLinks: list('ignore_links'),
    externalLinks: flag('external_links'),
    allowedHosts: list('allowed_hosts').flatMap((host) => parseHost(host, mistakes) ?? []),
    drafts: flag('drafts'),
    sidebar: choice('sidebar', ['tree', 'tabs', 'index']),
    sidebarDepth: parseDepth(text('sidebar_depth'), mistakes),
    versions: list('versions').flatMap((entry) => (entry.includes('=') ? entry : entry.split(/\s+/))),
    keep: parseRef('keep', text('keep'), mistakes),
    staticFiles: list('static_files'),
    api: list('api'),
    graph: flag('graph'),
    socialCards: flag('social_cards'),
    runCode: flag('run_code'),
    strict: choice('strict', ['true', 'false', 'new']),
    since: parseRef('since', text('since'), mistakes),
    output: text('output'),
    upload: flag('upload'),
    preview: flag('preview'),
    artifactName: parseArtifactName(text('artifact_name') ?? '', mistakes),
    cache: flag('cache'),
  };
}

/** Splits at newlines, and at commas outside the braces of a glob. */
function splitList(text: string): string[] {
  return (text.match(/(?:\{[^{}\n]*\}|[^,\n])+/g) ?? []).map((item) => item.trim()).filter(Boolean);
}

/** Hex, or `none`. */
function parseAccent(text: string | undefined, mistakes: Mistakes): string | undefined {
  if (text === undefined) return undefined;
  if (text.toLowerCase() === 'none') return 'none';
  const complaint = `is not a colour. Use one such as "#0b7285" (in quotes, or YAML takes it for a comment), "teal" or "rgb(11 114 133)", or "none".`;
  return parseColour(text) ?? mistakes.add('accent', text, complaint);
}

function parseBase(text: string | undefined, mistakes: Mistakes): string | undefined {
  if (text === undefined) return undefined;
  const base = normalizeBase(text);
  if (/^(\/(?!\.\.?(\/|$))[\w.~+@-]+)*$/.test(base)) return base;
  return mistakes.add(
    'base',
    text,
    'is not a plain URL path. Use a path such as "/my-project", or "/". The origin goes in "site".',
  );
}

function parseLanguage(text: string | undefined, mistakes: Mistakes): string | undefined {
  if (text === undefined) return undefined;
  return languageTag(text) ?? mistakes.add('lang', text, 'is not a language tag. Use one such as "de" or "zh-CN".');
}

function parseSite(text: string | undefined, mistakes: Mistakes): URL | undefined {
  if (text === undefined) return undefined;
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  return mistakes.add('site', text, 'is not a URL. Use an origin such as "https://docs.example.com".');
}

function parseHost(text: string, mistakes: Mistakes): string | undefined {
  if (!/[/*@]/.test(text) && URL.canParse(`http://${text}`)) return new URL(`http://${text}`).hostname;
  return mistakes.add('allowed_hosts', text, 'is not a host. Use a name such as "wiki.internal", or an address.');
}

function parseRef(name: OptionName, text: string | undefined, mistakes: Mistakes): string | undefined {
  if (text === undefined || !/^[-+]|[\s:*]|\.\./.test(text)) return text;
  return mistakes.add(name, text, 'is not one branch, tag or commit. Use a name such as "main".');
}

function parseDepth(text: string | undefined, mistakes: Mistakes): number | undefined {
  if (text === undefined) return undefined;
  return /^[1-9]\d*$/.test(text)
    ? Number(text)
    : mistakes.add('sidebar_depth', text, 'is not a depth. Use a whole number from 1.');
}

function parseArtifactName(text: string, mistakes: Mistakes): string {
  if (/["\\/:<>|*?\r\n]/.test(text)) {
    mistakes.add('artifact_name', text, 'holds a character that GitHub refuses. Leave out " \\ / : < > | * and ?.');
  }
  return text;
}

function parseTheme(
  theme: string | undefined,
  exportName: string | undefined,
  json: string | undefined,
  mistakes: Mistakes,
): PluginSpec | undefined {
  if (exportName && !isExportName(exportName)) {
    mistakes.add(
      'theme_plugin',
      exportName,
      'is not the name of an export. Use "name" or "{ name }", or leave it out.',
    );
  }
  const options = json === undefined ? undefined : parseThemeOptions(json, mistakes);
  if (theme === undefined) {
    if (exportName) mistakes.add('theme_plugin', exportName, 'has no theme to apply to. Set "theme" too.');
    if (json) mistakes.add('theme_options', json, 'has no theme to apply to. Set "theme" too.');
    return undefined;
  }
  const module = parseModule(theme);
  if (module) return { ...module, exportName, options };
  return mistakes.add(
    'theme',
    theme,
    'is not an npm package. Use a name such as "starlight-theme-rapide", with an optional @version.',
  );
}

function parseThemeOptions(json: string, mistakes: Mistakes): unknown {
  const fix = 'Use a JSON object, such as {"key": "value"}.';
  try {
    const value = parseJson(json);
    return isRecord(value) ? value : mistakes.add('theme_options', json, `is not an object. ${fix}`);
  } catch (error) {
    return mistakes.add('theme_options', json, `is not JSON: ${messageOf(error)}. ${fix}`);
  }
}
