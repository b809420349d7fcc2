import { expect, test } from 'vitest';
import { writeFeed } from '../../src/blog/write-feed.ts';
import { planFeeds } from '../../src/blog/plan-feeds.ts';
import { docs, plan, textOf } from '../support/plan.ts';

const post = (title, front, body = 'Text.') => `---\n${front}\n---\n# ${title}\n\n${body}\n`;
const site = (plugins, files, more = '') =>
  plan({
    'mkdocs.yml': `site_name: W\nplugins: ${plugins}\n${more}`,
    ...docs({ 'index.md': '# Home\n\nHi.', ...files }),
  });
const at = (built, url) => built.articles.find(({ page }) => page.url === url);
const titlesAt = (built, url) =>
  [...at(built, url).appendix.matchAll(/<h2[^>]*><a [^>]*>(.*?)</g)].map(([, title]) => title);

const POSTS = {
  'blog/.authors.yml': 'authors:\n  ann: { name: Ann <Lee>, description: Lead }',
  'blog/posts/a.md': post('Old', 'date: 2022-03-01\npin: true\nauthors: [ann]\ncategories: [Big News]'),
  'blog/posts/b.md': post('Middle', 'date: 2024-01-05 23:30:00-05:00\ncategories: [Big News]'),
  'blog/posts/c.md': post('New', 'date: { created: 2024-06-01, updated: 2024-07-01 }'),
  'blog/posts/draft.md': post('Draft', 'date: 2025-01-01\ndraft: true\ncategories: [Secret]'),
  'blog/posts/quiet.md': post('Quiet', 'date: 2021-01-01\nrobots: noindex\ncategories: [Secret]'),
};

test('lists, further pages, archives, categories and profiles are at their old URLs', async () => {
  const built = await site('[blog: { pagination_per_page: 2, authors_profiles: true }]', POSTS);
  const lists = built.articles.filter(({ appendix }) => appendix.includes('da-posts')).map(({ page }) => page.url);
  expect(Object.fromEntries(lists.map((url) => [url, titlesAt(built, url)]))).toEqual({
    'blog/': ['Old', 'New'],
    'blog/page/2/': ['Middle'],
    'blog/archive/2022/': ['Old'],
    'blog/archive/2024/': ['New', 'Middle'],
    'blog/category/big-news/': ['Old', 'Middle'],
    'blog/author/ann/': ['Old'],
  });
  expect(at(built, 'blog/').appendix).toContain('<a href="/w/blog/page/2/" rel="next">');
  expect(textOf(at(built, 'blog/2022/03/01/old/').html)).toMatch(/^March 1, 2022Ann <Lee>Big News/);
  expect(textOf(at(built, 'blog/2024/01/05/middle/').html)).toMatch(/^January 5, 2024/);
  expect(built.sidebar()).toEqual([
    'Home',
    { Blog: ['Overview', { Archive: ['2022', '2024'] }, { Categories: ['Big News'] }, { Authors: ['Ann <Lee>'] }] },
  ]);
  expect(built.messages).toEqual([]);
});

test('links and the navigation reach the pages that the plugin makes up', async () => {
  const index = '# Home\n\n[a](blog/index.md) [b](blog/category/big-news.md) [c](/blog/archive/2024/)';
  const built = await site('[blog]', { ...POSTS, 'index.md': index }, 'nav: [index.md, News: blog/index.md]');
  expect(built.urls('')).toEqual(['/w/blog/', '/w/blog/category/big-news/', '/w/blog/archive/2024/']);
  expect(Object.keys(built.sidebar()[1])).toEqual(['News']);
  expect(built.messages).toEqual([]);
});

test.each([
  ['<!-- more -->', ''],
  ['<!--more-->', ''],
  ['<!-- truncate -->', ''],
  ['<!-- cut (here) -->', 'post_excerpt_separator: "<!-- cut (here) -->"'],
])('an excerpt ends at %s, and its links and ids work in a list', async (marker, option) => {
  const body = `\`${marker}\` ![p](p.png) [on](#later)\n\n## Same\n\n\`\`\`js\nshown()\n\`\`\`\n\n${marker}\n\n## Later\n\nRest.`;
  const built = await site(`[blog: { ${option} }]`, {
    'blog/index.md': '# News\n\nWelcome.',
    'blog/posts/p.png': 'x',
    'blog/posts/a.md': post('A', 'date: 2024-01-01', body),
    'blog/posts/b.md': post('B', 'date: 2024-01-02', body),
  });
  const { html, appendix, page } = at(built, 'blog/');
  expect(textOf(html)).toBe('Welcome.');
  expect(appendix).toContain('shown()');
  expect(appendix).not.toContain('Rest.');
  expect(appendix).toContain('href="/w/blog/2024/01/01/a/#later"');
  expect(appendix).toContain('src="/w/blog/posts/p.png"');
  expect(appendix.match(/ id="[^"]*"/g)).toEqual([' id="b"', ' id="post-0-0-same"', ' id="a"', ' id="post-0-1-same"']);
  expect(page.parsed.blocks).toHaveLength(2);
});

test('each instance has its own posts and formats', async () => {
  const built = await site(
    '[blog, blog: { blog_dir: log, archive_url_date_format: yyyy/MMM, post_url_format: "{file}", categories: false }]',
    { ...POSTS, 'log/posts/x.md': post('X', 'date: 2020-02-03\ncategories: [C]') },
  );
  expect(built.map.pages.map(({ url }) => url).filter((url) => url.startsWith('log'))).toEqual([
    'log/x/',
    'log/',
    'log/archive/2020/Feb/',
  ]);
  expect(titlesAt(built, 'log/')).toEqual(['X']);
});

test('a post with no date or an unknown author is a problem', async () => {
  const built = await site('[blog]', {
    'blog/posts/a.md': post('A', 'date: soon'),
    'blog/posts/b.md': post('B', 'date: 2024-01-01\nauthors: [bo]'),
  });
  expect(built.messages).toEqual([expect.stringMatching(/a.md:1.*no date/), expect.stringMatching(/b.md:1.*"bo"/)]);
});

test.each([
  ['[tags: { tags_file: tags.md }]', '[TAGS]\n\nAfter.', 'Big IdeaOneTwoxOne After.'],
  ['[tags]', '<!-- material/tags { include: [Big Idea] } -->\n\nAfter.', 'Big IdeaOneTwo After.'],
  ['[tags: { shadow_tags: [x] }]', '<!-- material/tags -->', 'Big IdeaOneTwo'],
])('%s makes an index of tags in its place', async (plugins, text, shown) => {
  const built = await site(plugins, {
    'tags.md': `# Tags\n\n${text}`,
    'one.md': post('One', 'tags: [Big Idea, x]', '[t](tags.md#tag:big-idea)'),
    'two.md': post('Two', 'tags: [Big Idea]'),
  });
  expect(textOf(built.article('tags').html)).toBe(shown);
  expect(built.article('tags').html).toContain('<h2 id="tag:big-idea">');
  expect(built.messages).toEqual([]);
});

test('feeds have the newest listed posts, with absolute URLs and their old ids', async () => {
  const built = await site('[blog, rss: { match_path: blog/posts/.*, length: 2 }]', {
    ...POSTS,
    'blog/posts/c.md': post('New & <b>', 'date: 2024-06-01\nslug: new', '[home](../../index.md) \u0008'),
  });
  expect(built.feeds.map(({ url }) => url)).toEqual([
    'feed_rss_created.xml',
    'feed_rss_updated.xml',
    'feed_json_created.json',
    'feed_json_updated.json',
  ]);
  const write = (format) => writeFeed({ ...built.feeds[0], format }, 'en', new Map());
  const ids = ['2024/06/01/new', '2024/01/05/middle'].map((path) => `https://acme.github.io/w/blog/${path}/`);
  expect([...write('rss').matchAll(/<guid isPermaLink="true">(.*?)</g)].map(([, id]) => id)).toEqual(ids);
  expect([...write('atom').matchAll(/<id>(.*?)</g)].map(([, id]) => id).slice(1)).toEqual(ids);
  expect(write('rss')).toContain('<pubDate>Sat, 06 Jan 2024 04:30:00 GMT</pubDate>');
  expect(write('rss')).not.toContain('\u0008');
  expect(JSON.parse(write('json')).items[0].content_html).toContain('href="https://acme.github.io/w/"');
});

test('with no origin, a feed uses the configured address, or its loss is a problem', () => {
  const feeds = [{ url: 'feed.xml', format: 'atom', id: '{root}x', entries: [], at: { file: 'c.yml', line: 2 } }];
  const planned = (configuredRoot) => planFeeds({ feeds, configuredRoot }, [], { base: '' });
  expect(planned('https://old.example/docs').feeds[0].id).toBe('https://old.example/docs/x');
  expect(planned(undefined)).toMatchObject({
    feeds: [],
    problems: [{ file: 'c.yml', message: expect.stringContaining('Set "site"') }],
  });
});

test('links and the navigation reach a feed', async () => {
  const index = '# Home\n\n[a](feed_rss_created.xml) [b](/feed_json_updated.json) [c](feed.xml)';
  const built = await site(
    '[blog, rss]',
    { ...POSTS, 'index.md': index },
    'nav: [index.md, RSS: feed_rss_updated.xml]',
  );
  expect(built.urls('').slice(0, 2)).toEqual(['/w/feed_rss_created.xml', '/w/feed_json_updated.json']);
  expect(built.navigation('').sidebar[1].href).toBe('/w/feed_rss_updated.xml');
  expect(built.messages).toEqual([expect.stringContaining('"feed.xml" does not exist')]);
});

test('entries keep the ids that they had in a folder below the base', async () => {
  const built = await site(
    '[blog, rss: { match_path: blog/posts/c }]',
    POSTS,
    'site_url: https://acme.github.io/w/docs/',
  );
  expect(built.feeds[0].entries).toMatchObject([
    {
      id: 'https://acme.github.io/w/docs/blog/2024/06/01/new/',
      address: 'https://acme.github.io/w/blog/2024/06/01/new/',
    },
  ]);
});
