import { expect, test } from 'vitest';
import { docs, page, plan } from '../support/plan.ts';

const site = (config, files) => plan({ 'docs/.vitepress/config.ts': `export default ${config}`, ...docs(files) });
const render = (source) => page(source, { 'docs/.vitepress/config.ts': 'export default {}' });

test('pages keep their URLs, with or without cleanUrls', async () => {
  const files = { 'index.md': '# Home', 'guide/setUp.md': '# Set up' };
  expect((await site('{}', files)).addresses['docs/guide/setUp.md']).toBe('guide/setUp.html');
  const { addresses, redirects } = await site('{ cleanUrls: true }', files);
  expect([addresses['docs/guide/setUp.md'], redirects['guide/setup/index.html']]).toEqual([
    'guide/setUp',
    'guide/setUp',
  ]);
});

test.for(["{ 'en/:rest*': ':rest*' }", "(id) => id.startsWith('en/') ? id.slice(3) : id"])(
  'rewrites %s move a language to the root',
  async (rewrites) => {
    const { addresses, urls, sidebar, messages } = await site(
      `{ rewrites: ${rewrites}, locales: { root: { lang: 'en' }, de: { lang: 'de', themeConfig: { sidebar: [{ text: 'Eins', link: '/de/a' }] } } } }`,
      { 'en/index.md': '# Home\n\n[a](/a.md)', 'en/a.md': '# A', 'de/index.md': '# Start', 'de/a.md': '# Ä' },
    );
    expect(addresses).toMatchObject({ 'docs/en/index.md': '', 'docs/en/a.md': 'a.html', 'docs/de/a.md': 'de/a.html' });
    expect([urls('en')[0], sidebar('de'), messages]).toEqual(['/w/a.html', ['Eins'], []]);
  },
);

test('sidebars by path are tabs, named by nav', async () => {
  const sidebar =
    "{ '/api/': { base: '/api/', items: [{ text: 'Call', link: 'call' }] }, '/guide/': [{ text: 'Start', items: [{ text: 'One', link: '/guide/one' }] }] }";
  const nav = "[{ text: 'Learn', link: '/guide/one' }, { text: 'Chat', link: 'https://chat.example' }]";
  const result = await site(`{ themeConfig: { sidebar: ${sidebar}, nav: ${nav} } }`, {
    'index.md': '# Home',
    'guide/one.md': '# 1',
    'api/call.md': '# c',
  });
  expect(result.sidebar()).toEqual([{ Learn: [{ Start: ['One'] }] }, { API: ['Call'] }]);
  expect(result.navigation('').header).toMatchObject([{ label: 'Learn' }, { label: 'Chat' }]);
});

test('a sidebar that code makes is reported', async () => {
  const { messages } = await site('{ themeConfig: { sidebar: generate() } }', { 'index.md': '# Home' });
  expect(messages).toEqual([expect.stringMatching(/config.ts:1 metadata: .*themeConfig.sidebar/)]);
});

test('headings have both ids, and a badge is no part of either or of the title', async () => {
  const { anchors, headings, html, messages } = await render(
    '# T\n\n## 3 steps\n\n## Café.go <Badge type="warning" text="beta" />\n',
  );
  expect(anchors).toEqual(expect.arrayContaining(['_3-steps', '3-steps', 'cafe-go']));
  expect(headings.at(-1).text).toBe('Café.go');
  expect(html).toMatch(/data-badge="caution"[^>]*>beta</);
  expect(messages).toEqual([]);
});

test('a script does not show, and front matter is filled in', async () => {
  const { text, messages } = await render(
    '---\nwho: Ada\n---\n# T\n\n<script setup>\n\nconst a = 1\n</script>\n\nBy {{ $frontmatter.who }}.',
  );
  expect([text, messages]).toEqual(['By Ada.', []]);
});

test('VuePress has its URLs and sidebar', async () => {
  const { addresses, sidebar } = await plan(
    docs({
      '.vuepress/config.js': "module.exports = { themeConfig: { sidebar: { '/guide/': ['b', '', 'a'] } } }",
      'guide/README.md': '# Guide',
      'guide/a.md': '# A',
      'guide/b.md': '# B',
    }),
  );
  expect([addresses['docs/guide/a.md'], sidebar('guide')]).toEqual(['guide/a.html', ['B', 'Guide', 'A']]);
});
