import { asBoolean, asList, asText } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import { splitUrl } from '../../text/url.ts';
import type { NamedTarget, SitePage } from '../existing-site.ts';
import { lowerKeys } from './withheld.ts';

/** A page's path as Hugo names it: a bundle goes by its folder. */
const logicalPath = (path: string): string =>
  joinPath(path.replace(/\.(md|markdown)$/, '').replace(/(^|\/)_?index$/, ''));

/** There is none for a section with a pattern in `permalinks`. */
export function hugoUrl(
  config: Record<string, unknown>,
  { path, frontMatter }: Omit<SitePage, 'url'>,
): string | undefined {
  const front = lowerKeys(frontMatter);
  const own = asText(front.url);
  if (own) return /(\/|\.\w+)$/.test(own) ? own : `${own}/`;
  const logical = logicalPath(path);
  const patterns = lowerKeys(config.permalinks);
  const section = logical.split('/')[0]?.toLowerCase() ?? '';
  if (section in patterns || section in lowerKeys(patterns.page) || asBoolean(config.uglyurls)) return undefined;
  const slug = nameOf(path).startsWith('_index.') ? undefined : asText(front.slug);
  const url = (slug ? joinPath(parentOf(logical), slug) : logical)
    .replace(/\s+/g, '-')
    .replace(/[^\p{L}\p{M}\p{N}/._~+@-]/gu, '');
  return url && `${asBoolean(config.disablepathtolower) ? url : url.toLowerCase()}/`;
}

/** `ref` and `relref` look beside the page, then from the top, and then for the one page of that name. */
export function refResolver(pages: SitePage[]): (url: string, from: SitePage) => NamedTarget | undefined {
  const keyed = pages.map((page) => ({ page, key: logicalPath(page.path).toLowerCase() }));
  return (url, from) => {
    const written = url.replace(/#.*/, '');
    if (!written || !asList(from.facts.hugoRefs).includes(written)) return undefined;
    const { path, fragment } = splitUrl(url);
    const own = keyed.filter(({ page }) => page.locale === from.locale);
    const starts = path.startsWith('/') ? [''] : [parentOf(from.path), ''];
    const wanted = starts.map((folder) => logicalPath(joinPath(folder, path)).toLowerCase());
    const named = own.filter(({ key }) => nameOf(key) === logicalPath(path).toLowerCase());
    const found =
      wanted.map((item) => own.find(({ key }) => key === item)).find(Boolean) ??
      (named.length === 1 ? named[0] : undefined);
    return found && { file: found.page.file, fragment };
  };
}
