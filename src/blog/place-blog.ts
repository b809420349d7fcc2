// Gives a blog's lists and indexes their pages in the site map.
import type { Blog, ListIndex, PostList } from '../generators/blog.ts';
import { EXCERPT_END } from '../markdown/excerpt.ts';
import { isListed } from '../markdown/front-matter/visibility.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { BlogOutline } from '../navigation/blogs.ts';
import { addGeneratedPage } from '../navigation/context.ts';
import { pageAtUrl } from '../pages/redirects.ts';
import { isNotFound, SiteMapDraft, type Page, type SiteMap } from '../pages/site-map.ts';
import { toSitePage } from '../pages/site-page.ts';
import type { Sources } from '../sources/discover.ts';
import { isServable } from '../text/page-ids.ts';
import { joinPath, within } from '../text/paths.ts';
import type { ListPage, PlacedBlog } from './model.ts';
import { outlineBlogs } from './outline.ts';
import { feedFile } from './plan-feeds.ts';

export interface Placed {
  map: SiteMap;
  blog: PlacedBlog;
  outlines: BlogOutline[];
}

/** Asks the existing site for its blog. A page that is unlisted or withheld gets into no list and no feed. */
export function placeBlog(written: SiteMap, sources: Sources): Placed {
  const blog: PlacedBlog = { posts: new Map(), lists: new Map(), indexes: new Map(), feeds: [] };
  if (!sources.existing.blog) return { map: written, blog, outlines: [] };
  const map = new SiteMapDraft(written);
  const listed = map.pages.filter((page) => isListed(page.hints) && !page.generated && !isNotFound(page));
  const said: Blog | undefined = sources.existing.blog(listed.map(toSitePage), map.problems);
  if (!said) return { map, blog, outlines: [] };

  const byFile = new Map(listed.filter((page) => !page.fallbackFor).map((page) => [page.file, page]));
  const pagesOf = (files: string[]): Page[] => [...new Set(files)].flatMap((file) => byFile.get(file) ?? []);
  const firstPages = new Map<PostList | ListIndex, Page>();
  for (const list of said.lists) {
    const made = placeList(map, sources, list, pagesOf(list.files));
    for (const [page, part] of made) blog.lists.set(page.id, [...(blog.lists.get(page.id) ?? []), part]);
    if (made[0]) firstPages.set(list, made[0][0]);
  }
  for (const index of said.indexes) {
    const entries = index.entries
      .map(({ files, ...entry }) => ({ ...entry, pages: pagesOf(files) }))
      .filter(({ pages }) => pages.length > 0);
    const page = entries.length > 0 ? pageFor(map, sources, index.url, index.title) : undefined;
    if (!page) continue;
    blog.indexes.set(page.id, [...(blog.indexes.get(page.id) ?? []), { entries }]);
    firstPages.set(index, page);
  }
  blog.posts = new Map(said.posts.filter(({ file }) => byFile.has(file)).map((post) => [post.file, post]));
  blog.feeds = said.feeds.map((feed) => ({ ...feed, entries: feed.entries.filter(({ file }) => byFile.has(file)) }));
  blog.configuredRoot = said.root;

  const outlines = outlineBlogs(firstPages, blog);
  const onlyInLists = new Set(
    said.lists.flatMap(({ kind, files, inSidebar }) => (kind === 'blog' ? files.slice(inSidebar) : [])),
  );
  const changes = map.pages.flatMap((page): [Page, Partial<Page>][] => {
    if (blog.lists.has(page.id) || blog.indexes.has(page.id)) return [[page, { parsed: withListParts(page, blog) }]];
    // The lists lead to a post, so the sidebar need not.
    const isPost = onlyInLists.has(page.file) && blog.posts.has(page.file) && !page.fallbackFor;
    return isPost ? [[page, { hints: { hidden: true, ...withoutUnset(page.hints) } }]] : [];
  });
  map.rename(new Map(changes));
  const others = map.others.withFeeds(blog.feeds.map(feedFile));
  return { map: new SiteMapDraft({ ...map, others }), blog, outlines };
}

function withoutUnset(hints: Page['hints']): Page['hints'] {
  return Object.fromEntries(Object.entries(hints).filter(([, value]) => value !== undefined));
}

/** The written page at a URL, or else a new one. */
function pageFor(map: SiteMapDraft, sources: Sources, wanted: string, title: string): Page | undefined {
  const url = wanted
    .normalize()
    .replace(/^\/+/, '')
    .replace(/(^|\/)index\.html$/, '$1');
  if (!isServable(url)) {
    const message = `The list "${title}" cannot be served at "/${url}", so it is left out. Give it another name or URL.`;
    map.problems.push({ code: 'url-collision', file: sources.existing.configFile ?? sources.docs, line: 1, message });
    return undefined;
  }
  const bare = joinPath(url.replace(/\.html?$/, ''));
  const locale = map.locales.find(({ prefix }) => prefix && within(prefix, bare) !== undefined) ?? map.locales[0];
  const path = joinPath(locale.folder, within(locale.prefix, bare) ?? bare);
  return (
    pageAtUrl(map, url) ?? addGeneratedPage({ map, sources, locale }, path, title, '', { tableOfContents: false }, url)
  );
}

/** The last page that has a URL takes all the posts that remain. */
function placeList(map: SiteMapDraft, sources: Sources, list: PostList, pages: Page[]): [Page, ListPage][] {
  if (pages.length === 0 && list.kind !== 'blog') return [];
  const size = list.perPage && list.perPage >= 1 ? Math.floor(list.perPage) : Infinity;
  const hosts: Page[] = [];
  for (const url of list.urls.slice(0, Math.max(1, Math.ceil(pages.length / size)))) {
    const host = pageFor(map, sources, url, hosts[0]?.title ?? list.title);
    if (!host) break;
    if (!hosts.includes(host)) hosts.push(host);
  }
  if (hosts[0] && list.standsFor && !map.byFile.has(list.standsFor)) map.byFile.set(list.standsFor, hosts[0]);
  const urls = hosts.map(({ url }) => url);
  return hosts.map((host, position) => {
    const end = position === hosts.length - 1 ? undefined : (position + 1) * size;
    return [host, { list, urls, position, pages: pages.slice(position && position * size, end) }];
  });
}

/** A page with the headings of its indexes, and with all that its excerpts need to be drawn. */
function withListParts({ id, parsed }: Page, { lists, indexes }: PlacedBlog): ParsedPage {
  const quoted = (lists.get(id) ?? []).flatMap(({ list, pages }) => (list.shows === 'excerpts' ? pages : []));
  const starts = quoted.map(({ parsed: post }) => {
    const html = post.html.slice(0, Math.max(0, post.html.indexOf(EXCERPT_END)));
    const isShown = ({ key }: { key: string }): boolean => html.includes(key);
    return { features: post.features, blocks: post.blocks.filter(isShown), figures: post.figures.filter(isShown) };
  });
  const headings = (indexes.get(id) ?? [])
    .flatMap(({ entries }) => entries)
    .flatMap(({ url, anchor, label }) => (url === undefined && anchor ? { depth: 2, slug: anchor, text: label } : []))
    .filter(({ slug }, index, all) => all.findIndex((other) => other.slug === slug) === index)
    .filter(({ slug }) => !parsed.anchors.includes(slug));
  return {
    ...parsed,
    data: parsed.headings.length + headings.length > 0 ? parsed.data : { tableOfContents: false, ...parsed.data },
    headings: [...parsed.headings, ...headings],
    anchors: [...parsed.anchors, ...headings.map(({ slug }) => slug)],
    blocks: [parsed, ...starts].flatMap(({ blocks }) => blocks),
    figures: [parsed, ...starts].flatMap(({ figures }) => figures),
    features: [...new Set([parsed, ...starts].flatMap(({ features }) => features))].sort(),
  };
}
