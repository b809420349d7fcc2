import type { Reference } from '../markdown/parsed-page.ts';
import { pageAtUrl } from '../pages/redirects.ts';
import { markdownPath } from '../pages/site-map.ts';
import { holderOf } from '../pages/url-claims.ts';
import type { Problem } from '../report/problem.ts';
import { htmlPath, servedFile } from '../text/page-ids.ts';
import { joinPath } from '../text/paths.ts';
import { splitUrl } from '../text/url.ts';
import type { LinkContext } from './resolution.ts';

/** Checks a link by the site's whole URL, where it leads into a folder of `static_files`. It stays as written. */
export function checkOwnUrl(context: LinkContext, { url, file, line, embed, unchecked }: Reference): Problem[] {
  const { site, base, map, assets } = context;
  const root = `${site}${base}/`.toLowerCase();
  if (!site || unchecked || !url.toLowerCase().startsWith(root)) return [];
  const { path } = splitUrl(url.slice(root.length));
  if (!map.others.isAttachedUrl(path) || map.others.at(path)) return [];
  const isOurs =
    pageAtUrl(map, path) ??
    holderOf(map, servedFile(path)) ??
    holderOf(map, htmlPath(joinPath(path))) ??
    (assets.serves(path) || map.pages.some((page) => markdownPath(page) === path));
  if (isOurs || [url, url.replace(/[?#].*/s, ''), path].some((form) => context.isIgnored(form))) return [];
  return [
    { code: embed ? 'missing-image' : 'broken-link', file, line, message: `"${url}" does not exist.`, cause: path },
  ];
}
