import type { Destination } from '../pages/site-map.ts';
import type { Plan } from '../plan/plan-site.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { servedFile } from '../text/page-ids.ts';
import { makeInert, pageHref } from '../text/url.ts';

/** The reader's own query and fragment come before those of the link. */
const SCRIPT =
  'u=new URL(document.links[0].href);u.search=location.search||u.search;u.hash=location.hash||u.hash;location.replace(u)';

/** Pages has no redirects of its own, so each is a small page. Its script carries the query and fragment along. */
export function redirectFiles({ map, address }: Pick<Plan, 'map' | 'address'>): [string, string][] {
  const toPages = [...map.redirects].map(([file, page]): [string, Destination] => [file, { page }]);
  return [...toPages, ...map.forwards].map(([file, to]) => [file, redirectFile(address, file, to)]);
}

/** The page to serve at `file`. */
export function redirectFile({ site = '', base }: Plan['address'], file: string, to: Destination): string {
  if ('href' in to) return redirectPage(to.href, to.href, to.href);
  const { page, fragment } = to;
  // Some hosts answer `/x` with `x/index.html` even beside `x.html`, so that must not lead to `/x`.
  const url = file === `${page.url}/index.html` ? servedFile(page.url) : page.url;
  const href = pageHref(base, { url }) + (fragment ? makeInert(`#${fragment}`) : '');
  return redirectPage(href, site + pageHref(base, page), page.title);
}

function redirectPage(...texts: [href: string, canonical: string, title: string]): string {
  const [href, canonical, title] = texts.map(escapeHtml);
  return [
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><meta name="robots" content="noindex">`,
    `<link rel="canonical" href="${canonical}"><meta http-equiv="refresh" content="0;url=${href}">`,
    `<a href="${href}">${title}</a><script>${SCRIPT}</script></html>\n`,
  ].join('\n');
}
