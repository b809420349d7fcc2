import { withoutPageExtension } from '../../text/file-types.ts';
import { asText } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import type { SitePage } from '../existing-site.ts';

/** A date or a version, such as `2021-11` or `7.0`, is no number prefix. */
function withoutNumber(name: string): string {
  return /^\d+[-_.]\d/.test(name) ? name : name.replace(/^\d+\s*[-_.]+\s*(?=[^-_.\s])/, '');
}

/** A document's path below the `routeBasePath`. */
function slugOf({ path, frontMatter }: Omit<SitePage, 'url'>): string {
  const strip = (name: string): string => (frontMatter.parse_number_prefixes === false ? name : withoutNumber(name));
  const folder = parentOf(path).split('/').map(strip).join('/');
  const name = withoutPageExtension(nameOf(path));
  const slug = asText(frontMatter.slug);
  if (slug) return slug.startsWith('/') ? slug : `${folder}/${slug}`;
  const isIndex = ['index', 'readme', nameOf(parentOf(path)).toLowerCase()].includes(name.toLowerCase());
  return isIndex ? `${folder}/` : `${folder}/${asText(frontMatter.id) ?? strip(name)}`;
}

/** Unless `trailingSlash` is false, Docusaurus writes each page to a folder of its own. */
export function docUrl(page: Omit<SitePage, 'url'>, route: string, hasSlash: boolean): string {
  const url = joinPath(page.locale, `${route}/${slugOf(page)}`.split('/').filter(Boolean).join('/'));
  return url && hasSlash ? `${url}/` : url;
}
