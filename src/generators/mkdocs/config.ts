import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { asText } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import type { FoundSite } from '../generator.ts';
import { readMkDocsNav } from './nav.ts';

export const CONFIG_FILES = ['mkdocs.yml', 'mkdocs.yaml'];

/** `!ENV [NAME, default]` reads as a list, whose last item is the default. */
function textOrDefault(value: unknown): string | undefined {
  return asText(Array.isArray(value) ? value.at(-1) : value);
}

export function readMkDocsConfig(repo: Repository, folder: string): FoundSite | undefined {
  const problems: Problem[] = [];
  const file = CONFIG_FILES.map((name) => joinPath(folder, name)).find((name) => repo.isFile(name));
  if (!file) return undefined;
  const values = readDataFile(repo, file, problems) ?? {};
  const docs = joinPath(folder, textOrDefault(values.docs_dir) ?? 'docs');
  const nav = values.nav ?? values.pages;
  return {
    docs,
    configFile: file,
    problems,
    identity: { title: textOrDefault(values.site_name), description: textOrDefault(values.site_description) },
    toc: nav ? { file, folder: docs, items: readMkDocsNav(nav) } : undefined,
  };
}
