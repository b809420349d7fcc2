import { expect, test } from 'vitest';
import { filesForModels } from '../../src/site/for-models.ts';
import { notebookFiles } from '../../src/site/notebook-files.ts';
import { searchDocuments } from '../../src/site/search-documents.ts';
import { docs, page, plan, urlsIn } from '../support/plan.ts';

const PIXELS = Buffer.from('pixels '.repeat(50)).toString('base64');

const prose = (text, more = {}) => ({ cell_type: 'markdown', source: text.split(/(?<=\n)/), ...more });
const code = (source, ...outputs) => ({ cell_type: 'code', source, outputs });
const result = (data) => ({ output_type: 'display_data', data });
const notebook = (...cells) =>
  JSON.stringify({ cells, metadata: { kernelspec: { language: 'julia' } }, nbformat: 4 }, undefined, 1);
const open = (json) => page(json, {}, {}, 'page.ipynb');
const lineOf = (json, text) => json.split('\n').findIndex((line) => line.includes(text)) + 1;

test('cells become prose, formulas and code in the language of the kernel', async () => {
  const math = 'Let $ x\\ $ be $5 or $10.\n\n\\begin{align}\na &= b \\\\\nc &= d\n\\end{align}';
  const { title, blocks, html, text, messages } = await open(notebook(prose('# Tides'), prose(math), code('f(1)')));
  expect({ title, messages }).toEqual({ title: 'Tides', messages: [] });
  expect(blocks).toMatchObject([{ code: 'f(1)', language: 'julia' }]);
  expect(html.match(/da-math[\w-]*/g)).toEqual(['da-math', 'da-math-block']);
  expect(text).toContain('$5 or $10');
});

test.each([
  [{ output_type: 'stream', name: 'stdout', text: ['10%\r', '100% <b>\n'] }, '<samp>100% &#x3C;b></samp>'],
  [{ output_type: 'error', traceback: ['\u001B[0;31mBad\u001B[0m: x'] }, '<span data-ansi="red">Bad</span>: x'],
  [result({ 'text/html': '<style>a{}</style><table><tr><td onclick="x()">1', 'text/plain': 'no' }), '<td>1</td>'],
  [result({ 'text/markdown': '**Done**' }), '<strong>Done</strong>'],
  [result({ 'text/latex': '$\\displaystyle x^2$', 'image/png': PIXELS }), 'class="katex"'],
  [result({ 'image/svg+xml': '<svg><script>x()</script></svg>' }), '<img src="data:image/svg+xml;base64,'],
  [result({ 'application/vnd.jupyter.widget-view+json': {}, 'text/plain': 'Slider(3)' }), 'Slider(3)'],
])('the output %j shows, with no script', async (output, expected) => {
  const { html, messages } = await open(notebook(code('f()', output)));
  expect(html).toContain(expected);
  expect(html).not.toMatch(/<script|<style|onclick/);
  expect(messages).toEqual([]);
});

test('problems name the line of the file', async () => {
  const chart = result({ 'text/html': '<div id="c"></div><script>draw()</script>' });
  const json = notebook(prose('$$a\nb$$\n\n[x](gone.md)\n{{< tip >}}\n![](attachment:lost.png)'), code('f()', chart));
  const places = async (text) => (await open(text)).site.problems.map(({ line, code: kind }) => [line, kind]);
  const expected = [
    [lineOf(json, 'gone.md'), 'broken-link'],
    [lineOf(json, 'tip'), 'unsupported'],
    [lineOf(json, 'lost.png'), 'notebook'],
    [lineOf(json, 'display_data') - 1, 'notebook'],
  ];
  expect(await places(json)).toEqual(expected);
  expect(await places(Buffer.from(`\uFEFF${json.replaceAll('\n', '\r\n')}`, 'utf16le'))).toEqual(expected);
  expect((await places(JSON.stringify(JSON.parse(json)))).map(([line]) => line)).toEqual([1, 1, 1, 1]);
});

test.each([
  ['{\n"cells": [\n<<<<<<< HEAD', 3],
  ['[]', 1],
  ['{"cells": [\n7]}', 2],
])('%j is a problem, and still a download', async (json, line) => {
  const { site, html } = await open(json);
  expect(site.problems).toMatchObject([{ code: 'notebook', file: 'docs/page.ipynb', line }]);
  expect(html).toContain('download="page.ipynb"');
});

test('images are files of the site, and their bytes are not in search or the text for models', async () => {
  const attached = prose('![Map](attachment:a%20b.png)', { attachments: { 'a b.png': { 'image/png': PIXELS } } });
  const drawn = code('f()', result({ 'image/png': `${PIXELS}\n` }), result({ 'image/svg+xml': '<svg></svg>' }));
  const { site } = await open(notebook(attached, drawn));
  const { files, fill } = notebookFiles(site);
  const [path, bytes] = files.find(([name]) => name.endsWith('.png'));
  const article = site.article('page');
  const [download, ...images] = urlsIn(fill(article.page, article.html));
  expect(bytes.toString('base64')).toBe(PIXELS);
  expect(images.slice(0, 2)).toEqual([`/w/${path}`, `/w/${path}`]);
  expect(files.map(([name]) => `/w/${name}`)).toContain(download);
  const full = new Map(filesForModels(site)).get('llms-full.txt');
  expect(full).toContain(`![Map](https://acme.github.io/w/${path})`);
  expect(full + [...searchDocuments(site.articles).values()].join('')).not.toContain('base64');
});

test('front matter, tags that remove, and a tag left open', async () => {
  const { title, text, html } = await open(
    notebook(
      { cell_type: 'raw', source: '---\ntitle: Given\n---' },
      { ...code('hidden()'), metadata: { tags: ['remove-cell'] } },
      prose('<div class="box">Open'),
      prose('After'),
    ),
  );
  expect({ title, text }).toEqual({ title: 'Given', text: 'page.ipynb Open After' });
  expect(html).toMatch(/<\/section>\s*<p>After/);
});

test('nbformat 3', async () => {
  const cells = [
    { cell_type: 'heading', level: 1, source: ['Old'] },
    { cell_type: 'code', language: 'python', input: ['1 + 1'], outputs: [{ output_type: 'pyout', text: ['2'] }] },
  ];
  const { title, blocks, html } = await open(JSON.stringify({ worksheets: [{ cells }], nbformat: 3 }));
  expect({ title, blocks }).toMatchObject({ title: 'Old', blocks: [{ code: '1 + 1', language: 'python' }] });
  expect(html).toContain('<samp>2</samp>');
});

test('links lead to the page, and Markdown pages keep their URLs', async () => {
  const json = notebook(prose('Text'));
  const notebooks = { 'a.ipynb': json, 'b.ipynb': json, 'c/index.ipynb': json };
  const site = await plan(docs({ 'index.md': '[a](a.ipynb)', 'b.md': 'B', 'c/README.md': 'C', ...notebooks }));
  expect(site.ids).toEqual({
    'docs/index.md': '',
    'docs/a.ipynb': 'a',
    'docs/b.md': 'b',
    'docs/c/README.md': 'c',
    'docs/c/index.ipynb': 'c/notebook',
  });
  expect({ urls: site.urls(''), messages: site.messages }).toEqual({ urls: ['/w/a/'], messages: [] });
});
