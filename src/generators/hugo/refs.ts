import { groupBy } from '../../text/group-by.ts';
import { asList } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import { splitUrl } from '../../text/url.ts';
import type { NamedTarget, SitePage } from '../existing-site.ts';
import { logicalPath } from './urls.ts';

/** Hugo looks for a page beside the one that asks, then from the top, and then for the one page of that name. */
export function pageFinder(
  pages: SitePage[],
): (path: string, from: Pick<SitePage, 'path' | 'locale'>) => SitePage | undefined {
  const keyOf = (path: string): string => logicalPath(path).toLowerCase();
  const byLocale = groupBy(
    pages.map((page) => ({ page, key: keyOf(page.path) })),
    ({ page }) => page.locale,
  );
  return (path, from) => {
    const own = byLocale.get(from.locale) ?? [];
    const starts = path.startsWith('/') ? [''] : [parentOf(from.path), ''];
    const wanted = starts.map((folder) => keyOf(joinPath(folder, path)));
    const exact = wanted.map((item) => own.find(({ key }) => key === item)).find(Boolean);
    if (exact) return exact.page;
    const name = keyOf(path);
    const named = own.filter(({ key }) => nameOf(key) === name);
    return named.length === 1 ? named[0]?.page : undefined;
  };
}

/** Follows the links that `ref` and `relref` made. */
export function refResolver(pages: SitePage[]): (url: string, from: SitePage) => NamedTarget | undefined {
  const find = pageFinder(pages);
  return (url, from) => {
    const written = url.replace(/#.*/, '');
    if (!written || !asList(from.facts.hugoRefs).includes(written)) return undefined;
    const { path, fragment } = splitUrl(url);
    const found = find(path, from);
    return found && { file: found.file, fragment };
  };
}
