// Posts and other documents, as lists and feeds know them.
import type { Problem } from '../../report/problem.ts';
import { readDataFile } from '../../repository/data-file.ts';
import type { Repository } from '../../repository/repository.ts';
import { asList, asRecord, asText, isRecord } from '../../text/loose-values.ts';
import { joinPath } from '../../text/paths.ts';
import { isExternal } from '../../text/url.ts';
import type { Author } from '../blog.ts';
import { dateIn } from './dates.ts';
import type { Values } from './defaults.ts';
import { variablesOfPage } from './lists.ts';
import type { SourcePage } from './source-pages.ts';

export interface Site {
  repo: Repository;
  source: string;
  configFile: string;
  config: Values;
}

export interface Doc extends SourcePage {
  url: string;
  /** Jekyll's `id`, with no slash in front. */
  id: string;
  date?: string;
  tags: string[];
  categories: string[];
}

/** The documents of all collections, the newest first. */
export function documentsOf(config: Values, pages: SourcePage[]): Doc[] {
  const timeAt = ({ date }: Doc): number => (date ? Date.parse(date) : 0);
  return pages
    .flatMap((page): Doc[] => {
      if (!page.collection || page.url === undefined) return [];
      const { id, date, tags, categories } = variablesOfPage(page);
      const terms = { tags: asList(tags), categories: asList(categories) };
      return [{ ...page, ...terms, url: page.url, id: String(id).slice(1), date: dateIn(config, date) }];
    })
    .sort((a, b) => timeAt(b) - timeAt(a) || (a.path < b.path ? 1 : -1));
}

/** An author is a name, a table, or a key of `_data/authors.yml`. The site's own is the default. */
export function authorReader({ repo, source, config }: Site, problems: Problem[]): (front: Values) => Author[] {
  const file = ['yml', 'yaml', 'json']
    .map((format) => joinPath(source, asText(config.data_dir) ?? '_data', `authors.${format}`))
    .find((path) => repo.isFile(path));
  // A file that holds a list has no keys to look up.
  const isTable = file !== undefined && !/^(- |\[)/m.test(repo.text(file) ?? '');
  const known = (isTable && readDataFile(repo, file, problems)) || {};
  return (front) =>
    [front.author ?? front.authors ?? config.author].flat().flatMap((written) => {
      const values = isRecord(written) ? written : asRecord(known[asText(written) ?? '']);
      const name = asText(values.name) ?? asText(written);
      const url = asText(values.uri ?? values.url);
      return name ? [{ name, url: url && isExternal(url) ? url : undefined }] : [];
    });
}
