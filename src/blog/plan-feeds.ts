import { toHtml } from 'hast-util-to-html';
import type { Feed, Post } from '../generators/blog.ts';
import type { LinkedPage } from '../links/link-pages.ts';
import type { Problem } from '../report/problem.ts';
import { isServable } from '../text/page-ids.ts';
import { encodePath } from '../text/url.ts';
import { excerptOf, forFeed, treeOf } from './excerpts.ts';
import type { PlacedBlog } from './model.ts';

export interface FeedEntry extends Partial<Pick<Post, 'date' | 'updated'>> {
  file: string;
  id: string;
  address: string;
  title: string;
  authors: string[];
  terms: string[];
  html(): string;
}

/** A feed that the site serves. `url` is its path in the site, and every address is absolute. */
export interface PlannedFeed extends Pick<Feed, 'url' | 'format' | 'title' | 'description' | 'newest'> {
  id: string;
  address: string;
  home: string;
  entries: FeedEntry[];
}

export const FEED_TYPES = { rss: 'application/rss+xml', atom: 'application/atom+xml', json: 'application/feed+json' };

/** The file that serves a feed. */
export function feedFile({ url }: Pick<Feed, 'url'>): string {
  return (url.endsWith('/') ? `${url}index.html` : url).replace(/^\/+/, '');
}

/** Where the site's origin is unknown, the one that the existing site configures is used. */
export function planFeeds(
  blog: PlacedBlog,
  linked: LinkedPage[],
  { site, base }: { site?: string; base: string },
  formerFolder?: string,
): { feeds: PlannedFeed[]; problems: Problem[] } {
  const configured = /^https?:\/\//.test(blog.configuredRoot ?? '') ? URL.parse(blog.configuredRoot ?? '') : null;
  const root = site ? `${site}${base}/` : configured?.href.replace(/\/?$/, '/');
  // Ids stay as they were, also where the site has moved out of a folder.
  const formerRoot = site && formerFolder ? `${root}${encodePath(formerFolder)}/` : (root ?? '');
  const byFile = new Map(linked.filter(({ page }) => !page.fallbackFor).map((item) => [item.page.file, item]));
  const feeds = new Map<string, PlannedFeed>();
  const problems: Problem[] = [];
  for (const { at, content, entries, ...feed } of blog.feeds) {
    const url = feed.url.replace(/^\/+/, '');
    if (!root || !url || !isServable(url)) {
      const message = root
        ? `The feed "${url}" is not a path of the site, so it is left out. Give it another.`
        : `The feed "${url}" is left out, since a feed needs the site's address and that is not known. Set "site".`;
      problems.push({ code: 'unsupported', ...at, message, ...(!root && { cause: 'site' }) });
      continue;
    }
    const filled = (id: string | undefined): string | undefined => id?.replaceAll('{root}', () => formerRoot);
    const entryOf = ({ file, id, date, updated }: Feed['entries'][number]): FeedEntry[] => {
      const item = byFile.get(file);
      if (!item) return [];
      const post = blog.posts.get(file);
      const address = root + encodePath(item.page.url);
      const absolute = (link: string): string =>
        link.startsWith(`${base}/`) && !link.startsWith('//')
          ? root + link.slice(base.length + 1)
          : (URL.parse(link, address)?.href ?? link);
      const entry = {
        file,
        id: filled(id) ?? formerRoot + encodePath(item.page.url),
        address,
        title: item.page.title,
        date: date ?? post?.date,
        updated: updated ?? post?.updated,
        authors: post?.authors.map(({ name }) => name) ?? [],
        terms: post?.terms.map(({ label }) => label) ?? [],
        html: () => toHtml(forFeed(content === 'whole' ? treeOf(item.html) : excerptOf(item.html, post), absolute)),
      };
      return [entry];
    };
    const address = root + encodePath(url);
    feeds.set(url, {
      ...feed,
      url,
      address,
      id: filled(feed.id) ?? formerRoot + encodePath(url),
      home: root,
      entries: entries.flatMap(entryOf),
    });
  }
  return { feeds: [...feeds.values()], problems };
}
