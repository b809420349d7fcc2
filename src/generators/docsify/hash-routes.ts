import type { SitePage } from '../existing-site.ts';
import type { Alias } from './aliases.ts';

/** A script for the home page that sends `#/page?id=x` on to that page. It leads only to pages of the site. */
export function hashRouteScript(pages: Pick<SitePage, 'path' | 'url'>[], base: string, aliases: Alias[] = []): string {
  const routes = pages.map(({ path, url }) => [
    path.replace(/(^|\/)README\.md$|\.md$/, '$1'),
    `${base}/${url.split('/').map(encodeURIComponent).join('/')}`,
  ]);
  const json = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');
  return String.raw`{
const routes = new Map(${json([['', `${base}/`], ...routes])});
const follow = () => {
  const [, written, query] = /^#!?(\/[^?]*)\??(.*)/.exec(location.hash) ?? [];
  if (!written) return;
  let path = decodeURIComponent(written);
  const alias = ${json(aliases)}.find(([pattern]) => new RegExp(pattern).test(path));
  if (alias) path = path.replace(new RegExp(alias[0]), alias[1]);
  const url = routes.get(path.replace(/^\//, '').replace(/(^|\/)README(\.md)?$|\.md$/, '$1'));
  const id = new URLSearchParams(query).get('id');
  if (url) location.replace(url + (id ? '#' + encodeURIComponent(id) : ''));
};
follow();
addEventListener('hashchange', follow);
}`;
}
