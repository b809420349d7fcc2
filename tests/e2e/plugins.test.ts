import { expect, test } from 'vitest';
import { visit } from '../support/browser.ts';
import { docs } from '../support/plan.ts';
import { makeCache, makeFolder, PNG, read } from '../support/repo.ts';
import { build } from '../support/run.ts';

const PAGES = docs({
  'index.md': '# Home',
  'guide/start.md': '# Start\n\nThe first paragraph.\n\n```js\nlet a;\n```',
  'reference/options.md': '# Options',
});
const withPlugins = (plugins, files = {}) => {
  const repo = makeFolder({ ...PAGES, ...files, 'c.json': JSON.stringify({ plugins }) });
  return build(repo, ['--config', 'c.json', '--site', 'https://a.example']);
};
const sidebarOf = async (site, url) =>
  (await (await visit(site, url)).locator('nav.sidebar a:visible').allInnerTexts()).map((text) => text.trim());

test('Nova gets its peer dependencies', async () => {
  const { site } = await build(makeFolder(PAGES), ['--theme', 'starlight-theme-nova@0.11.11']);
  const tab = await visit(site, '/guide/start/');
  expect(await tab.locator('header astro-theme-toggle').count()).toBe(1);
});

test('Black shows "Copy page" and the first paragraph once', async () => {
  const { site } = await build(makeFolder(PAGES), ['--theme', 'starlight-theme-black@0.7.1']);
  const tab = await visit(site, '/guide/start/');
  expect((await tab.innerText('main')).match(/Copy page|The first paragraph/g)).toEqual([
    'Copy page',
    'The first paragraph',
  ]);
  expect(await tab.getAttribute('meta[name=description]', 'content')).toBe('The first paragraph.');
});

test('the blog reads its own front matter, and takes the place of the page that we made', async () => {
  const { site, log } = await withPlugins(
    ['starlight-blog@0.30.0'],
    docs({
      'blog/2025/old.md': '---\ndate: 2025-01-02\n---\n# Old\n\n```js\nlet b;\n```',
      'blog/new.md': '---\ndate: 2026-01-02\ntags: [news]\ncover: { alt: A dot, image: ./dot.png }\n---\n# New',
      'blog/dot.png': PNG,
    }),
  );
  const tab = await visit(site, '/blog/');
  expect(await tab.locator('article h2').allInnerTexts()).toEqual(['New', 'Old']);
  expect(await tab.locator('img.sl-blog-cover-image').evaluate((image) => image.naturalWidth)).toBe(1);
  expect(await tab.locator('article .expressive-code').count()).toBe(1);
  expect(read(site, 'blog/tags/news/index.html')).toContain('New');
  expect(log).toContain('"starlight-blog" adds Markdown transforms');
});

test('topics take two arguments and replace the sidebar', async () => {
  const topics = [
    { label: 'Guides', link: '/guide/start/', items: [{ autogenerate: { directory: 'guide' } }] },
    { label: 'Reference', link: '/reference/options/', items: ['reference/options'] },
  ];
  const { site } = await withPlugins(
    [{ package: 'starlight-sidebar-topics@0.8.0', arguments: [topics, { exclude: ['/'] }] }],
    docs({
      'guide/tour.mdx': 'import { Card } from \'@astrojs/starlight/components\';\n\n# Tour\n\n<Card title="A">B</Card>',
    }),
  );
  expect(await sidebarOf(site, '/guide/start/')).toEqual(['Guides', 'Reference', 'Start', 'Tour']);
});

test("OpenAPI's pages join the sidebar, and plugins that cannot work are refused by name", async () => {
  const refused = ['starlight-heading-badges', 'starlight-image-zoom', 'starlight-links-validator'];
  const spec = {
    openapi: '3.1.0',
    info: { title: 'Pets', version: '1' },
    paths: {
      '/pets': { get: { operationId: 'list', summary: 'List pets', responses: { 200: { description: 'OK' } } } },
    },
  };
  const { site, log } = await withPlugins(
    [{ package: 'starlight-openapi@0.27.0', options: [{ base: 'api', schema: './spec.json' }] }, ...refused],
    { 'spec.json': JSON.stringify(spec) },
  );
  expect(await sidebarOf(site, '/api/operations/list/')).toEqual(expect.arrayContaining(['Home', 'List pets']));
  expect(log.match(/(?<=^warning: ")[\w-]+(?=" is left out)/gm)).toEqual(refused);
});

test("a plugin's warnings are shown, by a warm build too", async () => {
  const plugin = `export default () => ({ name: 'p', hooks: { 'config:setup'({ logger, addIntegration }) {
    logger.warn('Mind the gap.');
    addIntegration({ name: 'i', hooks: { 'astro:config:setup': ({ updateConfig }) => void updateConfig({ markdown: { remarkPlugins: [() => {}] } }) } });
  } } });`;
  const repo = makeFolder({ ...PAGES, 'p.mjs': plugin, 'c.json': '{"plugins":["./p.mjs"]}' });
  const cache = makeCache();
  for (const expected of ['Astro', 'Astro does not start']) {
    const { log } = await build(repo, ['--config', 'c.json'], { cache });
    expect(log).toContain(expected);
    expect(log.match(/^warning: .*/gm)).toEqual([
      'warning: ./p.mjs: Mind the gap.',
      expect.stringContaining('"./p.mjs" adds Markdown transforms'),
    ]);
  }
});
