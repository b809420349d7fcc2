import { findAnchor } from '../../links/anchors.ts';
import { groupLosses, isIntended, type Cause, type Comparison, type Loss } from '../../report/losses.ts';
import { decode } from '../../repository/decode.ts';
import type { OldFile, OldSite } from '../../repository/old-site.ts';
import { bytesOf } from '../../site/site.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import { isExternal, splitUrl } from '../../text/url.ts';
import { isHtml } from '../keep/refusals.ts';
import { feedIds, inventoryNames, mayBeFeed } from './indexes.ts';
import { lossesOf, urlOfFile } from './lost-files.ts';
import type { NewSite, Served } from './new-site.ts';
import { readOldPage, type OldPage } from './old-page.ts';
import { matchThemeFiles } from './theme-files.ts';

/** All that works on the old site and would not on the new one. */
export function compareSites(old: OldSite, { served, whyLeftOut }: NewSite): Comparison {
  const pages = readPages(old, served);
  const isTheme = matchThemeFiles(loadedFiles(old, pages));
  const files = [...old.files].filter(([file]) => !isTheme(file));
  const missing = files.filter(([file]) => !served.has(file));
  const known = new Map(missing.map(([file, bytes]) => [file, whyLeftOut(file) ?? feedCause(file, bytes)]));
  const losses = [
    ...[...known].flatMap(([file, cause]) => (cause ? [{ cause, url: urlOfFile(file) }] : [])),
    ...lossesOf(
      [...known].filter(([, cause]) => !cause).map(([file]) => file),
      served.keys(),
    ),
    ...files.flatMap(([file, before]) => {
      const now = served.get(file);
      return now ? lostParts(file, before, now, pages.get(file)) : [];
    }),
  ];
  return {
    against: old.name,
    urls: files.length,
    working: files.length - missing.length,
    themeFiles: [...old.files.keys()].filter((file) => isTheme(file) && !served.has(file)).length,
    lost: losses.filter(({ cause }) => !isIntended(cause)).length,
    groups: groupLosses(losses),
  };
}

/** The pages that ours replace, and for their themes' files, those at the top of the site and of its folders. */
function readPages({ files }: OldSite, served: ReadonlyMap<string, Served>): Map<string, OldPage> {
  const wanted = [...files].filter(
    ([file]) => isHtml(file) && (served.get(file)?.page ?? /^([^/]+\/){0,2}index\.html$/.test(file)),
  );
  return new Map(wanted.map(([file, bytes]) => [file, readOldPage(decode(bytesOf(bytes)).text)]));
}

function loadedFiles({ files }: OldSite, pages: ReadonlyMap<string, OldPage>): Set<string> {
  const loaded = new Set<string>();
  for (const [file, { loads }] of pages) {
    for (const url of loads) {
      const { path } = splitUrl(url);
      // The old base is not known, so a whole path may start with any number of folders that the site lacks.
      const tails = path.split('/').map((_, start, segments) => segments.slice(start).join('/'));
      const candidates = isExternal(url) || path.startsWith('/') ? tails : [joinPath(parentOf(file), path)];
      const found = candidates.find((candidate) => files.has(candidate));
      if (found) loaded.add(found);
    }
  }
  return loaded;
}

function feedCause(file: string, bytes: OldFile): Cause | undefined {
  return mayBeFeed(file) && feedIds(bytesOf(bytes)) ? 'feed' : undefined;
}

/** What is lost within a file that both sites have. */
function lostParts(file: string, before: OldFile, { page, content }: Served, oldPage: OldPage | undefined): Loss[] {
  const losses = (cause: Cause, parts: string[]): Loss[] =>
    parts.map((part) => ({ cause, url: urlOfFile(file), part }));
  const dropped = (read: (bytes: Buffer) => string[] | undefined): string[] => {
    const remaining = new Set(read(bytesOf(content)));
    return read(bytesOf(before))?.filter((part) => !remaining.has(part)) ?? [];
  };
  if (page) {
    // A browser matches an id exactly.
    const isLost = (anchor: string): boolean => !['', anchor].includes(findAnchor(page.parsed, anchor) ?? '#');
    return losses('anchor', oldPage?.anchors.filter(isLost) ?? []);
  }
  if (nameOf(file) === 'objects.inv') return losses('inventory', dropped(inventoryNames));
  return mayBeFeed(file) ? losses('feed-entry', dropped(feedIds)) : [];
}
