// What the blogs of all generators do alike: further pages, grouping by term, and dates.
import type { Blog, PostList } from '../blog.ts';

/** The pages of a list of `count` items. A size that is no positive number puts all on the first. */
export function paginate(
  count: number,
  size: number | undefined,
  first: string,
  urlOf: (number: number) => string,
): Pick<PostList, 'urls' | 'perPage'> {
  if (size === undefined || size < 1) return { urls: [first] };
  const perPage = Math.floor(size);
  const further = Array.from({ length: Math.ceil(count / perPage) - 1 }, (_, index) => urlOf(index + 2));
  return { urls: [first, ...further], perPage };
}

/** Terms with one URL are one term, which is spelt as it first was. Items keep their order. */
export function groupByTerm<Item, Term extends { url?: string }>(
  items: Item[],
  termsOf: (item: Item) => Term[],
): (Term & { url: string; items: Item[] })[] {
  const groups = new Map<string, Term & { url: string; items: Item[] }>();
  for (const item of items) {
    for (const term of termsOf(item)) {
      if (term.url === undefined) continue;
      const group = groups.get(term.url) ?? { ...term, url: term.url, items: [] };
      if (group.items.at(-1) !== item) group.items.push(item);
      groups.set(term.url, group);
    }
  }
  return [...groups.values()];
}

/** Of several posts with one file, as a missing translation gives, the first counts. */
export function joinBlogs(parts: Partial<Blog>[]): Blog {
  const seen = new Set<string>();
  return {
    posts: parts.flatMap(({ posts = [] }) => posts).filter(({ file }) => !seen.has(file) && seen.add(file)),
    lists: parts.flatMap(({ lists = [] }) => lists),
    indexes: parts.flatMap(({ indexes = [] }) => indexes),
    feeds: parts.flatMap(({ feeds = [] }) => feeds),
  };
}

/** A moment in ISO 8601, as the clocks of a zone show it. The zone is a name or an offset, and UTC if it is neither. */
export function isoDate(moment: Date, timeZone = 'UTC'): string {
  const [offset = '+00:00', sign, hours = 0, minutes = 0] = /([+-])(\d\d):(\d\d)/.exec(shownIn(moment, timeZone)) ?? [];
  const shift = (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  return `${new Date(moment.getTime() + shift).toISOString().slice(0, 19)}${offset}`;
}

function shownIn(moment: Date, timeZone: string): string {
  try {
    return timeZone === 'UTC' ? '' : moment.toLocaleString('en', { timeZone, timeZoneName: 'longOffset' });
  } catch (error) {
    if (error instanceof RangeError) return '';
    throw error;
  }
}
