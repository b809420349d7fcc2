// The HTML of lists, indexes and bylines.
import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { LinkedPage } from '../links/link-pages.ts';
import { LIST_INDEX_PLACE } from '../markdown/excerpt.ts';
import { pageAtUrl } from '../pages/redirects.ts';
import type { Page, SiteMap } from '../pages/site-map.ts';
import { groupBy } from '../text/group-by.ts';
import { isExternal, makeInert, pageHref, runsCode, splitUrl } from '../text/url.ts';
import { excerptOf, forList } from './excerpts.ts';
import type { ListPage, PlacedBlog, PlacedIndex } from './model.ts';

interface View {
  blog: PlacedBlog;
  map: SiteMap;
  base: string;
  /** The linked HTML of each page, by its id. */
  bodies: Map<string, string>;
  /** The page that is being made. */
  host: Page;
}

/** Makes the function that gives a page its body with its byline and indexes, and the lists that follow it. */
export function blogShower(
  blog: PlacedBlog,
  map: SiteMap,
  base: string,
  linked: LinkedPage[],
): (item: LinkedPage) => { html: string; appendix: string } {
  const bodies = new Map(linked.map(({ page, html }) => [page.id, html]));
  return ({ page, html: body, native }) => {
    const view = { blog, map, base, bodies, host: page };
    const original = (page.fallbackFor ?? page).id;
    const lists = blog.lists.get(page.id) ?? blog.lists.get(original) ?? [];
    const anchors = new Set<string>();
    const indexes = (blog.indexes.get(page.id) ?? blog.indexes.get(original) ?? []).map((index) =>
      toHtml(showIndex(view, index, anchors)),
    );
    const line = byline(view, page);
    const top = line ? toHtml(line) : '';
    // Astro renders the body of a native page, so all of ours follows it.
    const html = native === undefined ? top + body.replaceAll(LIST_INDEX_PLACE, () => indexes.shift() ?? '') : body;
    const following = lists.map((list, number) => toHtml(showList(view, list, number)));
    return { html, appendix: [native === undefined ? '' : top, ...indexes, ...following].join('') };
  };
}

/** A link, or the label alone if the site has nothing at that URL. */
function linkTo({ map, base }: View, label: string, url: string | undefined, title?: string): Element {
  if (url !== undefined && isExternal(url) && !runsCode(url)) return h('a', { href: url, title }, label);
  const [path = '', fragment] = url?.split('#') ?? [];
  const page = url === undefined ? undefined : (pageAtUrl(map, path) ?? pageAtUrl(map, splitUrl(url).path));
  if (!page) return h('span', { title }, label);
  return h('a', { href: pageHref(base, page) + (fragment ? makeInert(`#${fragment}`) : ''), title }, label);
}

/** The day that its author wrote, whatever the offset. */
function day({ host }: View, date: string): Element | undefined {
  const written = new Date(date.slice(0, 10));
  if (Number.isNaN(written.getTime())) return undefined;
  return h(
    'time',
    { dateTime: date },
    written.toLocaleDateString(host.locale.lang, { dateStyle: 'long', timeZone: 'UTC' }),
  );
}

function byline(view: View, page: Page): Element | undefined {
  const post = view.blog.posts.get(page.file);
  if (!post) return undefined;
  const authors = post.authors.flatMap(({ name, url, role }) => [', ', linkTo(view, name, url, role)]).slice(1);
  const terms = post.terms.map(({ label, url }) => h('li', linkTo(view, label, url)));
  return h(
    'div.da-byline.not-content',
    { dataPagefindIgnore: '' },
    day(view, post.date),
    authors.length > 0 ? h('span', authors) : undefined,
    terms.length > 0 ? h('ul.da-terms', { ariaLabel: view.host.locale.labels.tags }, terms) : undefined,
  );
}

function titles(view: View, pages: Page[]): Element {
  const items = pages.map((page) => {
    const date = view.blog.posts.get(page.file)?.date;
    return h('li', h('a', { href: pageHref(view.base, page) }, page.title), date && day(view, date));
  });
  return h('ul.da-post-titles', items);
}

function titlesByYear(view: View, pages: Page[]): Element[] {
  const years = groupBy(pages, ({ file }) => view.blog.posts.get(file)?.date.slice(0, 4));
  return [...years].flatMap(([year, own]) => [...(year ? [h('h2', { id: year }, year)] : []), titles(view, own)]);
}

const TITLE_ANCHOR = /<span id="([^"&]+)" class="da-title-anchor">/;

function showList(view: View, { list, pages, urls, position }: ListPage, number: number): Element {
  const { blog, base, bodies, host } = view;
  const { labels } = host.locale;
  const taken = new Set(host.parsed.anchors);
  // A title has the anchor that it has on its own page.
  const idOf = (page: Page): string | undefined => {
    const id = TITLE_ANCHOR.exec(page.parsed.html)?.[1];
    return id !== undefined && taken.size < taken.add(id).size ? id : undefined;
  };
  const excerpt = (page: Page, index: number): Element => {
    const href = pageHref(base, page);
    const start = excerptOf(bodies.get(page.id) ?? '', blog.posts.get(page.file));
    return h(
      'article.da-post',
      h('h2', { id: idOf(page) }, h('a', { href }, page.title)),
      byline(view, page),
      forList(start, href, `post-${number}-${index}-`),
      h('p', h('a.da-read-more', { href, ariaLabel: `${labels.readMore}: ${page.title}` }, labels.readMore)),
    );
  };
  const listed = list.kind === 'archive' ? titlesByYear : titles;
  const step = (url: string | undefined, rel: string, label: string): Element =>
    url === undefined ? h('span') : h('a', { href: pageHref(base, { url }), rel }, label);
  const pager = h(
    'nav.da-pager.not-content',
    { ariaLabel: list.title },
    step(urls[position - 1], 'prev', labels.newerPosts),
    h('span', `${position + 1} / ${urls.length}`),
    step(urls[position + 1], 'next', labels.olderPosts),
  );
  return h(
    'div.da-posts',
    { dataPagefindIgnore: '' },
    list.shows === 'excerpts' ? pages.map(excerpt) : listed(view, pages),
    urls.length > 1 ? pager : undefined,
  );
}

/** `anchors` has those that the page's earlier indexes took. */
function showIndex(view: View, { entries }: PlacedIndex, anchors: Set<string>): Element {
  const links = entries
    .filter(({ url }) => url !== undefined)
    .map(({ label, url, anchor, pages }) => {
      const id = anchor && anchors.size < anchors.add(anchor).size ? anchor : undefined;
      return h('li', { id }, linkTo(view, `${label} (${pages.length})`, url));
    });
  const sections = entries
    .filter(({ url }) => url === undefined)
    .flatMap(({ label, anchor = '', pages }) => {
      const isTaken = !anchor || anchors.has(anchor) || view.bodies.get(view.host.id)?.includes(` id="${anchor}"`);
      anchors.add(anchor);
      return [h('h2', { id: isTaken ? undefined : anchor }, label), titles(view, pages)];
    });
  return h(
    'div.da-list-index',
    { dataPagefindIgnore: '' },
    links.length > 0 ? h('ul.da-terms.not-content', links) : undefined,
    sections,
  );
}
