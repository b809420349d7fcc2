// The generators whose sites are apps: their navigation, URLs and redirects.
import { expect, test } from 'vitest';
import { plan, shapeOf } from '../support/plan.ts';

test('Nextra follows _meta', async () => {
  const { sidebar, navigation, addresses, redirects, messages } = await plan({
    'next.config.mjs':
      "import nextra from 'nextra'; const withNextra = nextra({}); export default withNextra({ redirects: () => [{ source: '/old/:name', destination: '/guide/:name' }] })",
    'pages/_meta.js':
      "export default { index: 'Start', '--': { type: 'separator', title: 'Learn' }, guide: 'The guide', secret: { display: 'hidden' }, about: { type: 'page' } }",
    'pages/index.mdx': '# Home',
    'pages/about.mdx': '# About',
    'pages/secret.mdx': '# Secret',
    'pages/guide/_meta.json': '{ "z": "Last first" }',
    'pages/guide/a.mdx': '# A',
    'pages/guide/z.mdx': '# Z',
    'pages/shop.tsx': '',
  });
  expect(sidebar()).toEqual(['Start', { Learn: [{ 'The guide': ['Last first', 'A'] }] }]);
  expect(navigation('').header).toMatchObject([{ label: 'About' }]);
  expect([addresses['pages/secret.mdx'], redirects['old/a/index.html']]).toEqual(['secret/', 'guide/a/']);
  expect(messages).toEqual([expect.stringContaining('pages/shop.tsx:1 unsupported: This React page')]);
});

test('Fumadocs follows meta.json, and its components need no import', async () => {
  const { sidebar, addresses, article, messages } = await plan({
    'source.config.ts':
      "import { defineDocs } from 'fumadocs-mdx/config'; export const docs = defineDocs({ dir: 'content/docs' });",
    'lib/source.ts': "export const source = loader({ baseUrl: '/manual' });",
    'content/docs/meta.json': '{ "pages": ["z", "---More---", "...", "!hidden", "[Chat](https://chat.example)"] }',
    'content/docs/z.mdx': '---\ntitle: Z\n---\n\n<Callout type="warn" title="Mind">Text [a](/manual/a#own)</Callout>',
    'content/docs/hidden.mdx': '# Hidden',
    'content/docs/(group)/a.mdx': '# A\n\n## Part [#own]',
  });
  expect(sidebar('z')).toEqual(['Z', { More: [{ Group: ['A'] }, 'Chat'] }]);
  expect(addresses['content/docs/(group)/a.mdx']).toBe('manual/a/');
  expect([shapeOf(article('z').html), messages]).toEqual(['caution(Mind: Text a)', []]);
});

test('Mintlify follows docs.json, and withholds snippets', async () => {
  const tabs = [
    { tab: 'Guides', groups: [{ group: 'Start', pages: ['intro', 'setUp'] }] },
    { tab: 'API', pages: ['api/call'] },
  ];
  const { sidebar, addresses, redirects, article, messages } = await plan({
    'docs/docs.json': JSON.stringify({
      $schema: 'https://mintlify.com/docs.json',
      navigation: { tabs },
      redirects: [{ source: '/old', destination: '/setUp' }],
    }),
    'docs/intro.mdx':
      '---\ntitle: Introduction\nsidebarTitle: Intro\n---\n\n<Tip>Text</Tip>\n\n<Update label="1.2">New</Update>',
    'docs/setUp.mdx': '# Set up',
    'docs/api/call.mdx': '# Call',
    'docs/snippets/part.mdx': 'Part',
  });
  expect(sidebar('intro')).toEqual([{ Guides: [{ Start: ['Intro', 'Set up'] }] }, { API: ['Call'] }]);
  expect(Object.values(addresses).sort()).toEqual(['api/call/', 'intro/', 'setUp/']);
  expect(redirects).toMatchObject({ 'index.html': 'intro/', 'old/index.html': 'setUp/' });
  expect([shapeOf(article('intro').html), messages]).toEqual(['tip(Tip: Text) 1.2 New', []]);
});

test('Starlight follows the sidebar and redirects of astro.config', async () => {
  const options =
    "{ sidebar: [{ label: 'Start', items: ['b', { label: 'One', slug: 'v12' }] }, { label: 'More', autogenerate: { directory: 'more' } }] }";
  const { sidebar, addresses, redirects, messages } = await plan({
    'astro.config.mjs': `import starlight from '@astrojs/starlight'; export default { redirects: { '/old': '/b' }, integrations: [starlight(${options})] }`,
    'src/content/docs/b.md': '# B',
    'src/content/docs/v1.2.md': '# V',
    'src/content/docs/more/c.md': '# C',
  });
  expect(sidebar('b')).toEqual([{ Start: ['B', 'One'] }, { More: ['C'] }]);
  expect([addresses['src/content/docs/v1.2.md'], redirects['old/index.html'], messages]).toEqual(['v12/', 'b/', []]);
});
