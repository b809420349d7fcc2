import type { Repository } from '../repository/repository.ts';
import type { Sources } from '../sources/discover.ts';
import { UNRENDERED_EXTENSIONS } from '../sources/unrendered.ts';
import { PAGE_EXTENSIONS } from '../text/file-types.ts';
import { folderId } from '../text/page-ids.ts';
import { isAboveRoot, joinPath, parentOf, within } from '../text/paths.ts';
import type { OtherFile } from './other-files.ts';
import { pageAtUrl } from './redirects.ts';
import type { Page, SiteMap } from './site-map.ts';

/** What a link's path means. */
export type Target =
  | { kind: 'page'; page: Page }
  | ({ kind: 'other' } & OtherFile)
  | { kind: 'file' | 'folder' | 'forbidden' | 'above'; file: string };

/** The docs, once each page has its URL. */
export interface MappedDocs {
  repo: Repository;
  sources: Sources;
  map: SiteMap;
  base: string;
}

/** The repository paths that a written path may mean, most likely first. */
export function candidatesFor({ sources, base, map }: MappedDocs, from: string[], path: string): string[] {
  const fromTop = !path.startsWith('.') && sources.existing.linksFromTop ? [sources.docs] : [];
  if (!path.startsWith('/'))
    return [...new Set([...from.map(parentOf), ...fromTop].map((folder) => joinPath(folder, path)))];
  // An author who knows the base may have written it.
  const belowBase = base ? within(base, path.replace(/\/$/, '')) : undefined;
  const belowFormer = map.formerFolder && within(`${base}/${map.formerFolder}`, path.replace(/\/$/, ''));
  const paths = [path, belowBase, belowFormer].filter((item) => item !== undefined);
  return [
    ...new Set(
      paths.flatMap((item) => ['', sources.docs, ...sources.staticFolders].map((folder) => joinPath(folder, item))),
    ),
  ];
}

/**
 * Finds what a path means, trying first what github.com would and then what other generators would.
 * It was written in the files `from`, on the page `fromPage`.
 */
export function findTarget(
  context: MappedDocs,
  fromPage: Pick<Page, 'id' | 'url'>,
  from: string[],
  path: string,
  ignoreCase: boolean,
): Target | undefined {
  const { repo, map } = context;
  const candidates = candidatesFor(context, from, path);
  // An attached folder is known by its list alone, which another commit shares with the checkout.
  const real = (file: string): string | undefined => {
    const found = isAboveRoot(file) ? undefined : repo.find(file, ignoreCase);
    return found !== undefined && map.others.isAttachedPath(found) ? undefined : found;
  };
  const asOther = (found: OtherFile | undefined): Target | undefined => found && { kind: 'other', ...found };
  const pageAt = (file: string): Page | undefined => map.byFile.get(file) ?? map.byFile.get(real(file) ?? '');
  const asPage = (found: Page | undefined): Target | undefined => found && { kind: 'page', page: found };

  const exact = (file: string): Target | undefined => {
    const found = real(file);
    const published = pageAt(file);
    return asPage(published) ?? (found !== undefined && repo.isFile(found) ? { kind: 'file', file: found } : undefined);
  };
  const implied = (file: string): Target | undefined => {
    const stem = file.replace(/\.html?$/i, '');
    const named = (): Page | undefined => firstOf(PAGE_EXTENSIONS, (extension) => pageAt(`${stem}.${extension}`));
    const folder = stem === file ? file : stem.replace(/(^|\/)index$/, '');
    const landing = (): Page | undefined => map.landings.get(real(folder) ?? folder);
    return asPage(path.endsWith('/') ? (landing() ?? named()) : (named() ?? landing()));
  };
  const unpublished = (file: string): Target | undefined => {
    const found =
      real(file) ??
      firstOf([...PAGE_EXTENSIONS, ...UNRENDERED_EXTENSIONS], (extension) =>
        real(`${file.replace(/\.html?$/i, '')}.${extension}`),
      );
    const kind = found === undefined ? undefined : repo.kind(found);
    return kind && found !== undefined ? { kind, file: found } : undefined;
  };

  const otherByUrl = (): Target | undefined =>
    asOther(firstOf(otherUrlsFor(context, fromPage.url, candidates, path), (url) => map.others.at(url)));
  /** What is not in the docs is shown on the forge, unless it was plainly meant as a URL that the site serves. */
  const outside = (): Target | undefined => {
    const found = firstOf(candidates, unpublished);
    if (!found || found.kind === 'page') return undefined;
    const isUrl = path.startsWith('/') || Boolean(context.sources.docs && within(context.sources.docs, found.file));
    const other = isUrl ? otherByUrl() : undefined;
    return other?.kind === 'other' && (found.kind === 'folder' || !other.isKept) ? other : found;
  };

  const asUrl = (): Target | undefined => asPage(pageByOwnUrl(context, fromPage.url, path));
  const asId = (): Target | undefined => asPage(pageByUrl(context, fromPage.id, path));
  if (path === '/')
    return asPage(
      map.at('') ??
        map.byFile.get(context.sources.existing.homeFile ?? '') ??
        map.byId.get('') ??
        map.byId.get(map.locales[0].key),
    );
  return (
    (path.startsWith('/') ? asUrl() : undefined) ??
    firstOf(candidates, (file) => exact(file) ?? implied(file) ?? asOther(map.others.of(file))) ??
    asUrl() ??
    (path.startsWith('/') ? asId() : undefined) ??
    outside() ??
    asId() ??
    firstOf(filesByUrl(context, fromPage.url, path), exact) ??
    otherByUrl() ??
    firstOf(candidates, (file): Target | undefined => (isAboveRoot(file) ? { kind: 'above', file } : undefined))
  );
}

/** The URLs below the base that a browser would make of a path, on a page at `fromUrl`. */
function urlsFor({ base }: MappedDocs, fromUrl: string, path: string): string[] {
  const end = path.endsWith('/') ? '/' : '';
  const urls = path.startsWith('/')
    ? [path, ...(base && path.startsWith(`${base}/`) ? [path.slice(base.length)] : [])].map((url) => joinPath(url))
    : [joinPath(fromUrl.replace(/[^/]*$/, ''), path)];
  return urls.filter((url) => !isAboveRoot(url)).map((url) => url && url + end);
}

/** The URLs that a path may mean, where it is no file: its place in the docs folder, or what a browser makes of it. */
function otherUrlsFor(context: MappedDocs, fromUrl: string, candidates: string[], path: string): string[] {
  const { sources } = context;
  const asBrowser = urlsFor(context, fromUrl, path);
  if (path.startsWith('/')) return asBrowser.reverse();
  const inDocs = candidates.flatMap((file) => within(sources.docs, file) || []);
  return [...inDocs.map((url) => (path.endsWith('/') ? `${url}/` : url)), ...asBrowser];
}

/** Reads the path as the existing site's readers do. In another letter case, it is a mistake. */
function pageByOwnUrl(context: MappedDocs, fromUrl: string, path: string): Page | undefined {
  if (!context.sources.existing.urlOf) return undefined;
  return firstOf(urlsFor(context, fromUrl, path), (url) => {
    const page = pageAtUrl(context.map, url);
    const stem = (text: string): string => joinPath(text).replace(/(^|\/)index(\.html)?$|\.html$/, '');
    return page && stem(page.url) === stem(url) ? page : undefined;
  });
}

/** A generator leaves the paths in raw HTML alone, so their authors wrote them from the page's URL. */
function filesByUrl(context: MappedDocs, fromUrl: string, path: string): string[] {
  const { existing, docs, staticFolders } = context.sources;
  if (!existing.urlOf) return [];
  return urlsFor(context, fromUrl, path).flatMap((url) =>
    [docs, ...staticFolders].map((folder) => joinPath(folder, url)),
  );
}

/** Reads the path as a URL of the site, as authors do for most generators, or as a page's own id. */
function pageByUrl({ map, sources, base }: MappedDocs, fromId: string, path: string): Page | undefined {
  if (/\.(?!html?$)[a-z]+$/i.test(path)) return undefined;
  const urls = path.startsWith('/')
    ? [path, within(base, path), within(`/${sources.docs}`, path)].flatMap((url) =>
        url === undefined ? [] : joinPath(url),
      )
    : [joinPath(fromId, path), joinPath(parentOf(fromId), path)];
  // In another letter case, a page's own name is a mistake, which is found and reported elsewhere.
  const isExact = path === path.toLowerCase();
  return firstOf(
    urls.filter((url) => !isAboveRoot(url)),
    (url) => {
      const id = folderId(url.replace(/(\/index)?\.html?$/, ''));
      const named = map.byDocId.get(id);
      const byOwnId = named?.parsed.meta.docId ? named : undefined;
      const found = isExact ? (map.byId.get(id) ?? named) : byOwnId;
      return found ?? map.redirects.get(url) ?? map.redirects.get(`${url}/index.html`);
    },
  );
}

function firstOf<T, R>(items: T[], attempt: (item: T) => R | undefined): R | undefined {
  for (const item of items) {
    const result = attempt(item);
    if (result !== undefined) return result;
  }
  return undefined;
}
