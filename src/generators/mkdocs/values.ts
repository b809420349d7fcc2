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
  docs: string;
  values: Values;
  plugins: Map<string, Values>;
  extensions: Map<string, Values>;
}

function merge(parent: Values, child: Values): Values {
  const merged = Object.entries(child).map(([key, value]): [string, unknown] => [
    key,
    isRecord(value) ? merge(asRecord(parent[key]), value) : value,
  ]);
  return { ...parent, ...Object.fromEntries(merged) };
}

/** A file's values over those of the file that its `INHERIT` names. */
function readInherited(repo: Repository, file: string, problems: Problem[], seen: string[] = []): Values {
  const values = seen.includes(file) ? {} : (readDataFile(repo, file, problems) ?? {});
  const parent = asText(values.INHERIT);
  return parent
    ? merge(readInherited(repo, joinPath(parentOf(file), parent), problems, [...seen, file]), values)
    : values;
}

/** Plugins and extensions are a list or a map, of names with or without options. */
function byName(value: unknown): Map<string, Values> {
  const entries = [value]
    .flat()
    .flatMap((entry): [string, unknown][] =>
      typeof entry === 'string' ? [[entry, {}]] : Object.entries(asRecord(entry)),
    );
  return new Map(
    entries.map(([name, options]) => [name.replace(/^(material\/|markdown\.extensions\.)/, ''), asRecord(options)]),
  );
}

export function readConfig(repo: Repository, file: string, problems: Problem[]): Config {
  const values = readInherited(repo, file, problems);
  const plugins = [...byName(values.plugins)].filter(
    ([name, { enabled }]) => name === 'exclude' || asBoolean(enabled) !== false,
  );
  const docs = joinPath(parentOf(file), asText(values.docs_dir) ?? 'docs');
  return { repo, file, docs, values, plugins: new Map(plugins), extensions: byName(values.markdown_extensions) };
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
