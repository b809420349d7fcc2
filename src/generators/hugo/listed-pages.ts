// The pages of one language, as Hugo's lists and feeds see them.
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import { foldersAbove, nameOf } from '../../text/paths.ts';
import type { Author, Post } from '../blog.ts';
import type { SitePage } from '../existing-site.ts';
import { isoDate } from '../shared/post-lists.ts';
import { dateFor } from './dates.ts';
import { patternFor } from './permalinks.ts';
import { valueAt, type Values } from './settings.ts';
import { rankOf } from './sidebar.ts';
import { logicalPath } from './urls.ts';

export interface Listed {
  page: SitePage;
  /** Its logical path. */
  key: string;
  /** Its front matter, over what cascades to it. */
  values: Values;
  isBranch: boolean;
  /** The nearest section above it, which is empty for the home page. */
  section: string;
  date?: string;
}

const BLOG_NAME = /^(blogs?|posts?|news|articles?|announcements)$/i;

export const paramOf = ({ values }: Listed, key: string): unknown => values[key] ?? values[`.${key}`];

function dateIn(which: 'date' | 'lastmod', site: Values, values: Values, key: string): string | undefined {
  const date = dateFor(which, site, values, nameOf(key));
  // One from git or from the file system is not known.
  if (!date?.getTime()) return undefined;
  const written = values[which] instanceof Date ? values[which].toJSON() : asText(values[which]);
  return isoDate(date, /:\d\d(?:\.\d+)? ?([+-]\d\d:?\d\d)$/.exec(written ?? '')?.[1] ?? asText(site.timezone));
}

/** In Hugo's order: by weight, the newest first, by title, and by path. */
export function listPages(site: Values, pages: SitePage[], valuesOf: (file: string) => Values): Listed[] {
  const isBranch = ({ path }: SitePage): boolean => nameOf(path).startsWith('_index.') || logicalPath(path) === '';
  const branches = new Set(pages.filter(isBranch).map(({ path }) => logicalPath(path)));
  const timeOf = ({ date }: Listed): number => (date ? Date.parse(date) : 0);
  const labelOf = ({ page }: Listed): string => page.hints.label ?? page.title;
  return pages
    .map((page): Listed => {
      const [key, values] = [logicalPath(page.path), valuesOf(page.file)];
      const section = foldersAbove(key).findLast((folder) => !folder.includes('/') || branches.has(folder)) ?? '';
      return { page, key, values, isBranch: isBranch(page), section, date: dateIn('date', site, values, key) };
    })
    .sort(
      (a, b) =>
        rankOf(a.page.hints.order) - rankOf(b.page.hints.order) ||
        timeOf(b) - timeOf(a) ||
        labelOf(a).localeCompare(labelOf(b), 'en') ||
        a.key.localeCompare(b.key, 'en'),
    );
}

/** Hugo's archetype dates every new page, so a date alone makes no post. Its type or its section must say so. */
export function isPost(site: Values, listed: Listed): boolean {
  const [top = ''] = foldersAbove(listed.key);
  const type = asText(listed.values.type) ?? top;
  if (!listed.date || listed.isBranch || /^doc(s|umentation)?$/i.test(type)) return false;
  return (
    BLOG_NAME.test(type) ||
    BLOG_NAME.test(top) ||
    asList(site.mainsections ?? valueAt(site.params, 'mainSections')).includes(type) ||
    (patternFor(site, 'page', top) ?? '').includes(':year')
  );
}

export function describePost(site: Values, listed: Listed, terms: Post['terms']): Post {
  const authors = [paramOf(listed, 'authors') ?? paramOf(listed, 'author')].flat().flatMap((written): Author[] => {
    // Docsy reads an author as Markdown, mostly for a link after the name.
    const name = asText(asRecord(written).name ?? written)?.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1');
    const url = asText(asRecord(written).link);
    return name ? [{ name, url: url && /^https?:/.test(url) ? url : undefined }] : [];
  });
  const updated = dateIn('lastmod', site, listed.values, listed.key);
  return {
    file: listed.page.file,
    date: listed.date ?? '',
    updated,
    authors,
    terms,
    summary: asText(listed.values.summary),
  };
}
