import type { Problem } from '../report/problem.ts';
import { readDataFile } from './data-file.ts';
import { joinPath, parentOf, type Repository } from './repository.ts';
import { asRecord, asText } from './values.ts';

/** What `mkdocs.yml` or `book.toml` says of the docs. */
export interface GeneratorConfig {
  tool: 'mkdocs' | 'mdbook';
  file: string;
  docs: string;
  title?: string;
  description?: string;
  nav?: unknown;
}

const USUAL_HOMES = ['', 'docs', 'doc', 'documentation', 'book', 'guide'];

/** Finds the configuration of another generator: the one for `docs`, if that is given. */
export function findGeneratorConfig(
  repo: Repository,
  docs: string | undefined,
  problems: Problem[],
): GeneratorConfig | undefined {
  const homes = docs === undefined ? USUAL_HOMES : [docs, parentOf(docs), parentOf(parentOf(docs)), ''];
  for (const home of new Set(homes)) {
    for (const name of ['mkdocs.yml', 'mkdocs.yaml', 'book.toml']) {
      const file = joinPath(home, name);
      if (!repo.isFile(file)) continue;
      const config = (name === 'book.toml' ? fromMdBook : fromMkDocs)(file, readDataFile(repo, file, problems) ?? {});
      if (docs === undefined ? repo.kind(config.docs) === 'folder' : config.docs === docs) return config;
    }
  }
  return undefined;
}

function fromMkDocs(file: string, values: Record<string, unknown>): GeneratorConfig {
  // `!ENV [NAME, default]` reads as a list, whose last item is the default.
  const text = (value: unknown): string | undefined => asText(Array.isArray(value) ? value.at(-1) : value);
  const docs = joinPath(parentOf(file), text(values.docs_dir) ?? 'docs');
  return {
    tool: 'mkdocs',
    file,
    docs,
    title: text(values.site_name),
    description: text(values.site_description),
    nav: values.nav ?? values.pages,
  };
}

function fromMdBook(file: string, values: Record<string, unknown>): GeneratorConfig {
  const { src, title, description } = asRecord(values.book);
  return {
    tool: 'mdbook',
    file,
    docs: joinPath(parentOf(file), asText(src) ?? 'src'),
    title: asText(title),
    description: asText(description),
  };
}
