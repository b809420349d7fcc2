import type { Location, Problem } from '../../report/problem.ts';
import { readDataFile, readDataList } from '../../repository/data-file.ts';
import { filesBelow } from '../../repository/listing.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { asList, asRecord, isRecord } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';

export type Values = Record<string, unknown>;

/** A site's configuration, from all of its files. Its top-level keys are in lower case. */
export interface Settings {
  folder: string;
  file: string;
  values: Values;
  /** Where a top-level key is set. */
  locate(key: string): Location;
}

const inAnyFormat = (stem: string): string[] => ['toml', 'yaml', 'yml', 'json'].map((format) => `${stem}.${format}`);

const TOP_FILES = ['hugo', 'config'].flatMap(inAnyFormat);
const CONFIG_FILES = [...TOP_FILES, ...TOP_FILES.map((name) => `config/_default/${name}`)];
const OWN_NAMES = new Set([...TOP_FILES, 'config', 'layouts', 'archetypes', 'themes', 'i18n', '_vendor']);
/** In `config/_default/`, a file is named for its key, and may be one language's: `menus.fr.toml`. */
const PART = /^(\w+)(?:\.([\w-]+))?\.(?:toml|ya?ml|json)$/;

export function readSettings(repo: Repository, folder: string, problems: Problem[]): Settings | undefined {
  const file = CONFIG_FILES.map((name) => joinPath(folder, name)).find((name) => isHugoConfig(repo, name));
  return file === undefined ? undefined : readConfiguration(repo, folder, file, problems);
}

/** A theme's configuration, which needs no key that shows it to be Hugo's. */
export function readThemeValues(repo: Repository, folder: string, problems: Problem[]): Values {
  const file = CONFIG_FILES.map((name) => joinPath(folder, name)).find((name) => repo.isFile(name));
  return file === undefined ? {} : readConfiguration(repo, folder, file, problems).values;
}

function readConfiguration(repo: Repository, folder: string, file: string, problems: Problem[]): Settings {
  // The file at the top is the base, even where another showed the site to be Hugo's.
  const isAtTop = parentOf(file) === folder;
  const base = isAtTop
    ? file
    : (TOP_FILES.map((name) => joinPath(folder, name)).find((name) => repo.isFile(name)) ?? file);
  let values = lowerKeys(readDataFile(repo, base, problems));
  const files = [base];
  const parts = ['config/_default', 'config/production']
    .map((name) => joinPath(folder, name))
    .filter((path) => repo.kind(path) === 'folder')
    .flatMap((path) => filesBelow(repo, path));
  const named = new Map<string, string>();
  for (const part of parts) {
    const [, key, language] = PART.exec(nameOf(part).toLowerCase()) ?? [];
    if (!key || part === base) continue;
    const isList = key === 'cascade' && !part.endsWith('.toml') && /^(- |\[)/m.test(repo.text(part) ?? '');
    const data = (isList ? readDataList : readDataFile)(repo, part, problems);
    const read = lowerKeys(data);
    const isWhole = key === 'hugo' || key === 'config';
    const isWrapped = isWhole || Object.keys(read).join() === key;
    const own = isWrapped ? read : { [key]: Array.isArray(data) ? data : read };
    values = merge(values, language ? { languages: { [language]: own } } : own);
    if (isWhole) files.push(part);
    else named.set(key, part);
  }
  const locate = (key: string): Location => {
    const pattern = new RegExp(String.raw`^[ \t]*[["]*${key}\b`, 'im');
    const holder = files.find((item) => pattern.test(repo.text(item) ?? ''));
    const text = repo.text(holder ?? file) ?? '';
    return { file: holder ?? named.get(key) ?? file, line: holder ? lineAt(text, text.search(pattern)) : 1 };
  };
  return { folder, file, values, locate };
}

const WITHHOLDING_KEY = /ignoreFiles|cascade|mounts|disableKinds|disableLanguages|\bdisabled\b|frontmatter/i;

/** Of the problems in reading the settings, those of files that may say what to withhold. */
export function unknownRules(repo: Repository, problems: Problem[]): Problem[] {
  const message =
    'This file cannot be read and may say what to leave out, so all of the content is withheld. Correct it.';
  return problems
    .filter(({ file }) => WITHHOLDING_KEY.test(`${nameOf(file)} ${repo.text(file)}`))
    .map(({ file, line }) => ({ code: 'withheld', file, line, message }));
}

/** Whether a file or folder is the configuration or the templates of a Hugo site beside it. */
export function isHugosOwn(repo: Repository, file: string): boolean {
  if (!OWN_NAMES.has(nameOf(file))) return false;
  const beside = (name: string): string => joinPath(parentOf(file), name);
  // A lone configuration is an example that a page offers.
  return CONFIG_FILES.map(beside).some(
    (config) =>
      isHugoConfig(repo, config) &&
      (repo.kind(beside('content')) === 'folder' || /contentDir|mounts/i.test(repo.text(config) ?? '')),
  );
}

/** Hugo reads keys in any letter case. */
export function lowerKeys(value: unknown): Values {
  return Object.fromEntries(Object.entries(asRecord(value)).map(([key, item]) => [key.toLowerCase(), item]));
}

/** The tables of a value that may be one or a list of them. */
export function tablesIn(value: unknown): Values[] {
  return [value].flat().filter(isRecord).map(lowerKeys);
}

/** Tables are merged key by key, in any letter case. */
export function merge(base: Values, over: Values): Values {
  const [lower, upper] = [lowerKeys(base), lowerKeys(over)];
  const merged = Object.entries(upper).map(([key, value]) => {
    const old = lower[key];
    return [key, isRecord(old) && isRecord(value) ? merge(old, value) : value];
  });
  return { ...lower, ...Object.fromEntries(merged) };
}

/** The value at a path such as `params.navbar.logo`, in any letter case. */
export function valueAt(values: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => lowerKeys(value)[key.toLowerCase()], values);
}

/** The plural names of a site's taxonomies, in lower case. */
export function taxonomiesOf({ taxonomies }: Values): string[] {
  return asList(taxonomies ? Object.values(asRecord(taxonomies)) : ['tags', 'categories']).map((name) =>
    name.toLowerCase(),
  );
}

/** Many tools have a `config.toml`. */
function isHugoConfig(repo: Repository, file: string): boolean {
  if (!repo.isFile(file)) return false;
  if (/(^|\/)(hugo|_default\/config)\.\w+$/.test(file)) return true;
  const text = repo.text(file) ?? '';
  if (/^\s*"?(contentDir|languageCode|defaultContentLanguage)"?\s*[:=]/im.test(text)) return true;
  return /^\s*"?baseURL"?\s*[:=]/im.test(text) && repo.kind(joinPath(parentOf(file), 'content')) === 'folder';
}
