// Links that name a page by its route, as the generators that route in the browser write them.
import { joinPath } from '../../text/paths.ts';
import { splitUrl } from '../../text/url.ts';
import type { NamedTarget, SitePage } from '../existing-site.ts';

/** What the forms of one URL have in common. */
function routeOf(url: string): string {
  return joinPath(url.replace(/\.(mdx?|html)$/, '').replace(/(^|\/)index$/, ''));
}

/** Finds a page by a link to its URL, which may be relative to another page's. */
export function routeFinder(pages: SitePage[]): (url: string, from?: Pick<SitePage, 'url'>) => NamedTarget | undefined {
  const files = new Map(pages.map(({ url, file }) => [routeOf(url), file]));
  return (url, from) => {
    const { path, fragment, query } = splitUrl(url);
    const folder = path.startsWith('/') ? '' : (from?.url.replace(/[^/]*$/, '') ?? '');
    const file = path === '' || query ? undefined : files.get(routeOf(joinPath(folder, path)));
    return file === undefined ? undefined : { file, fragment };
  };
}
