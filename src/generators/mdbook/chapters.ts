import type { Repository } from '../../repository/repository.ts';
import { isNotebook, isPage } from '../../text/file-types.ts';
import { asRecord } from '../../text/loose-values.ts';
import { foldersAbove, joinPath, within } from '../../text/paths.ts';
import { splitUrl } from '../../text/url.ts';
import { readLinkList } from '../shared/link-lists.ts';
import type { TocItem } from '../toc.ts';

/** A book's pages are the chapters in `SUMMARY.md` and its page for wrong URLs. Every other file is copied. */
export function publishedByMdBook(repo: Repository, docs: string, notFound: string): (file: string) => boolean {
  const summaries = new Map<string, Set<string> | undefined>();
  const chaptersIn = (folder: string): Set<string> | undefined => {
    if (!summaries.has(folder)) summaries.set(folder, readChapters(repo, folder));
    return summaries.get(folder);
  };
  return (file) => {
    if (!isPage(file) || isNotebook(file) || file === joinPath(docs, notFound)) return true;
    // A translation has a summary of its own.
    const lists = ['', ...foldersAbove(file)]
      .filter((folder) => within(docs, folder) !== undefined)
      .flatMap((folder) => chaptersIn(folder) ?? []);
    return lists.length === 0 || lists.some((chapters) => chapters.has(file) || chapters.has(keyOf(file)));
  };
}

/** The files that a summary names, and a key for each name that is no file's. A summary of drafts alone has none. */
function readChapters(repo: Repository, folder: string): Set<string> | undefined {
  const text = repo.text(joinPath(folder, 'SUMMARY.md')) ?? '';
  if (!text.includes('](') && linksOf(readLinkList(text)).length === 0) return undefined;
  const files = linksOf(readLinkList(text)).map((link) => joinPath(folder, splitUrl(link).path.replaceAll('\\', '/')));
  return new Set(files.map((file) => (repo.isFile(file) ? file : keyOf(file))));
}

/** Whether `output.html.search.chapter` keeps a chapter in search. The longest path that sets `enable` decides. */
export function isSearchedChapter(table: unknown, path: string): boolean {
  const settings = new Map(Object.entries(asRecord(table)).map(([key, value]) => [joinPath(key), asRecord(value)]));
  const said = ['', ...foldersAbove(path), path].map((item) => settings.get(item)?.enable);
  return said.findLast((enable) => enable !== undefined) !== false;
}

export function linksOf(items: TocItem[]): string[] {
  return items.flatMap(({ link, children = [] }) => [...(link ? [link] : []), ...linksOf(children)]);
}

/** A chapter may be named as loosely as the sidebar reads it: in any case, by its folder or by its URL. */
function keyOf(file: string): string {
  return file
    .normalize()
    .toLowerCase()
    .replace(/\.(md|html)$/, '')
    .replace(/(^|\/)(readme|index)$/, '');
}
