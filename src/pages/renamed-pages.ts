import type { Rename } from '../repository/renames.ts';
import type { Repository } from '../repository/repository.ts';
import { USUAL_FOLDERS } from '../sources/candidates.ts';
import type { Sources } from '../sources/discover.ts';
import { isPage } from '../text/file-types.ts';
import { naturalId, servedFile, urlOfId } from '../text/page-ids.ts';
import { joinPath, parentOf, within } from '../text/paths.ts';
import { describePage, docsPath } from './describe-page.ts';
import { isNotFound, SiteMapDraft, urlIn, type Page, type SiteMap } from './site-map.ts';
import { claim } from './url-claims.ts';

/** Folders and files that no scan lists, and partials. */
const NEVER_A_PAGE = /(^|\/)(\.|node_modules\/|_(?!index\.)[^/]*$)/;

/** Adds redirects from the URLs that pages had under their earlier names, where nothing else is served. */
export function withRenames(from: SiteMap, repo: Repository, sources: Sources, renames: Rename[]): SiteMap {
  if (renames.length === 0) return from;
  const map = new SiteMapDraft(from);
  const add = (url: string, page: Page): boolean => claim(map, servedFile(url), { page }, 'inferred');
  const isFlat = sources.docs === '' && sources.pages.every((file) => parentOf(file) === '');
  for (const rename of renames) {
    const page = map.byFile.get(rename.to);
    if (!page || rename.wasDraft || page.hints.draft || isNotFound(page) || sources.places.has(page.file)) continue;
    const file = inTodaysDocs(repo, sources.docs, rename.from);
    if (file === undefined || (isFlat && parentOf(file) !== '') || !wasPublished(sources, file, page)) continue;
    const former = describePage(sources, file, page.parsed, map.locales, page.title);
    // The commit that moved it may also have given it a slug.
    for (const url of new Set([former.url, urlOfId(former.id), urlOfId(naturalId(docsPath(sources, file)))])) {
      add(url, page);
      if (former.locale !== map.locales[0]) continue;
      for (const locale of map.locales.slice(1))
        add(urlIn(locale, { url, locale: former.locale }), map.translation(page, locale));
    }
  }
  return map;
}

/** An old path, as it would be in the docs folder. A usual folder that is gone was the docs once. */
function inTodaysDocs(repo: Repository, docs: string, file: string): string | undefined {
  const root = [...USUAL_FOLDERS.filter((folder) => !repo.kind(folder)), docs].find((folder) => within(folder, file));
  return root === undefined ? undefined : joinPath(docs, within(root, file) ?? '');
}

function wasPublished({ docs, isExcluded, withheldBy }: Sources, file: string, page: Page): boolean {
  if (!isPage(file) || NEVER_A_PAGE.test(within(docs, file) ?? file)) return false;
  // A generator that publishes only what is listed withholds every name that is no longer in use.
  const goesByList = withheldBy(joinPath(parentOf(page.file), 'a-name-in-no-list.md')) !== undefined;
  return !isExcluded(file) && (goesByList || !withheldBy(file));
}
