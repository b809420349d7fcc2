import type { Sources } from '../sources/discover.ts';
import { htmlPath, naturalId, servedFile } from '../text/page-ids.ts';
import { within } from '../text/paths.ts';
import { isNotFound, SiteMapDraft, type Destination, type SiteMap } from './site-map.ts';
import { claim } from './url-claims.ts';

/** Adds redirects from the URLs that pages had in another folder: of the site, or of the repository. */
export function withFormerUrls(from: SiteMap, { passedOver }: Sources): SiteMap {
  const map = new SiteMapDraft(from);
  if (map.formerFolder !== undefined) addFormerFolder(map, map.formerFolder);
  if (passedOver !== undefined) addPassedOver(map, passedOver);
  return map;
}

/** Each page and redirect answers in that folder too. The pages stay where they are, as those URLs were released. */
function addFormerFolder(map: SiteMapDraft, folder: string): void {
  const served: [string, Destination][] = [
    ...map.pages
      .filter((page) => !isNotFound(page))
      .map((page): [string, Destination] => [servedFile(page.url), { page }]),
    ...[...map.redirects].map(([file, page]): [string, Destination] => [file, { page }]),
    ...map.forwards,
  ];
  for (const [file, to] of served) claim(map, `${folder}/${file}`, to, 'inferred');
}

/** The URLs that pages have when the folder that was passed over is the docs. */
function addPassedOver(map: SiteMapDraft, passedOver: string): void {
  for (const page of map.pages.filter(({ generated, fallbackFor }) => !generated && !fallbackFor)) {
    const path = within(passedOver, page.file);
    const id = path && naturalId(path);
    if (id) claim(map, htmlPath(id), { page }, 'inferred');
  }
}
