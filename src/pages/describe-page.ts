import type { SiteVersion } from '../generators/existing-site.ts';
import { mergeHints, type Hints } from '../markdown/front-matter/hints.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Sources } from '../sources/discover.ts';
import { humanize } from '../text/humanize.ts';
import { folderId, idFromSlug, isServable, naturalId, urlOfId } from '../text/page-ids.ts';
import { joinPath, nameOf, within } from '../text/paths.ts';
import { pageName, tidyTitle } from '../text/titles.ts';
import type { Locales } from './locales.ts';
import { innerPath, type Page } from './site-map.ts';
import { toSitePage } from './site-page.ts';

export function docsPath(sources: Sources, file: string): string {
  return file === sources.home ? nameOf(file) : (sources.places.get(file) ?? within(sources.docs, file) ?? file);
}

/** A page, with the id and the URL that it wants. */
export function describePage(
  sources: Sources,
  file: string,
  parsed: ParsedPage,
  locales: Locales,
  siteTitle: string,
): Page {
  const path = docsPath(sources, file);
  const hints: Hints = {
    ...mergeHints<Hints>(parsed.meta, sources.hints.forFile(file)),
    draft: parsed.meta.draft === true || sources.isPreview(file),
    visibility: sources.visibilityOf(file, parsed),
  };
  const name = pageName(path);
  const locale =
    locales.find(({ folder }) => folder && within(folder, path)) ?? locales.find(({ key }) => key === '') ?? locales[0];
  const version = versionOf(sources, file, within(locale.folder, path) ?? path);
  const id = idOf(sources, { file, path, locale, version, hints });
  const title = tidyTitle(parsed.title) ?? (name && name !== locale.folder ? humanize(name) : siteTitle);
  const page = { file, path, id, url: urlOfId(id), title, locale, version, hints, parsed };
  return { ...page, url: existingUrl(sources, page) ?? page.url };
}

function versionOf({ existing, home }: Sources, file: string, path: string): SiteVersion | undefined {
  const { versions = [] } = existing;
  if (file === home || existing.isUnversioned?.(file)) return undefined;
  return versions.find(({ folder }) => folder && within(folder, path)) ?? versions.find(({ folder }) => !folder);
}

function idOf({ existing, home }: Sources, page: Pick<Page, 'file' | 'path' | 'locale' | 'version' | 'hints'>): string {
  const { file, path, locale, version, hints } = page;
  const wantedAt = (inDocs: string): string => {
    const slug = file === home ? '' : existing.slugOf(inDocs, hints);
    return slug === undefined ? naturalId(inDocs) : idFromSlug(slug);
  };
  if (version?.folder) return joinPath(locale.key, folderId(version.folder), wantedAt(innerPath(page)));
  // Starlight tells a page's language by its id.
  const wanted = wantedAt(path);
  const isComplete = within(locale.key, wanted) !== undefined || (/^(404)?$/.test(wanted) && !path.includes('/'));
  return isComplete ? wanted : joinPath(locale.key, wanted);
}

/** The URL that the existing site has for a page, if we can serve it. */
function existingUrl({ existing, home, isHomeOptional }: Sources, page: Page): string | undefined {
  const isOurs = page.id === '404' || page.parsed.generated?.isAlone || (page.file === home && isHomeOptional);
  const url = isOurs ? undefined : existing.urlOf?.(toSitePage(page));
  const tidy = url
    ?.normalize()
    .replace(/^\/+/, '')
    .replace(/(^|\/)index(\.html)?$/, '$1');
  return tidy !== undefined && isServable(tidy) ? tidy : undefined;
}
