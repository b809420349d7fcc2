import { didYouMean, nearest } from '../../report/suggest.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { nameOf, parentOf } from '../../text/paths.ts';
import { dateIn } from './dates.ts';
import { collectionOf, type Values } from './defaults.ts';

const STYLES = new Map([
  ['date', '/:categories/:year/:month/:day/:title:output_ext'],
  ['pretty', '/:categories/:year/:month/:day/:title/'],
  ['ordinal', '/:categories/:year/:y_day/:title:output_ext'],
  ['weekdate', '/:categories/:year/W:week/:short_day/:title:output_ext'],
  ['none', '/:categories/:title:output_ext'],
]);
const DAY = 86_400_000;

export const slugify = (text: string): string => text.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
const prettify = (text: string): string =>
  text.replace(/[^\p{L}\p{M}\p{N}._~!$&'()+,;=@]+/gu, '-').replace(/^-|-$/g, '');

/** Jekyll takes any word but a style's name for a pattern, and so gives every post that one URL. */
export function permalinkFault(config: Values): string | undefined {
  const style = asText(config.permalink);
  if (!style || STYLES.has(style) || /[/:]/.test(style)) return undefined;
  const names = [...STYLES.keys()];
  return `The permalink "${style}" is neither a style (${names.join(', ')}) nor a pattern, so all posts want that one URL, and pages have no ending.${didYouMean(nearest(style, names))}`;
}

/** The URL of a path of the site's source. There is none if its pattern has a placeholder that we do not know. */
export function jekyllUrl(config: Values, path: string, front: Values): string | undefined {
  const style = asText(config.permalink) ?? 'date';
  const forPosts = STYLES.get(style) ?? style;
  const suffix = /(\/|:output_ext)$/.exec(forPosts)?.[0] ?? '';
  const collection = collectionOf(config, path);
  const stem = (collection?.path ?? path).replace(/\.[^./]+$/, '');
  const own = asText(front.permalink);
  if (!collection) {
    const pattern = own ?? (nameOf(stem) === 'index' ? '/:path/' : `/:path/:basename${suffix}`);
    return fill(pattern, { path: parentOf(stem), basename: nameOf(stem) });
  }
  const isPost = collection.name === 'posts';
  const [, day, name = ''] = /^(?:(\d{2,4}-\d\d?-\d\d?)-)?(.*)/.exec(nameOf(stem)) ?? [];
  const slug = asText(front.slug) ?? name;
  const folders = isPost ? path.replace(/_(posts|drafts)\/.*/, '').split('/') : [];
  const listed = typeof front.categories === 'string' ? front.categories.split(/\s+/) : asList(front.categories);
  const categories = [...folders, ...asList(front.category), ...listed].map((item) => item.toLowerCase());
  const shared = asText(asRecord(asRecord(config.collections)[collection.name]).permalink);
  return fill(own ?? shared ?? (isPost ? forPosts : `/:collection/:path${suffix}`), {
    ...dateParts(localDate(config, front.date) ?? day),
    collection: collection.name,
    path: stem,
    name: slugify(nameOf(stem)).toLowerCase(),
    title: prettify(slug),
    slug: slugify(slug).toLowerCase(),
    categories: [...new Set(categories)].join('/'),
  });
}

/** Jekyll moves a time that has an offset into the site's zone, which may change its day. */
function localDate(config: Values, date: unknown): string | undefined {
  const text = date instanceof Date ? date.toISOString() : asText(date);
  return (/:\d\d ?(Z|[+-]\d\d:?\d\d)$/.test(text ?? '') ? dateIn(config, text) : undefined) ?? text;
}

/** The URL that has the day as it is written, which was released. */
export function urlWithWrittenDay(config: Values, path: string, front: Values): string | undefined {
  const day = /^\d{4}-\d\d?-\d\d?/.exec(asText(front.date) ?? '')?.[0];
  return day && jekyllUrl(config, path, { ...front, date: day });
}

function dateParts(text = ''): Record<string, string> {
  const [, year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)/.exec(text) ?? [];
  if (!year || !month || !day) return {};
  const ordinal = (Date.UTC(Number(year), Number(month) - 1, Number(day)) - Date.UTC(Number(year), 0, 0)) / DAY;
  return {
    year,
    short_year: year.slice(2),
    month: month.padStart(2, '0'),
    i_month: String(Number(month)),
    day: day.padStart(2, '0'),
    i_day: String(Number(day)),
    y_day: String(ordinal).padStart(3, '0'),
  };
}

export function fill(pattern: string, parts: Record<string, string>): string | undefined {
  const known = new Map(Object.entries({ ...parts, output_ext: '.html' }));
  const url = pattern.replace(/:([a-z]+(?:_[a-z]+)*)/g, (whole, name: string) => known.get(name) ?? whole);
  return url.includes(':') ? undefined : url.replace(/\/{2,}/g, '/').replace(/^\//, '');
}
