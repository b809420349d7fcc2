import { expect, test } from 'vitest';
import { planBlog, post } from '../support/blogs.ts';

const ROOT = 'https://acme.github.io/w/';

const site = (config, files = {}) =>
  planBlog({
    'hugo.toml': `title = "Kiln"\n${config}`,
    'content/_index.md': post('Home'),
    'content/guide/fire.md': post('Fire', 'date: 2020-01-01\ntags: [Heat]'),
    'content/blog/one.md': post('One', 'date: 2024-01-01T23:00:00-05:00\ntags: [Raw Clay]\nauthor: Ann'),
    'content/blog/two.md': post('Two', 'date: 2024-02-01\ntags: [raw clay]'),
    'content/blog/off.md': post('Off', 'date: 2024-03-01\ndraft: true\ntags: [secret]'),
    ...files,
  });

test('a section of posts and its terms have further pages, and docs show no dates', async () => {
  const { listed, body, redirects, messages } = await site('[pagination]\npagerSize = 1');
  expect(['blog/', 'blog/page/2/', 'tags/raw-clay/page/2/', 'tags/heat/', 'tags/'].map(listed)).toEqual([
    ['Two'],
    ['One'],
    ['One'],
    ['Fire'],
    ['Heat (1)', 'raw clay (2)'],
  ]);
  expect(redirects).toMatchObject({ 'blog/page/1/index.html': 'blog/', 'categories/index.html': '' });
  expect(body('blog/one/')).toMatch(/January 1, 2024.*Ann/);
  expect(body('guide/fire/')).not.toContain('<time');
  expect(messages).toEqual([]);
});

test('a section is a blog once the site says so', async () => {
  const { body } = await site('[params]\nmainSections = ["guide"]');
  expect(body('guide/fire/')).toContain('January 1, 2020');
});

test('the home page, sections and terms have feeds', async () => {
  const [one, two, fire] = ['blog/one/', 'blog/two/', 'guide/fire/'].map((url) => ROOT + url);
  expect((await site('[taxonomies]\ntag = "tags"')).entryIds).toEqual({
    'index.xml': [two, one, fire],
    'blog/index.xml': [two, one],
    'guide/index.xml': [fire],
    'tags/index.xml': [],
    'tags/heat/index.xml': [fire],
    'tags/raw-clay/index.xml': [two, one],
  });
});

test.each([
  ['disableKinds = ["RSS"]', {}],
  [
    'rssLimit = 1\ndisableKinds = ["taxonomy", "term"]\n[outputs]\nsection = ["html"]',
    { 'index.xml': [`${ROOT}blog/two/`] },
  ],
])('feeds follow %j', async (config, expected) => {
  expect((await site(config)).entryIds).toEqual(expected);
});

test('a section or term that is not rendered has no list and no feed', async () => {
  const hidden = post('Hidden', 'build: {render: never}');
  const { entryIds, listed } = await site('', {
    'content/blog/_index.md': hidden,
    'content/tags/heat/_index.md': hidden,
  });
  expect(Object.keys(entryIds).filter((url) => /blog|heat/.test(url))).toEqual([]);
  expect(listed('tags/heat/')).toBeUndefined();
});

test('a language lists only its own posts, under its own URLs', async () => {
  const { listed, entryIds } = await site('[permalinks]\ntags = "/topic/:slug/"\n[languages.en]\n[languages.de]', {
    'content/blog/one.de.md': post('Eins', 'date: 2024-01-01\ntags: [Ton]'),
  });
  expect([listed('de/blog/'), listed('de/topic/ton/')]).toEqual([['Eins'], ['Eins']]);
  expect(entryIds['de/index.xml']).toEqual([`${ROOT}de/blog/one/`]);
});
