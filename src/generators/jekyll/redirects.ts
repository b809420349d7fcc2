import { asList } from '../../text/loose-values.ts';
import { naturalId } from '../../text/page-ids.ts';
import { withoutPageExtension } from '../../text/file-types.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import { isExternal, splitUrl } from '../../text/url.ts';
import type { NamedTarget, SitePage, SiteRedirect } from '../existing-site.ts';
import type { Values } from './defaults.ts';
import type { SourcePage } from './source-pages.ts';
import { urlWithWrittenDay } from './urls.ts';

/** A page with `redirect_to` is no page, but a redirect from each of its URLs. The home page stays a page. */
export function redirectsOf({ file, path, front, url }: SourcePage): SiteRedirect[] {
  const [written] = asList(front.redirect_to);
  if (!written || !url) return [];
  const shared = { file, line: 1, to: written.replace(/^\/(?!\/)/, '') };
  const others = [...asList(front.redirect_from), ...(/\.html?$/.test(path) ? [] : [naturalId(path)])];
  return [
    { ...shared, from: url },
    ...others.map((from) => ({ ...shared, from: from.replace(/^\//, ''), isImplied: true })),
  ];
}

/** A post whose day is another in the site's zone answers at its written day too. */
export function dayRedirectOf(config: Values, { file, path, front, url, collection }: SourcePage): SiteRedirect[] {
  const from = collection && urlWithWrittenDay(config, path, front);
  return from && from !== url ? [{ file, line: 1, from, to: file, isImplied: true }] : [];
}

/** Finds what `post_url` names, whatever its extension and folder, and where a link to a page with `redirect_to` ends. */
export function linkFinder(
  source: string,
  all: SourcePage[],
  pages: SitePage[],
): (url: string, from: SitePage) => NamedTarget | undefined {
  const posts = new Map(
    pages
      .filter(({ file }) => /(^|\/)_posts\//.test(file))
      .map(({ file }) => [withoutPageExtension(nameOf(file)), file]),
  );
  const byUrl = new Map(pages.map(({ url, file }) => [joinPath(url), file]));
  const onward = new Map(all.flatMap(redirectsOf).map(({ file, to }) => [file, splitUrl(to)]));
  return (url, from) => {
    if (isExternal(url)) return undefined;
    const { path, fragment } = splitUrl(url);
    const post = path.startsWith('/_posts/') ? posts.get(withoutPageExtension(nameOf(path))) : undefined;
    if (post) return { file: post, fragment };
    const to = onward.get(joinPath(path.startsWith('/') ? source : parentOf(from.file), path));
    const file = to && byUrl.get(joinPath(to.path));
    return file ? { file, fragment: fragment || to.fragment } : undefined;
  };
}
