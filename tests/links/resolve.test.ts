import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { page, plan } from '../support/plan.ts';
import { makeFolder, PNG } from '../support/repo.ts';

const FILES = {
  'README.md': '# Read me',
  LICENSE: '',
  'src/x.go': '',
  'api/server.go': '',
  'examples/a.js': '',
  'art/a b.png': PNG,
  '.github/banner.png': PNG,
  'art/clip.mp4': '',
  'docs/b.md':
    '# B\n## 3. Steps\n## Ready 🚀\n## Usage\n## Usage\n## 指南\n## :tada: Done\n## Vec<T> type\n<a name="Old"></a>',
  'docs/a b.md': '',
  'docs/c#.md': '',
  'docs/50%.md': '',
  'docs/cafe\u0301.md': '',
  'docs/api.md': '',
  'docs/x/README.md': '',
  'docs/hidden.md': '',
  'docs/paper.pdf': '',
};
const GITHUB = 'https://github.com/acme/widget';
const link = (url, raw = {}) => page(`[text](${url})`, FILES, { exclude: 'hidden.md', ...raw });

test.each([
  ...['b.md', './b', 'b.html', '/docs/b.md', '/b', '/w/b/', '../b/', '../docs/b.md'].map((url) => [url, '/w/b/']),
  ...['x', 'x/', '../x/', 'x/README.md', 'x/index.html'].map((url) => [url, '/w/x/']),
  ['b.md?a=1&b=2#usage', '/w/b/?a=1&b=2#usage'],
  ['a%20b.md', '/w/a-b/'],
  ['<a b.md>', '/w/a-b/'],
  ['c%23.md', '/w/c-sharp/'],
  ['c#.md', '/w/c-sharp/'],
  ['50%.md', '/w/50-percent/'],
  ['caf\u00e9.md', '/w/caf%C3%A9/'],
  ['/api', '/w/api/'],
  ['/', '/w/'],
  ['?tab=2', '?tab=2'],
  ['paper.pdf#page=2', '/w/paper.pdf#page=2'],
  ['../art/a%20b.png', '/w/_assets/art/a%20b.png'],
  ['../src/x.go#L10', `${GITHUB}/blob/main/src/x.go#L10`],
  ['../LICENSE', `${GITHUB}/blob/main/LICENSE`],
  ['../examples/', `${GITHUB}/tree/main/examples`],
  ['../README.md', `${GITHUB}/blob/main/README.md`],
  ['hidden.md', `${GITHUB}/blob/main/docs/hidden.md`],
  ['b.md?plain=1#L3', `${GITHUB}/blob/main/docs/b.md?plain=1#L3`],
  ['../../../issues/new?title=a', `${GITHUB}/issues/new?title=a`],
  ['../../issues', `${GITHUB}/issues`],
  ['../../../../other', 'https://github.com/acme/other'],
  ['mailto:a@example.com', 'mailto:a@example.com'],
  ...['3-steps', 'ready-', 'usage-1', 'tada-done', 'vec-type', 'Old', 'b'].map((anchor) => [
    `b.md#${anchor}`,
    `/w/b/#${anchor}`,
  ]),
  ['b.md#指南', '/w/b/#%E6%8C%87%E5%8D%97'],
  ['b.md#user-content-usage', '/w/b/#usage'],
  ['b.md#USAGE', '/w/b/#usage'],
  ['b.md#old', '/w/b/#Old'],
  ['b.md#readme', '/w/b/#_top'],
])('%s leads to %s', async (written, href) => {
  const { urls, messages } = await link(written);
  expect({ urls, messages }).toEqual({ urls: [href], messages: [] });
});

test('the README is the home page when it is published', async () => {
  expect((await link('../README.md#read-me', { readme: 'true' })).urls).toEqual(['/w/#read-me']);
});

test('references, raw HTML and front matter are rewritten, and code is not', async () => {
  const source = [
    '---\nhero:\n  image: { file: ../.github/banner.png }\n  actions: [{ text: Go, link: b.md }]\n---',
    '[a][ref] ![b][pic] `[c](b.md)`\n\n[ref]: b.md\n[pic]: ../.github/banner.png\n[//]: nowhere.md',
    `<a href='b.md'>d</a> <img srcset="../art/a%20b.png 1x, /.github/banner.png 2x">`,
    '<video src=../art/clip.mp4 poster="../art/a b.png"></video>',
    '```\n[e](b.md) <a href="b.md">\n```',
  ].join('\n\n');
  const { urls, data, text, messages, site } = await page(source, FILES);
  const [banner, spaced] = ['/w/_assets/_github/banner.png', '/w/_assets/art/a%20b.png'];
  expect(urls).toEqual([
    '/w/b/',
    banner,
    '/w/b/',
    `${spaced} 1x, ${banner} 2x`,
    '/w/_assets/art/clip.mp4',
    spaced,
    'b.md',
  ]);
  expect(text).toContain('[c](b.md)');
  expect(data.hero).toMatchObject({ image: { html: expect.stringContaining(banner) }, actions: [{ link: '/w/b/' }] });
  expect(site.published).toEqual([
    '_assets/_github/banner.png',
    '_assets/art/a b.png',
    '_assets/art/clip.mp4',
    'paper.pdf',
  ]);
  expect(messages).toEqual([]);
});

test('problems have a line and the nearest match', async () => {
  const source =
    '---\ntitle: T\n---\n[a](apo.md)\n[b](b.md#usag)\n\n<p>\n<img src="../art/a-b.png">\n</p>\n\n[c](B.md) [d][d]\n\n[d]: #gone';
  const { messages, urls } = await page(source, FILES);
  expect(messages).toEqual([
    'docs/page.md:4 broken-link: "apo.md" does not exist. Did you mean "api.md"?',
    'docs/page.md:5 broken-anchor: "#usag" is not an anchor of docs/b.md. Did you mean "#usage"?',
    'docs/page.md:8 missing-image: "../art/a-b.png" does not exist. Did you mean "../art/a b.png"?',
    'docs/page.md:11 letter-case: "B.md" differs in letter case from "b.md", and is broken on github.com.',
    'docs/page.md:13 broken-anchor: "#gone" is not an anchor of this page.',
  ]);
  expect(urls).toContain('/w/b/');
});

test('a link can be exempted three ways', async () => {
  const source =
    '[a](?./later/x.html) [b](?b.md#gone) <a href="/other" data-no-link-check>c</a> [d](../coverage/a/index.html) [e](nope.md)';
  const { urls, messages } = await page(source, FILES, { ignore_links: 'coverage/**' });
  expect(urls).toEqual(['./later/x.html', '/w/b/#gone', '/other', '../coverage/a/index.html', 'nope.md']);
  expect(messages).toEqual([expect.stringContaining('"nope.md" does not exist')]);
});

describe('files of the docs folder', () => {
  test('are published, linked or not, unless they are hidden, metadata, excluded or in the way of a page', async () => {
    const names = [
      'a.md',
      'a',
      'data/x.csv',
      '.well-known/security.txt',
      '.secret',
      'node_modules/x.js',
      '_section.json',
      'index.html',
      'big.zip',
    ];
    const site = await plan(
      Object.fromEntries(names.map((name) => [`docs/${name}`, name.endsWith('json') ? '{}' : ''])),
      { exclude: '*.zip' },
    );
    expect(site.published).toEqual(['.well-known/security.txt', 'data/x.csv']);
  });

  test('do not include source code when the folder is the whole repository', async () => {
    expect((await plan({ 'a.md': '', 'src/x.go': '', 'a.pdf': '' }, { docs: '.' })).published).toEqual(['a.pdf']);
  });
});

test.skipIf(process.platform === 'win32')('a page that is a symbolic link has the links of the real file', async () => {
  const repo = makeFolder({ 'README.md': '[a](docs/a.md) [b](LICENSE)', 'docs/a.md': '', LICENSE: '' });
  symlinkSync('../README.md', `${repo}/docs/index.md`);
  const { urls, messages } = await plan(repo);
  expect([urls(''), messages]).toEqual([['/w/a/', `${GITHUB}/blob/main/LICENSE`], []]);
});

test('a link to "x/index" reaches the page that is served from x/index.html', async () => {
  const site = await plan({
    'docusaurus.config.js': "export default { presets: ['classic'], trailingSlash: false };",
    'docs/a.md': '[Rows](/docs/rows/index)',
    'docs/rows/00-index.md': '# Rows',
  });
  expect([site.messages, site.urls('a')]).toEqual([[], [expect.stringMatching(/^\/w\/docs\/rows/)]]);
});
