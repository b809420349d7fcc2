import { expect, test } from 'vitest';
import { page, plan } from '../support/plan.ts';

test.each([
  ['# Hello `code` *there*', 'Hello code there'],
  ['Hello\n=====', 'Hello'],
  ['<h1 align="center">\nHello\n</h1>', 'Hello'],
  ['<div align="center">\n\n# Hello\n\n</div>', 'Hello'],
  ['\n\n<!-- note -->\n[![CI](https://ci.example/b.svg)](https://ci.example)\n\n# Hello', 'Hello'],
  ['# ![Hello](https://ci.example/logo.svg)', 'Hello'],
  ['---\ntitle: Front\n---\n# Body', 'Front'],
  ['---\ntitle: 1.10\n---', '1.10'],
  ['```sh\n# comment\n```', 'Page'],
  ['Prose first.\n\n# Later', 'Page'],
  ['', 'Page'],
])('%j has the title %j', async (source, title) => {
  expect((await page(source)).title).toBe(title);
});

test('the title leaves the body, and its anchor stays', async () => {
  expect((await page('---\ntitle: Hello\n---\n# Hello\nText')).html).toBe(
    '<span id="hello" class="da-title-anchor"></span>\n<p>Text</p>',
  );
});

test('a heading that differs from the title is kept, below it', async () => {
  expect((await page('---\ntitle: Front\n---\n# Body\n## Part')).html).toBe(
    '<h2 id="body">Body</h2>\n<h2 id="part">Part</h2>',
  );
});

test('badges in the title stay on the page', async () => {
  expect((await page('# Hi [![CI](https://ci.example/b.svg)](https://ci.example)')).urls).toEqual([
    'https://ci.example',
    'https://ci.example/b.svg',
  ]);
});

test('sections that are all H1 reach the table of contents', async () => {
  expect((await page('# Title\n# One\n## Sub')).headings).toEqual([
    { depth: 2, slug: 'one', text: 'One' },
    { depth: 3, slug: 'sub', text: 'Sub' },
  ]);
});

test('the description is the first paragraph of prose', async () => {
  expect(
    (await page('# T\n\n[a](https://a.example) | [b](https://b.example)\n\nIt *really*\nworks.\n\nMore.')).description,
  ).toBe('It really works.');
  expect((await page('word '.repeat(100))).description).toMatch(/^(word ){30,}word…$/);
});

test('a title from a file name reads well', async () => {
  const { map } = await plan({ 'docs/index.md': '', 'docs/getting_started.md': '', 'docs/http-api.md': '' });
  expect(map.pages.map(({ title }) => title)).toEqual(['widget', 'Getting started', 'HTTP API']);
});
