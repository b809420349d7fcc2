import { slug } from 'github-slugger';
import { isIndex, withoutPageExtension } from './file-types.ts';
import { splitPrefix } from './number-prefix.ts';
import { parentOf } from './paths.ts';

const SPELLED_OUT: Record<string, string> = { '+': '-plus', '#': '-sharp', '%': '-percent' };

/** Names that Astro, Starlight, a host or the site's own files give another meaning. */
const RESERVED_ANYWHERE = /^(index|(index|404)\.html?|con|prn|aux|nul|com\d|lpt\d)$/;
const RESERVED_AT_ROOT =
  /^(_astro|_assets|_vendor|pagefind|sitegraph|sitemap-(index|\d+)\.xml|llms(-full)?\.txt|favicon\.svg)$/;

/** One segment of a URL: lower case, with dots kept. `c`, `c++` and `c#` stay apart. */
export function urlSegment(name: string): string {
  const segment = name
    .normalize()
    .toLowerCase()
    .replace(/[+#%]/g, (sign) => SPELLED_OUT[sign] ?? '')
    .replace(/[^\p{L}\p{M}\p{N}\s._-]/gu, '')
    .trim()
    .replace(/\s/g, '-')
    .replace(/^\.+|\.+$/g, '')
    .normalize();
  // A name may grow as it is spelled out, and no disk takes one of more than 255 bytes.
  if (Buffer.byteLength(segment) > 200) return urlSegment(Array.from(segment).slice(0, 50).join(''));
  return RESERVED_ANYWHERE.test(segment) || segment.endsWith('.md') ? `${segment}-page` : segment || 'page';
}

/** The id of a page, which is its URL unless an existing site gave it another. It has no slash at either end. */
function idFromSegments(names: string[]): string {
  const segments = names.filter((name) => name !== '' && name !== '.' && name !== '..').map(urlSegment);
  return segments
    .map((segment, index) => (index === 0 && RESERVED_AT_ROOT.test(segment) ? `${segment}-page` : segment))
    .join('/');
}

export function folderId(folder: string): string {
  return idFromSegments(folder.split('/').map((name) => splitPrefix(name).name));
}

export function idFromSlug(slug: string): string {
  return idFromSegments(slug.replace(/(^|\/)index(\.html)?\/?$/, '').split('/'));
}

/** The id that a page wants, from its path in the docs folder. */
export function naturalId(path: string): string {
  return folderId(isIndex(path) ? parentOf(path) : withoutPageExtension(path));
}

/** The id that stock Starlight gives the same file. */
export function stockId(path: string): string {
  const segments = withoutPageExtension(path).normalize().split('/');
  return segments
    .map((segment) => slug(segment))
    .join('/')
    .replace(/(^|\/)index$/, '');
}

/** The URL of a page that has no other. */
export function urlOfId(id: string): string {
  if (id === '404') return '404.html';
  return id && `${id}/`;
}

/** The file that Pages serves for a URL. */
export function servedFile(url: string): string {
  if (url === '' || url.endsWith('/')) return `${url}index.html`;
  return /\.html?$/i.test(url) ? url : `${url}.html`;
}

/** Whether a URL can be a file of the site, on any disk, and is none of our own. */
export function isServable(url: string): boolean {
  const isOurs = RESERVED_AT_ROOT.test(url.split('/')[0] ?? '');
  return (
    !isOurs &&
    !/(^|\/)\.|^\/|\/\/|[\\:*?"<>|\p{Cc}]/u.test(url) &&
    url.split('/').every((name) => Buffer.byteLength(name) <= 240)
  );
}

/** The file that Astro writes for an id. */
export function htmlPath(id: string): string {
  return servedFile(urlOfId(id));
}
