// Front matter as MkDocs' plugins see it, before any page is parsed.
import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import { DataError, parseYaml } from '../../repository/data-formats.ts';
import type { Repository } from '../../repository/repository.ts';
import { asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath, within } from '../../text/paths.ts';
import { instancesOf, type Config, type Values } from './values.ts';

const FENCED = /^---[ \t]*\n([^]*?\n)(?:\.{3}|---)[ \t]*(?:\n|$)/;
const MULTI_MARKDOWN = /^ {0,3}([\w-]+):[ \t]*(.*)(?:\n(?: {4}|\t).*)*(?:\n|$)/gy;

/** A page's own values, in YAML or as bare `Key: value` lines. Nothing, if they cannot be read. */
export function ownValues(repo: Repository, file: string): Values | undefined {
  const text = repo.text(file) ?? '';
  const yaml = FENCED.exec(text)?.[1];
  if (yaml === undefined)
    return Object.fromEntries(
      [...text.matchAll(MULTI_MARKDOWN)].map(([, key = '', value]) => [key.toLowerCase(), value]),
    );
  try {
    return yaml.trim() === '' ? {} : asRecord(parseYaml(yaml));
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}

function add(outer: unknown, inner: unknown): unknown {
  if (Array.isArray(outer) && Array.isArray(inner)) return [...outer, ...inner];
  if (!isRecord(outer) || !isRecord(inner)) return inner;
  return {
    ...outer,
    ...Object.fromEntries(Object.entries(inner).map(([key, value]) => [key, add(outer[key], value)])),
  };
}

/** A page's values over those that it inherits. Nothing, if some of those cannot be read. */
export type Cascade = (file: string, own: Values) => Values | undefined;

/** Material's `meta` plugin gives a folder's `.meta.yml` to all the pages below it. */
export function readCascade(config: Config, problems: Problem[]): Cascade {
  const { repo, docs } = config;
  const names = instancesOf(config, 'meta').map((options) => asText(options.meta_file) ?? '.meta.yml');
  const read = new Map<string, Values | undefined>();
  const valuesOf = (file: string): Values | undefined => {
    if (!read.has(file)) {
      const faults: Problem[] = [];
      const values = readDataFile(repo, file, faults);
      const isFaulty = faults.length > 0 && repo.text(file)?.trim() !== '';
      const message =
        'This file cannot be read as YAML. It may mark drafts, so the pages below it are withheld. Correct it.';
      if (isFaulty) problems.push({ code: 'withheld', file, line: faults[0]?.line ?? 1, message });
      read.set(file, isFaulty ? undefined : (values ?? {}));
    }
    return read.get(file);
  };
  return (file, own) => {
    const layers = (within(docs, file)?.split('/') ?? [])
      .flatMap((_, depth, parts) => names.map((name) => joinPath(docs, ...parts.slice(0, depth), name)))
      .map(valuesOf);
    return layers.includes(undefined) ? undefined : asRecord([...layers, own].reduce<unknown>(add, {}));
  };
}
