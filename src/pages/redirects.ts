import type { Sources } from '../sources/discover.ts';
import { withoutPageExtension } from '../text/file-types.ts';
import { htmlPath, naturalId, stockId } from '../text/page-ids.ts';
import { isAboveRoot, joinPath, parentOf, within } from '../text/paths.ts';
import { splitUrl } from '../text/url.ts';
import { SiteMapDraft, type Page, type SiteMap } from './site-map.ts';

/** The file of the site that serves an old URL. */
function fileFor(url: string): string | undefined {
  if (isAboveRoot(url) || /(^|\/)\.|[\\:*?"<>|\p{Cc}]/u.test(url) || Buffer.byteLength(url) > 200) return undefined;
  return /\.html?$/i.test(url) ? url : htmlPath(withoutPageExtension(url));
}

/** The map with the redirects that authors asked for, and then those from the URLs that stock Starlight would use. */
export function withRedirects(mapped: SiteMap, base: string, { docs, home }: Sources): SiteMap {
  const map = new SiteMapDraft(mapped);
  const pageAt = new Map(map.pages.map((page) => [htmlPath(page.id), page]));
  /** Returns the page that is in the way, if one is. Case is ignored, as some disks do. */
  const add = (file: string, page: Page): Page | undefined => {
    const holder = pageAt.get(file.toLowerCase()) ?? map.redirects.get(file);
    if (!holder && file !== '404.html') map.redirects.set(file, page);
    return holder;
  };

  for (const page of map.byFile.values()) {
    for (const { from, line } of page.parsed.meta.redirects ?? []) {
      const { path } = splitUrl(from);
      const url = path.startsWith('.') ? joinPath(parentOf(page.id), path) : joinPath(path);
      const file = fileFor((within(base.slice(1), url) || url).normalize());
      const holder = file === undefined ? undefined : add(file, page);
      const at = { file: page.file, line };
      if (file === undefined)
        map.problems.push({
          code: 'front-matter',
          ...at,
          message: `"${from}" is not a path of the site, so it makes no redirect.`,
        });
      else if (holder && holder !== page)
        map.problems.push({
          code: 'url-collision',
          ...at,
          message: `"${from}" already leads to ${holder.file}, so it makes no redirect.`,
        });
    }
  }
  for (const page of [...map.byFile.values()].filter(({ file }) => file !== home)) {
    const path = within(docs, page.file) ?? page.path;
    // A translation beside its original is also at the URL that its own name gives.
    for (const url of [page.hints.slug ?? stockId(path), ...(path === page.path ? [] : [naturalId(path)])]) {
      const file = fileFor(joinPath(url));
      if (file !== undefined && file !== 'index.html') add(file, page);
    }
  }
  return map;
}
