// What Jekyll knows of every page before it renders any.
import { DataError, parseYaml } from '../../repository/data-formats.ts';
import { decode } from '../../repository/decode.ts';
import type { Repository } from '../../repository/repository.ts';
import { asRecord } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf, within } from '../../text/paths.ts';
import { salvage } from './damaged-yaml.ts';
import { collectionOf, withDefaults, type Values } from './defaults.ts';
import { readByJekyll } from './entries.ts';
import { jekyllUrl } from './urls.ts';

export interface SourcePage {
  file: string;
  /** From the site's source. */
  path: string;
  /** With the defaults applied. */
  front: Values;
  collection?: string;
  url?: string;
}

const DEEPEST = 32;
const INDEX_FILES = ['index.md', 'index.markdown', 'index.html'];

/** The files below a folder, through the folders that `enters` picks. */
export function filesBelow(
  repo: Repository,
  folder: string,
  enters: (folder: string) => boolean = () => true,
): string[] {
  if (folder.split('/').length > DEEPEST) return [];
  return [...repo.list(folder)].flatMap(([name, kind]) => {
    const file = joinPath(folder, name);
    if (name.startsWith('.') || kind === 'forbidden') return [];
    if (kind === 'file') return [file];
    return enters(file) && within(repo.real(file), repo.real(folder)) === undefined
      ? filesBelow(repo, file, enters)
      : [];
  });
}

/** Front matter that cannot be read is reported when its page is. What it withholds stays withheld. */
export function frontMatterOf(repo: Repository, file: string): Values | undefined {
  const text = decode(repo.bytes(file) ?? Buffer.alloc(0)).text.replace(/\r\n?/g, '\n');
  const block = /^---[ \t]*\n((?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/.exec(text)?.[1];
  try {
    return block === undefined ? undefined : asRecord(block.trim() && parseYaml(block));
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    const { values, damaged } = salvage(block ?? '', ['published', 'date']);
    // The fault may lie in the lines below a key.
    return { ...values, ...Object.fromEntries([...damaged].map(([key, rest]) => [key, rest.split('\n')[0]])) };
  }
}

/** GitHub Pages makes a README the index of a folder that has none. */
export function urlOfFile(
  repo: Repository,
  source: string,
  config: Values,
  file: string,
  own: Values,
): string | undefined {
  const path = within(source, file);
  if (path === undefined) return undefined;
  const isIndex =
    /^readme\./i.test(nameOf(path)) && !INDEX_FILES.some((name) => repo.isFile(joinPath(parentOf(file), name)));
  return jekyllUrl(config, isIndex ? joinPath(parentOf(path), 'index.md') : path, withDefaults(config, path, own));
}

/** The pages, and the documents of all collections, including those that are not written. */
export function sourcePages(repo: Repository, source: string, config: Values): SourcePage[] {
  const collections = Object.fromEntries(collectionNames(config).map((name) => [name, { output: true }]));
  const withAll = { ...config, collections };
  const isRead = readByJekyll(source, withAll);
  return filesBelow(repo, source, (folder) => isRead(`${folder}/`))
    .filter((file) => /\.(md|markdown|html?)$/i.test(file) && isRead(file))
    .flatMap((file): SourcePage[] => {
      const own = frontMatterOf(repo, file);
      if (!own && /\.html?$/i.test(file)) return [];
      const path = within(source, file) ?? file;
      const front = withDefaults(withAll, path, own ?? {});
      const url = urlOfFile(repo, source, config, file, own ?? {});
      return [{ file, path, front, url, collection: collectionOf(withAll, path)?.name }];
    });
}

export function collectionNames({ collections }: Values): string[] {
  const names = Array.isArray(collections) ? collections.map(String) : Object.keys(asRecord(collections));
  return [...new Set(['posts', ...names])];
}
