import { joinPath, nameOf } from '../../text/paths.ts';
import { isExternal, splitUrl } from '../../text/url.ts';
import type { TocItem } from '../toc.ts';

/** The URL that the command-line GitBook and HonKit give a page. */
export const htmlUrl = (path: string): string => path.replace(/(^|\/)README\.md$/i, '$1').replace(/\.md$/, '.html');

const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replaceAll('&', ' and ')
    .replace(/[^\p{L}\p{N}._]+/gu, '-')
    .replace(/^-|-$/g, '');

/** The URLs of gitbook.com, which follow the summary: a page's name, below those of its group and parents. */
export function hostedUrls(items: TocItem[], above = ''): [url: string, path: string][] {
  return items.flatMap(({ label = '', link, children = [] }): [string, string][] => {
    if (link === undefined || isExternal(link)) return hostedUrls(children, joinPath(above, slugOf(label)));
    const { path } = splitUrl(link);
    const name = nameOf(joinPath(path).replace(/\/README\.md$|\.md$/i, ''));
    const url = joinPath(above, slugOf(name));
    return [[url, path], ...hostedUrls(children, url)];
  });
}
