import type { Repository } from '../../repository/repository.ts';
import { isNotebook, isPage } from '../../text/file-types.ts';
import { foldersAbove, joinPath, within } from '../../text/paths.ts';
import { splitUrl } from '../../text/url.ts';
import { readLinkList } from '../shared/link-lists.ts';
import type { TocItem } from '../toc.ts';

/** A book's pages are the chapters in `SUMMARY.md` and its page for wrong URLs. Every other file is copied. */
export function publishedByMdBook(repo: Repository, docs: string, notFound: string): (file: string) => boolean {
  const summaries = new Map<string, Set<string>>();
  const chaptersIn = (folder: string): Set<string> => {
    const chapters = summaries.get(folder) ?? readChapters(repo, folder);
    summaries.set(folder, chapters);
    return chapters;
  };
  return (file) => {
    if (!isPage(file) || isNotebook(file) || file === joinPath(docs, notFound)) return true;
    // A translation has a summary of its own.
    const lists = ['', ...foldersAbove(file)]
      .filter((folder) => within(docs, folder) !== undefined)
      .map(chaptersIn)
      .filter(({ size }) => size > 0);
    return lists.length === 0 || lists.some((chapters) => chapters.has(keyOf(file)));
  };
}

function readChapters(repo: Repository, folder: string): Set<string> {
  const links = linksOf(readLinkList(repo.text(joinPath(folder, 'SUMMARY.md')) ?? ''));
  return new Set(links.map((link) => keyOf(joinPath(folder, splitUrl(link).path.replaceAll('\\', '/')))));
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
