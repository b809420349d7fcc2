import type { Location, Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { isRecord } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import { lowerKeys } from './withheld.ts';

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

const CONFIG_FILES = ['hugo', 'config', 'config/_default/hugo', 'config/_default/config'].flatMap(inAnyFormat);
/** In `config/_default/`, a file is named for its key, and may be one language's: `menus.fr.toml`. */
const PART = /^(\w+)(?:\.([\w-]+))?\.(?:toml|ya?ml|json)$/;

export function readSettings(repo: Repository, folder: string, problems: Problem[]): Settings | undefined {
  const file = CONFIG_FILES.map((name) => joinPath(folder, name)).find((name) => isHugoConfig(repo, name));
  if (!file) return undefined;
  let values = lowerKeys(readDataFile(repo, file, problems));
  const files = [file];
  const parts = ['config/_default', 'config/production']
    .map((name) => joinPath(folder, name))
    .filter((path) => repo.kind(path) === 'folder')
    .flatMap((path) => [...repo.list(path).keys()].map((name) => joinPath(path, name)));
  const named = new Map<string, string>();
  for (const part of parts) {
    const [, key, language] = PART.exec(nameOf(part).toLowerCase()) ?? [];
    if (!key || part === file) continue;
    const read = lowerKeys(readDataFile(repo, part, problems));
    const isWhole = key === 'hugo' || key === 'config';
    const isWrapped = isWhole || Object.keys(read).join() === key;
    const own = isWrapped ? read : { [key]: read };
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

/** Many tools have a `config.toml`. */
function isHugoConfig(repo: Repository, file: string): boolean {
  if (!repo.isFile(file)) return false;
  if (/(^|\/)(hugo|_default\/config)\.\w+$/.test(file)) return true;
  const text = repo.text(file) ?? '';
  if (/^\s*"?(contentDir|languageCode|defaultContentLanguage)"?\s*[:=]/im.test(text)) return true;
  return /^\s*"?baseURL"?\s*[:=]/im.test(text) && repo.kind(joinPath(parentOf(file), 'content')) === 'folder';
}
