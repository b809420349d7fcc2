import type { Problem } from '../../report/problem.ts';
import { asList, asRecord, asText } from '../../text/loose-values.ts';
import type { Blog, Post, PostList } from '../blog.ts';
import { groupByTerm } from '../shared/post-lists.ts';
import { dateIn } from './dates.ts';
import type { Values } from './defaults.ts';
import { pluginFeeds, writtenFeeds } from './feeds.ts';
import { postPages } from './post-pages.ts';
import { authorReader, documentsOf, type Doc, type Site } from './posts.ts';
import type { Publishing } from './publishing.ts';
import type { SourcePage } from './source-pages.ts';
import { fill, slugify } from './urls.ts';

interface Term {
  kind: PostList['kind'];
  label: string;
  url?: string;
}

/** The name that enables each kind of page in jekyll-archives, and its default URL. */
const ARCHIVES = {
  year: ['year', '/:year/'],
  month: ['month', '/:year/:month/'],
  day: ['day', '/:year/:month/:day/'],
  tag: ['tags', '/tag/:name/'],
  category: ['categories', '/category/:name/'],
} as const;

/** All that jekyll-archives could file a post under. Those that it is set to have a URL. */
function termsOf(config: Values, { date = '', tags, categories }: Doc): Term[] {
  const { enabled, permalinks } = asRecord(config['jekyll-archives']);
  const [year = '', month = '', day = ''] = date.split(/[-T]/);
  const term = (type: keyof typeof ARCHIVES, label: string): Term => {
    const [name, usual] = ARCHIVES[type];
    const isOn = enabled === true || asList(enabled).some((item) => item === name || item === 'all');
    const parts = { year, month, day, type, name: slugify(label).toLowerCase() };
    const url = isOn && parts.name ? fill(asText(asRecord(permalinks)[type]) ?? usual, parts) : undefined;
    return { kind: type === 'tag' || type === 'category' ? type : 'archive', label, url };
  };
  const inWords = (options: Intl.DateTimeFormatOptions): string =>
    new Date(date.slice(0, 10)).toLocaleDateString('en', { ...options, year: 'numeric', timeZone: 'UTC' });
  const periods = (): Term[] => [
    term('year', year),
    term('month', inWords({ month: 'long' })),
    term('day', inWords({ month: 'long', day: 'numeric' })),
  ];
  return [
    ...categories.map((name) => term('category', name)),
    ...tags.map((name) => term('tag', name)),
    ...(date && enabled ? periods() : []),
  ];
}

/** `shown` has the files of the pages that may be listed. */
export function readBlog(
  site: Site,
  publishing: Publishing,
  pages: SourcePage[],
  shown: Set<string>,
  problems: Problem[],
): Blog {
  const { config } = site;
  const docs = documentsOf(config, pages).filter(({ file }) => shown.has(file));
  const posts = docs.filter(({ collection }) => collection === 'posts');
  const archives = groupByTerm(posts, (post) => termsOf(config, post)).map(({ url, label, kind, items }): PostList => ({
    urls: [url],
    title: label,
    kind,
    files: items.map(({ file }) => file),
    shows: 'titles',
  }));
  const written = writtenFeeds(site, publishing, docs, problems);
  const feeds = [...written, ...pluginFeeds(site, docs).filter(({ url }) => !written.some((own) => own.url === url))];
  const fed = new Set(feeds.flatMap(({ entries }) => entries.map(({ file }) => file)));
  const dated = docs.filter(({ collection, file }) => collection === 'posts' || fed.has(file));
  const authorsOf = dated.length > 0 ? authorReader(site, problems) : (): [] => [];
  const describe = (doc: Doc): Post[] => {
    const { file, date, front, collection } = doc;
    if (!date) return [];
    const terms = termsOf(collection === 'posts' ? config : {}, doc)
      .filter(({ kind }) => kind !== 'archive')
      .map(({ label, url }) => ({ label, url }));
    const updated = dateIn(config, front.last_modified_at);
    return [{ file, date, updated, authors: authorsOf(front), terms, summary: asText(front.excerpt) }];
  };
  const root = `${asText(config.url) ?? ''}${asText(config.baseurl) ?? ''}`;
  return {
    posts: dated.flatMap(describe),
    lists: [...postPages(site, pages, docs), ...archives],
    indexes: [],
    feeds,
    root,
  };
}
