import { parseFragment } from 'parse5';
import type { Location, Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { asBoolean, asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';

export type Values = Record<string, unknown>;

/** `mkdocs.yml`, with all that it inherits. */
export interface Config {
  repo: Repository;
  file: string;
  /** It, and then each file that it inherits from. */
  files: string[];
  docs: string;
  values: Values;
  plugins: Map<string, Values>;
  extensions: Map<string, Values>;
  /** For each file that a plugin copies into the docs, the real one. */
  copies?: Map<string, string>;
}

function merge(parent: Values, child: Values): Values {
  const merged = Object.entries(child).map(([key, value]): [string, unknown] => [
    key,
    isRecord(value) ? merge(asRecord(parent[key]), value) : value,
  ]);
  return { ...parent, ...Object.fromEntries(merged) };
}

/** A file's values over those of the file that its `INHERIT` names. Each file is added to `seen`. */
function readInherited(repo: Repository, file: string, problems: Problem[], seen: string[]): Values {
  if (seen.includes(file)) return {};
  seen.push(file);
  const values = readDataFile(repo, file, problems) ?? {};
  const parent = asText(values.INHERIT);
  return parent ? merge(readInherited(repo, joinPath(parentOf(file), parent), problems, seen), values) : values;
}

/** Plugins and extensions are a list or a map, of names with or without options. */
function named(value: unknown): [string, Values][] {
  return [value]
    .flat()
    .flatMap((entry): [string, unknown][] =>
      typeof entry === 'string' ? [[entry, {}]] : Object.entries(asRecord(entry)),
    )
    .map(([name, options]) => [name.replace(/^(material\/|markdown\.extensions\.)/, ''), asRecord(options)]);
}

/** With those of Material's `group` plugin in its place, if `isOn` says so of the group. */
function pluginsIn(value: unknown, isOn: (options: Values) => boolean): [string, Values][] {
  return named(value)
    .filter(([, options]) => isOn(options))
    .flatMap(([name, options]): [string, Values][] =>
      name === 'group' ? pluginsIn('enabled' in options ? options.plugins : [], isOn) : [[name, options]],
    );
}

export function readConfig(repo: Repository, file: string, problems: Problem[]): Config {
  const files: string[] = [];
  const values = readInherited(repo, file, problems, files);
  const plugins = new Map(pluginsIn(values.plugins, ({ enabled }) => asBoolean(enabled) !== false));
  const docs = joinPath(parentOf(file), asText(values.docs_dir) ?? 'docs');
  return { repo, file, files, docs, values, plugins, extensions: new Map(named(values.markdown_extensions)) };
}

/** Whether a key of that name, or an item of its list, is an `!ENV` anywhere in the configuration. */
export function isFromEnvironment({ repo, files }: Config, key: string): boolean {
  const pattern = new RegExp(String.raw`\b${key}:(?:.*\n(?:[ \t]*[-#].*\n)*[ \t]*-)?.*!ENV`);
  return files.some((file) => pattern.test(repo.text(file) ?? ''));
}

/** What the environment may switch on is taken to be on. */
export function isDisabled(config: Config, { enabled }: Values): boolean {
  return asBoolean(enabled) === false && !isFromEnvironment(config, 'enabled');
}

/** The options of each use of a plugin that holds something back, and that may be enabled. */
export function instancesOf(config: Config, plugin: string): Values[] {
  return pluginsIn(config.values.plugins, (options) => !isDisabled(config, options))
    .filter(([name]) => name === plugin)
    .map(([, options]) => options);
}

export function isMarkdown(file: string): boolean {
  return /\.(md|markdown|mdown|mkdn|mkd)$/.test(file);
}

/** The strings in a value, at any depth. */
export function stringsIn(value: unknown): string[] {
  return typeof value === 'string'
    ? [value]
    : Object.values(Array.isArray(value) ? value : asRecord(value)).flatMap(stringsIn);
}

/** Where a key or an item of a list is written. */
export function placeOf({ repo, file }: Config, name: string): Location {
  const text = repo.text(file) ?? '';
  const index = [`- ${name}`, `${name}:`, name].map((form) => text.indexOf(form)).find((found) => found >= 0);
  return { file, line: lineAt(text, index ?? 0) };
}

export function recordsOf(value: unknown): Values[] {
  return [value].flat().filter(isRecord);
}

/** Themes write names and labels into their HTML as they are, so authors escape them. */
export function withoutEntities(text: string): string {
  return text.replace(/&#?\w+;/g, (entity) => {
    const [node] = parseFragment(entity).childNodes;
    return node && 'value' in node ? node.value : entity;
  });
}
