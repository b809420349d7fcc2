import type { SitePage } from '../existing-site.ts';

/** A script for the home page that sends `#/page?id=x` on to that page. It leads only to pages of the site. */
export function hashRouteScript(pages: Pick<SitePage, 'path' | 'url'>[], base: string): string {
  const routes = pages.map(({ path, url }) => [
    path.replace(/(^|\/)README\.md$|\.md$/, '$1'),
    `${base}/${url.split('/').map(encodeURIComponent).join('/')}`,
  ]);
  return String.raw`{
const [, path, query] = /^#\/([^?]*)\??(.*)/.exec(location.hash) ?? [];
const routes = new Map(${JSON.stringify(routes).replaceAll('<', '\\u003c')});
const url = path !== undefined && routes.get(decodeURIComponent(path).replace(/(^|\/)README(\.md)?$|\.md$/, '$1'));
const id = new URLSearchParams(query).get('id');
if (url) location.replace(url + (id ? '#' + encodeURIComponent(id) : ''));
}`;
}
