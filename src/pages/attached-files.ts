import { count } from '../report/log.ts';
import type { Problem } from '../report/problem.ts';
import type { Sources } from '../sources/discover.ts';
import { groupBy } from '../text/group-by.ts';
import { servedFile } from '../text/page-ids.ts';
import { foldersAbove, joinPath } from '../text/paths.ts';
import type { Assets, FileCopy } from './assets.ts';
import type { SiteMap } from './site-map.ts';

/** Ours lists the pages of this site, and one that a tool made for a folder does not. */
const SITEMAP = /^sitemap(-index|-0)?\.xml$/;

/** The files of `static_files`, by their path in the site. One that a page or a file of the docs displaces is a problem. */
export function attachedFiles(
  map: SiteMap,
  { attached }: Sources,
  assets: Assets,
  hasSitemap: boolean,
): { files: [string, FileCopy][]; problems: Problem[] } {
  if (map.others.attached.size === 0) return { files: [], problems: [] };
  const ours: [path: string, holder: string][] = [
    ...assets.sources(),
    ...map.pages.map(({ url, file }): [string, string] => [servedFile(url), file]),
  ];
  const holders = new Map(ours);
  const folders = new Map(ours.flatMap(([path, holder]) => foldersAbove(path).map((folder) => [folder, holder])));
  const holderOf = (path: string): string | undefined =>
    holders.get(path) ??
    folders.get(path) ??
    foldersAbove(path)
      .map((folder) => holders.get(folder))
      .find(Boolean);

  const files: [string, FileCopy][] = [];
  const clashes: { holder: string; path: string; file: string }[] = [];
  for (const { folder, path: top, files: listed } of attached) {
    for (const [name, copyOf] of listed) {
      const path = joinPath(top, name);
      const holder = holderOf(path);
      if (holder !== undefined) clashes.push({ holder, path, file: joinPath(folder, name) });
      else if (!hasSitemap || !SITEMAP.test(path)) files.push([path, { copyOf }]);
    }
  }
  const problems = [...groupBy(clashes, ({ holder }) => holder)].map(([holder, [first, ...more]]): Problem => {
    const lost = more.length > 0 ? `That file and ${count(more.length, 'other')} are` : 'That file is';
    const message = `${holder} and ${first?.file} both want the URL /${first?.path}. ${lost} not published. Move one, or give the folder another path in "static_files".`;
    return { code: 'url-collision', file: holder, line: 1, message };
  });
  return { files, problems };
}
