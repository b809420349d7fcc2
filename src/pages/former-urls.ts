import type { Sources } from '../sources/discover.ts';
import { htmlPath, naturalId } from '../text/page-ids.ts';
import { within } from '../text/paths.ts';
import { SiteMapDraft, type SiteMap } from './site-map.ts';
import { claim } from './url-claims.ts';

/** Adds redirects from the URLs that pages have when the folder that was passed over is the docs. */
export function withFormerUrls(from: SiteMap, { passedOver }: Sources): SiteMap {
  if (passedOver === undefined) return from;
  const map = new SiteMapDraft(from);
  for (const page of map.pages.filter(({ generated, fallbackFor }) => !generated && !fallbackFor)) {
    const path = within(passedOver, page.file);
    const id = path && naturalId(path);
    if (id) claim(map, htmlPath(id), { page }, 'inferred');
  }
  return map;
}
