import { expect, test } from 'vitest';
import { kebabCase } from '../../src/generators/docusaurus/tags.ts';
import { planBlog, post } from '../support/blogs.ts';

const site = (blog, files = {}, more = '') =>
  planBlog({
    'docusaurus.config.js': `export default { title: 'Kiln', url: 'https://kiln.example', baseUrl: '/k/', ${more}
      presets: [['classic', { blog: ${blog} }]] };`,
    'docs/intro.md': post('Intro', 'slug: /'),
    'blog/2024-01-05-one.md': post('One', 'tags: [RawClay, glaze]\nauthors: ann'),
    'blog/two.md': post(
      'Two',
      'date: 2024-02-01T10:00\ntags: [raw clay]\nauthors: [{name: Bo, url: "https://bo.example"}]',
    ),
    'blog/2024-03-01-three.md': post('Three', 'author: Cy'),
    'blog/2024-04-01-hidden.md': post('Hidden', 'unlisted: true\ntags: [secret]'),
    'blog/authors.yml': 'ann: {name: Ann Oak, page: true}',
    'blog/tags.yml': 'glaze: {permalink: /shiny}',
    ...files,
  });

test('a blog has its further pages, archive, tags and authors, and no unlisted post', async () => {
  const { listed, linksAt, body, messages } = await site('{ postsPerPage: 2 }');
  expect(listed('blog/')).toEqual(['Three', 'Two']);
  expect(listed('blog/page/2/')).toEqual(['One']);
  expect(listed('blog/archive/')).toEqual(['Three', 'Two', 'One']);
  expect(listed('blog/tags/')).toEqual(['Glaze (1)', 'raw clay (2)']);
  expect(listed('blog/tags/raw-clay/')).toEqual(['Two', 'One']);
  expect(listed('blog/authors/ann/')).toEqual(['One']);
  expect(linksAt('blog/2024/01/05/one/')).toEqual([
    '/w/blog/authors/ann/',
    '/w/blog/tags/raw-clay/',
    '/w/blog/tags/shiny/',
  ]);
  expect(body('blog/two/')).toContain('<a href="https://bo.example">Bo</a>');
  expect(body('blog/2024/03/01/three/')).toContain('Cy');
  expect(messages).toEqual([]);
});

test.each([
  ['{}', ['Three', 'Two', 'One']],
  ['{ blogSidebarCount: 2 }', ['Three', 'Two']],
  ["{ blogSidebarCount: 'ALL' }", ['Three', 'Two', 'One']],
  ['{ blogSidebarCount: 0 }', []],
])('the sidebar has the recent posts of %s', async (options, titles) => {
  const { sidebar } = await site(options);
  expect(JSON.stringify(sidebar()).match(/\b(One|Two|Three|Hidden)\b/g) ?? []).toEqual(titles);
});

test.each([
  ['', 'https://kiln.example/k/blog/2024/03/01/three'],
  ['trailingSlash: true,', 'https://kiln.example/k/blog/2024/03/01/three/'],
])('the ids of entries follow the configured address: %s', async (more, id) => {
  const { entryIds } = await site("{ feedOptions: { type: 'all', limit: 1 } }", {}, more);
  expect(entryIds).toEqual({ 'blog/rss.xml': [id], 'blog/atom.xml': [id], 'blog/feed.json': [id] });
});

test('the archive keeps the anchors of its years, and the tags those of their letters', async () => {
  const { articles } = await site('{}');
  const idsAt = (url) => articles.find(({ page }) => page.url === url).appendix.match(/(?<= id=")[^"]+/g);
  expect([idsAt('blog/archive/'), idsAt('blog/tags/')]).toEqual([['2024'], ['G', 'R']]);
});

test('feeds and the archive can be turned off, and code that makes entries is reported', async () => {
  const off = await site('{ feedOptions: { type: null }, archiveBasePath: null }');
  expect([off.feeds, off.listed('blog/archive/')]).toEqual([[], undefined]);
  const { messages } = await site('{ feedOptions: { createFeedItems: () => [] } }');
  expect(messages).toEqual([expect.stringMatching(/unsupported: "createFeedItems" is not run/)]);
});

test('each blog and language has its own lists and feeds, and docs have tag pages', async () => {
  const files = {
    'news/2024-05-01-open.md': post('Open'),
    'docs/fire.md': post('Fire', 'tags: [Heat]'),
    'i18n/de/docusaurus-plugin-content-blog-news/2024-05-01-open.md': post('Offen'),
  };
  const { listed, entryIds, messages } = await site(
    '{}',
    files,
    `i18n: { defaultLocale: 'en', locales: ['en', 'de'] },
     plugins: [['@docusaurus/plugin-content-blog', { id: 'news', path: 'news', routeBasePath: 'news' }]],`,
  );
  expect([listed('news/'), listed('de/news/'), listed('docs/tags/heat/')]).toEqual([['Open'], ['Offen'], ['Fire']]);
  expect(listed('de/blog/')).toEqual(['Three', 'Two', 'One']);
  expect(entryIds['de/news/rss.xml']).toEqual(['https://kiln.example/k/de/news/2024/05/01/open']);
  expect(messages).toEqual([]);
});

test.each([
  ['GitHubAPI v2.1', 'git-hub-api-v-2-1'],
  ["What's größer, 1st?", 'whats-grosser-1st'],
  ['API文档', 'api文档'],
  ['XMLParser', 'xml-parser'],
  ['Выпуск 陶器', 'выпуск-陶器'],
])('the tag %s is at %s', (tag, path) => {
  expect(kebabCase(tag)).toBe(path);
});
