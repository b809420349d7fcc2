import { withoutPageExtension } from '../../text/file-types.ts';
import { asText } from '../../text/loose-values.ts';
import { joinPath, nameOf, parentOf } from '../../text/paths.ts';
import type { SitePage } from '../existing-site.ts';
import type { Content } from './content.ts';
import type { Layout } from './layout.ts';

type FrontMatter = SitePage['frontMatter'];

const DATED = /^(.*?)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*?)(?:\/index)?$/;

/** Splits `01-intro` as Docusaurus does. A date or a version is no prefix. */
export function splitNumber(name: string): { position?: number; name: string } {
  const match = /^\d+[-_.]\d/.test(name) ? null : /^(\d+)\s*[-_.]+\s*([^-_.\s].*)$/.exec(name);
  return match ? { position: Number(match[1]), name: match[2] ?? name } : { name };
}

function withoutNumbers({ options }: Content, path: string, frontMatter: FrontMatter): string {
  if (frontMatter.parse_number_prefixes === false || options.get('numberPrefixParser').peek() === false) return path;
  return path
    .split('/')
    .map((name) => splitNumber(name).name)
    .join('/');
}

export function docIdOf(content: Content, path: string, frontMatter: FrontMatter): string {
  const natural = withoutNumbers(content, withoutPageExtension(path), frontMatter);
  return joinPath(parentOf(natural), asText(frontMatter.id) ?? nameOf(natural));
}

/** Whether a page stands for its folder. */
export function isCategoryIndex(path: string): boolean {
  const names = ['index', 'readme', nameOf(parentOf(path)).toLowerCase()];
  return names.includes(nameOf(withoutPageExtension(path)).toLowerCase());
}

/** The date in a post's front matter or name, which is in UTC unless it says otherwise. */
export function dateOf(path: string, { date }: FrontMatter): Date | undefined {
  if (date instanceof Date) return date;
  const [, , year, month, day] = DATED.exec(withoutPageExtension(path)) ?? [];
  const text = asText(date) ?? (year && `${year}-${month}-${day}`);
  if (!text) return undefined;
  return [`${text}Z`, `${text} UTC`, text].map((form) => new Date(form)).find((time) => !Number.isNaN(time.getTime()));
}

function slugOf(content: Content, path: string, frontMatter: FrontMatter): string {
  const slug = asText(frontMatter.slug);
  const stem = withoutPageExtension(path);
  if (content.kind === 'docs') {
    const id = docIdOf(content, path, frontMatter);
    if (slug === undefined) return isCategoryIndex(path) ? parentOf(id) : id;
    return slug.startsWith('/') ? slug : joinPath(parentOf(id), slug);
  }
  const [, folder = '', year, month, day, name = ''] = (content.kind === 'blog' && DATED.exec(stem)) || [];
  return slug ?? (year ? `${year}/${month}/${day}/${folder}${name}` : stem.replace(/(^|\/)index$/, ''));
}

/** The URL of a route of the site, in one language. */
export function urlOfRoute({ config }: Layout, locale: string, route: string): string {
  const path = joinPath(locale, route);
  const isBare = config.get('trailingSlash').peek() === false && joinPath(route) !== '';
  return path === '' || isBare || path.endsWith('.html') ? path : `${path}/`;
}

export function urlOfPage(layout: Layout, { file, locale, frontMatter }: Omit<SitePage, 'url'>): string | undefined {
  const { content, path = '' } = layout.sourceOf(file) ?? {};
  return content && urlOfRoute(layout, locale, joinPath(content.route, slugOf(content, path, frontMatter)));
}
