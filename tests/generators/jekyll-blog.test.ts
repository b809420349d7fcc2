import { expect, test } from 'vitest';
import { planBlog, post } from '../support/blogs.ts';
import { docs } from '../support/plan.ts';

const ROOT = 'https://acme.github.io/w/';

const site = (config, files = {}, raw = {}) =>
  planBlog(
    docs({
      '_config.yml': `title: Kiln\n${config}`,
      'index.md': post('Home'),
      '_posts/2024-01-05-one.md': post('One', 'tags: [Raw Clay, glaze]\nauthor: ann'),
      '_posts/2024-02-01-two.md': post('Two', 'category: News\npermalink: /x/y/'),
      '_posts/2024-03-01-three.md': post('Three'),
      '_posts/2024-04-01-off.md': post('Off', 'published: false\ntags: secret'),
      '_data/authors.yml': 'ann: {name: Ann Oak}',
      ...files,
    }),
    raw,
  );

test('the default theme lists posts on the home page, and brings a feed', async () => {
  const { listed, body, entryIds, messages } = await site('theme: minima');
  expect(listed('')).toEqual(['Three', 'Two', 'One']);
  expect(body('2024/01/05/one.html')).toContain('Ann Oak');
  expect(entryIds).toEqual({ 'feed.xml': ['2024/03/01/three', 'x/two', '2024/01/05/one'].map((id) => ROOT + id) });
  expect(messages).toEqual([]);
});

test.each([
  ['theme: just-the-docs', { 'index.md': post('Home', 'layout: home') }],
  ['theme: minima', { '_layouts/home.html': '{{ content }}' }],
  ['theme: minima', { 'index.md': '---\nlayout: home\n---\n{% for p in site.posts %}{{ p.title }}{% endfor %}' }],
])('no list is added where there was none, or where the page makes its own: %s', async (config, files) => {
  // Such a home page would get cards for the sections.
  expect((await site(config, files, { home: 'plain' })).listed('')).toEqual([]);
});

test('jekyll-paginate and jekyll-archives keep their URLs', async () => {
  const { listed, messages } = await site(
    'paginate: 2\npaginate_path: /blog/p:num\njekyll-archives: {enabled: [month, tags], permalinks: {tag: "/t/:name.html"}}',
    { 'blog/index.html': '---\nlayout: home\n---\n' },
  );
  expect(['blog/', 'blog/p2/', '2024/02/', 't/raw-clay.html', '2024/', 't/secret.html'].map(listed)).toEqual([
    ['Three', 'Two'],
    ['One'],
    ['Two'],
    ['One'],
    undefined,
    undefined,
  ]);
  expect(messages).toEqual([]);
});

test('jekyll-paginate-v2 pages each list that asks for it', async () => {
  const { listed } = await site('permalink: pretty\npagination: {enabled: true, per_page: 2, sort_reverse: true}', {
    'all.md': post('All', 'pagination: {enabled: true}'),
    'news.md': post('News', 'pagination: {enabled: true, category: news}'),
  });
  expect(['all/', 'all/page2/', 'news/'].map(listed)).toEqual([['Three', 'Two'], ['One'], ['Two']]);
});

test('jekyll-feed makes feeds of categories, tags and collections, with ids at the configured address', async () => {
  const { entryIds } = await site(
    `url: http://kiln.example\nbaseurl: ""\nplugins: [jekyll-feed]\ncollections: {notes: {output: true}}
feed: {path: atom.xml, posts_limit: 1, categories: [News], tags: true, collections: [notes]}`,
    { '_notes/a.md': post('A') },
  );
  expect(entryIds).toEqual({
    'atom.xml': ['http://kiln.example/2024/03/01/three'],
    'feed/News.xml': ['http://kiln.example/x/two'],
    'feed/notes.xml': ['http://kiln.example/notes/a'],
    'feed/by_tag/glaze.xml': ['http://kiln.example/2024/01/05/one'],
  });
});

const template = (entry) => `---\n---\n<rss>{% for p in site.posts limit:1 %}\n${entry}{% endfor %}</rss>`;

test.each([
  ['{{ p.url | prepend: site.baseurl | prepend: site.url }}', `${ROOT}2024/03/01/three.html`],
  ['{{ p.id | absolute_url | xml_escape }}', `${ROOT}2024/03/01/three`],
  ['http://old.example{{ p.id }}', 'http://old.example/2024/03/01/three'],
  ['{{ p.url }}', '/2024/03/01/three.html'],
])('a written feed keeps the id %s', async (id, expected) => {
  const files = { 'feed.xml': template(`<item><guid>${id}</guid></item>`) };
  const { entryIds, messages } = await site('plugins: [jekyll-feed]', files);
  expect([entryIds, messages]).toEqual([{ 'feed.xml': [expected] }, []]);
});

test.each(['{% if p.public %}<item></item>{% endif %}', '<item><guid>{{ p.uuid }}</guid></item>'])(
  'a written feed that cannot be followed is a problem: %s',
  async (entry) => {
    const { feeds, messages } = await site('', { 'feed.xml': template(entry) });
    expect([feeds, messages]).toEqual([
      [],
      [expect.stringMatching(/^docs\/feed.xml:1 unsupported: This feed is not made/)],
    ]);
  },
);

test("a post's URL has its day in the site's zone, and its written day leads there", async () => {
  const file = '_posts/2024-04-04-late.md';
  const { addresses, redirects, messages } = await site('timezone: America/New_York', {
    [file]: post('Late', 'date: 2024-04-04 23:30:00 -0500'),
    '_posts/2024-04-06-plain.md': post('Plain', 'date: 2024-04-06'),
    '_posts/2024-04-07-iso.md': post('Iso', 'date: 2024-04-07T01:00:00Z'),
    '_posts/2024-04-08-off.md': post('Off', 'date: 2024-04-08 23:30:00 -0500\npublished: false'),
  });
  expect(addresses[`docs/${file}`]).toBe('2024/04/05/late.html');
  expect(addresses['docs/_posts/2024-04-06-plain.md']).toBe('2024/04/06/plain.html');
  expect(redirects).toMatchObject({
    '2024/04/04/late.html': '2024/04/05/late.html',
    '2024/04/07/iso.html': '2024/04/06/iso.html',
  });
  expect([Object.keys(redirects).filter((from) => from.includes('off')), messages]).toEqual([[], []]);
});
