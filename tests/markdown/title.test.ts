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

const LOGO = '![Widget logo](https://ci.example/logo.svg)';
const BADGE = '[![CI](https://ci.example/b.svg)](https://ci.example)';

test.each([
  [`# ${LOGO}\n\nText`, 'Page', []],
  ['<h1><img alt="banner" src="https://ci.example/b.png"></h1>\n\nText', 'Page', []],
  [`# ${LOGO}\n\n## Tuning\n\n## Limits`, 'Tuning', ['Limits']],
  [`# ${LOGO}\n\n# Tuning`, 'Tuning', []],
  ['[← Back](index.md)\n\n### Tuning\n\n### Limits', 'Tuning', ['Limits']],
  ['Back to [the index](index.md)\n\n## Tuning', 'Tuning', []],
  ['[Docs](index.md) > Tuning\n\n# Tuning', 'Tuning', []],
  [`${BADGE}\n\n#### Tuning`, 'Tuning', []],
  ['## Page tuning\n\n### Limits', 'Page tuning', ['Limits']],
  ['## Tuning', 'Page', ['Tuning']],
  ['## Tuning\n\n## Limits', 'Page', ['Tuning', 'Limits']],
  [`${BADGE}\n\n## Installation\n\n## Usage`, 'Page', ['Installation', 'Usage']],
  ['[Back](index.md)\n\n## Table of contents', 'Page', ['Table of contents']],
  ['Some prose.\n\n## PAGE\n\n## Limits', 'PAGE', ['Limits']],
  ['---\ntitle: Tuning\n---\n## Tuning\n\n## Limits', 'Tuning', ['Limits']],
  ['# Widget - [Book](https://a.example) - [Chat](https://b.example)', 'Widget', []],
  ['# widgetd 8 01/30/2018', 'widgetd(8)', []],
])('%j has the title %j, and then the headings %j', async (source, title, headings) => {
  const found = await page(source);
  expect([found.title, found.headings.map(({ text }) => text)]).toEqual([title, headings]);
});

test("the first section below a README's logo is not its title", async () => {
  const { article } = await plan({ 'README.md': `${LOGO}\n\n## Why another one\n\n## Usage` });
  expect(article('').page.title).toBe('widget');
});

test('below a shared banner, a heading of any level is the title', async () => {
  const pages = ['# One', '## Two', '### Three'].map((text, index) => [`docs/p${index}.md`, `# Acme\n\n${text}`]);
  const { map } = await plan(Object.fromEntries(pages));
  expect(map.pages.filter(({ generated }) => !generated).map(({ title, parsed }) => [title, parsed.headings])).toEqual([
    ['One', []],
    ['Two', []],
    ['Three', []],
  ]);
});

test('a title taken from further down leaves its anchor there', async () => {
  expect((await page('Prose.\n\n## Page\n\nMore.')).html).toBe('<p>Prose.</p>\n<span id="page"></span>\n<p>More.</p>');
});

test('a back link is no description', async () => {
  expect((await page('Back to [the index](index.md)\n\n# T\n\nIt works.')).description).toBe('It works.');
});

test.each([
  `# ${LOGO}`,
  `# ${LOGO} Widget`,
  `# [${LOGO} Widget](https://widget.example)`,
  `# **${LOGO}** Widget`,
  `---\ntitle: Front\n---\n# ${LOGO}`,
  `---\ntitle: Widget\n---\n# Widget ${LOGO}`,
  '<h1><picture><img src="https://ci.example/logo.svg"></picture><br>Widget</h1>',
  '<a href="https://widget.example"><h1><img src="https://ci.example/logo.svg">Widget</h1></a>',
])('the image in %j stays on the page', async (source) => {
  expect((await page(source)).html.match(/<img [^>]*logo\.svg/g)).toHaveLength(1);
});

test('a lesser heading that many pages open with is no title, and stays', async () => {
  const { article } = await plan(
    Object.fromEntries([...'abc'].map((name) => [`docs/${name}.md`, '[Up](.)\n\n## Moving over'])),
  );
  expect([article('a').page.title, article('a').page.parsed.headings.length]).toEqual(['A', 1]);
});
