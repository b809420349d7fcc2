// RSS 2.0, Atom and JSON Feed 1.1. None holds the time of the build, so that builds are alike.
import { escapeHtml } from '../text/escape-html.ts';
import { FEED_TYPES, type FeedEntry, type PlannedFeed } from './plan-feeds.ts';

interface Entry extends Omit<FeedEntry, 'date' | 'updated'> {
  date?: Date;
  updated?: Date;
}

type DatedFeed = Omit<PlannedFeed, 'entries'> & { entries: Entry[]; updated?: Date; lang: string };

const DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';
const ATOM = 'http://www.w3.org/2005/Atom';

/** XML has no way to write most control characters. */
function escapeXml(text: string): string {
  return escapeHtml(text.replace(/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, ''));
}

function element(name: string, text: string | undefined, attributes = ''): string {
  return text === undefined ? '' : `<${name}${attributes}>${escapeXml(text)}</${name}>`;
}

function lines(...parts: (string | string[])[]): string {
  return parts.flat().filter(Boolean).join('\n');
}

function rss(feed: DatedFeed): string {
  const item = (entry: Entry): string =>
    lines(
      '<item>',
      element('title', entry.title),
      element('link', entry.address),
      element('guid', entry.id, ` isPermaLink="${entry.id === entry.address}"`),
      element('pubDate', entry.date?.toUTCString()),
      entry.authors.map((name) => element('dc:creator', name)),
      entry.terms.map((term) => element('category', term)),
      element('description', entry.html()),
      '</item>',
    );
  return lines(
    DECLARATION,
    `<rss version="2.0" xmlns:atom="${ATOM}" xmlns:dc="http://purl.org/dc/elements/1.1/"><channel>`,
    element('title', feed.title),
    element('link', feed.home),
    element('description', feed.description ?? feed.title),
    element('language', feed.lang),
    element('lastBuildDate', feed.updated?.toUTCString()),
    `<atom:link href="${escapeXml(feed.address)}" rel="self" type="${FEED_TYPES.rss}"/>`,
    feed.entries.map(item),
    '</channel></rss>\n',
  );
}

/** Atom requires a date and an author, so the feed's stand in for an entry's. */
function atom(feed: DatedFeed): string {
  const updated = feed.updated ?? new Date(0);
  const author = (name: string): string => `<author>${element('name', name)}</author>`;
  const item = (entry: Entry): string =>
    lines(
      '<entry>',
      element('title', entry.title),
      `<link href="${escapeXml(entry.address)}" rel="alternate" type="text/html"/>`,
      element('id', entry.id),
      element('published', entry.date?.toISOString()),
      element('updated', (entry.updated ?? updated).toISOString()),
      entry.authors.map(author),
      entry.terms.map((term) => `<category term="${escapeXml(term)}"/>`),
      element('content', entry.html(), ' type="html"'),
      '</entry>',
    );
  return lines(
    DECLARATION,
    `<feed xmlns="${ATOM}" xml:lang="${escapeXml(feed.lang)}">`,
    element('title', feed.title),
    element('subtitle', feed.description),
    element('id', feed.id),
    element('updated', updated.toISOString()),
    author(feed.title),
    `<link href="${escapeXml(feed.address)}" rel="self" type="${FEED_TYPES.atom}"/>`,
    `<link href="${escapeXml(feed.home)}" rel="alternate" type="text/html"/>`,
    feed.entries.map(item),
    '</feed>\n',
  );
}

function json(feed: DatedFeed): string {
  return JSON.stringify({
    version: 'https://jsonfeed.org/version/1.1',
    title: feed.title,
    description: feed.description,
    home_page_url: feed.home,
    feed_url: feed.address,
    language: feed.lang,
    items: feed.entries.map((entry) => ({
      id: entry.id,
      url: entry.address,
      title: entry.title,
      content_html: entry.html(),
      date_published: entry.date,
      date_modified: entry.updated,
      authors: entry.authors.map((name) => ({ name })),
      tags: entry.terms,
    })),
  });
}

function dateOf(text: string | undefined): Date | undefined {
  return text === undefined || Number.isNaN(Date.parse(text)) ? undefined : new Date(text);
}

/** `days` has the day of each file's last change, which dates an entry that has no date of its own. */
export function writeFeed(feed: PlannedFeed, lang: string, days: Map<string, string>): string {
  const all = feed.entries.map((entry): Entry => {
    const date = dateOf(entry.date ?? days.get(entry.file));
    return { ...entry, date, updated: dateOf(entry.updated) ?? date };
  });
  const { newest } = feed;
  const entries = newest
    ? all.toSorted((a, b) => Number(b[newest.by] ?? 0) - Number(a[newest.by] ?? 0)).slice(0, newest.count)
    : all;
  const [updated] = entries.flatMap((entry) => entry.updated ?? []).sort((a, b) => Number(b) - Number(a));
  return { rss, atom, json }[feed.format]({ ...feed, entries, updated, lang });
}
