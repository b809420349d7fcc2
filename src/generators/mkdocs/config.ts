import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { asList, asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { FoundSite } from '../existing-site.ts';
import { firstLanguage } from '../first-language.ts';
import { readRegExps } from '../patterns.ts';
import { readMkDocsNav } from './nav.ts';
import { withheldByMkDocs } from './withheld.ts';

export const CONFIG_FILES = ['mkdocs.yml', 'mkdocs.yaml'];

/** `!ENV [NAME, default]` reads as a list, whose last item is the default. */
function textOrDefault(value: unknown): string | undefined {
  return asText(Array.isArray(value) ? value.at(-1) : value);
}

type Values = Record<string, unknown>;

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

/** `plugins` is a list or a map. */
function pluginSettings({ plugins }: Values, name: string): Values {
  return asRecord(
    [plugins]
      .flat()
      .map((entry) => asRecord(entry)[name])
      .find(isRecord),
  );
}

export function readMkDocsConfig(repo: Repository, folder: string): FoundSite | undefined {
  const problems: Problem[] = [];
  const file = CONFIG_FILES.map((name) => joinPath(folder, name)).find((name) => repo.isFile(name));
  if (!file) return undefined;
  const values = readInherited(repo, file, problems);
  const docs = joinPath(folder, textOrDefault(values.docs_dir) ?? 'docs');
  const nav = values.nav ?? values.pages;
  const theme = asRecord(values.theme);
  const customDir = textOrDefault(theme.custom_dir);
  const exclude = pluginSettings(values, 'exclude');
  // Search in several languages does not say which the site is in.
  const searched = asList(pluginSettings(values, 'search').lang);
  const language = firstLanguage(
    textOrDefault(theme.language),
    textOrDefault(theme.locale),
    searched.length === 1 ? searched[0] : undefined,
  );
  return {
    ...withheldByMkDocs(docs, {
      excludeDocs: values.exclude_docs,
      draftDocs: values.draft_docs,
      customDir: customDir && joinPath(folder, customDir),
      globs: exclude.glob,
      regExps: readRegExps(repo, file, exclude.regex, problems),
    }),
    docs,
    configFile: file,
    problems,
    identity: { title: textOrDefault(values.site_name), description: textOrDefault(values.site_description), language },
    navigation: () => (nav ? { file, folder: docs, items: readMkDocsNav(nav) } : undefined),
  };
}
