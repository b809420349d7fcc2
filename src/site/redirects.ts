import type { Plan } from '../plan/plan-site.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { pageHref } from '../text/url.ts';

/** Pages has no redirects of its own, so each is a small page. Its script carries the query and fragment along. */
export function redirectFiles({ map, address }: Pick<Plan, 'map' | 'address'>): [string, string][] {
  return [...map.redirects].map(([file, page]) => {
    const href = escapeHtml(pageHref(address.base, page.id));
    const title = escapeHtml(page.title);
    const html = [
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><meta name="robots" content="noindex">`,
      `<link rel="canonical" href="${escapeHtml(address.site ?? '')}${href}"><meta http-equiv="refresh" content="0;url=${href}">`,
      `<a href="${href}">${title}</a><script>location.replace(document.links[0].href + location.search + location.hash)</script></html>`,
    ];
    return [file, `${html.join('\n')}\n`];
  });
}
