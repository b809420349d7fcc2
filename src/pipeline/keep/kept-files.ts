import type { Destination, Page } from '../../pages/site-map.ts';
import { holderOf } from '../../pages/url-claims.ts';
import type { Plan } from '../../plan/plan-site.ts';
import { oldText, type OldFile, type OldSite } from '../../repository/old-site.ts';
import { redirectFile } from '../../site/redirects.ts';
import { mergeLayers, type Site } from '../../site/site.ts';
import { within } from '../../text/paths.ts';
import { isHtml, isRedirect, type Refusal } from './refusals.ts';

/**
 * `ours`, with the old site's files wherever it has none. A redirect that we only inferred gives way to a page that
 * is another than the one it leads to. An old copy of a page, at the other spelling of its URL, becomes a redirect.
 */
export function withOldFiles(
  plan: Plan,
  ours: Site,
  old: OldSite,
  refusals: Map<string, Refusal>,
  aliases: string[],
): Site {
  const { map, address } = plan;
  const site = new Map(ours);
  const added: [string, OldFile | string][] = [];
  const hasSearch = ours.has('pagefind/pagefind.js');
  for (const [name, file] of old.files) {
    // Two indexes in one folder would not work.
    if (refusals.has(name) || (hasSearch && name.startsWith('pagefind/'))) continue;
    const inner = aliases.map((alias) => within(alias, name)).find(Boolean) ?? name;
    const twin = isHtml(name) && !ours.has(name) ? holderOf(map, twinOf(inner)) : undefined;
    // Pages answers `/x` with `x.html` first, so that file would hide our `x/index.html`.
    const wouldHide = !name.endsWith('/index.html') && map.at(twinOf(inner)) !== undefined;
    if (twin && (wouldHide || isCopyOf(file, twin))) {
      added.push([name, redirectFile(address, inner, twin)]);
      continue;
    }
    const inferred = map.asked.has(inner) ? undefined : map.redirects.get(inner);
    if (inferred && !map.at(inner) && !plan.assets.has(name) && !isCopyOf(file, { page: inferred })) site.delete(name);
    added.push([name, file]);
  }
  return mergeLayers([site, added]);
}

/** `x.html` for `x/index.html`, and the other way round. */
function twinOf(file: string): string {
  return file.endsWith('/index.html')
    ? file.replace(/\/index\.html$/, '.html')
    : file.replace(/\.html?$/i, '/index.html');
}

function isCopyOf(file: OldFile, to: Destination): boolean {
  return isRedirect(file) || ('page' in to && hasTitleOf(file, to.page));
}

/** A `<title>` may have the site's name before or after the page's. */
function hasTitleOf(file: OldFile, { title }: Page): boolean {
  const letters = (text: string): string => text.toLowerCase().replace(/&#?\w+;|<[^>]*>|[^\p{L}\p{N}]/gu, '');
  const html = oldText(file);
  const parts = /<title[^>]*>([^<]*)/i.exec(html)?.[1]?.split(/ [-|–—·] /) ?? [];
  const heading = /<h1[^>]*>(.{0,2000}?)<\/h1>/is.exec(html)?.[1];
  return [...parts, ...(heading ? [heading] : [])].some((text) => letters(text) === letters(title));
}
