import { describe, expect, test } from 'vitest';
import { LIMITS, sizeWarning } from '../../src/report/limits.ts';
import { docs, page, plan } from '../support/plan.ts';
import { makeFolder, PROJECT, read } from '../support/repo.ts';
import { runCli } from '../support/run.ts';

const repeat = (times, text) => Array.from({ length: times }, (_, index) => text(index)).join('');
const chain = (files, times) =>
  Object.fromEntries(
    Array.from({ length: files }, (_, index) => [`_${index}.txt`, `{{#include _${index + 1}.txt}}\n\n`.repeat(times)]),
  );

describe('past a limit, the file is named', () => {
  test.each([
    ['size', { 'p.md': 'a'.repeat(LIMITS.pageBytes + 1) }, 'docs/p.md holds more than 10.0 MB'],
    [
      'size with includes',
      { 'p.md': '```txt file=a.txt\n```\n'.repeat(11), 'a.txt': 'a'.repeat(1e6) },
      'docs/p.md holds more than 10.0 MB',
    ],
    ['folders', { [`${'d/'.repeat(33)}p.md`]: '' }, 'is more than 32 folders deep'],
    ['quotes', { 'p.md': `${'> '.repeat(50_000)}a` }, 'docs/p.md nests more than 100 levels'],
    ['elements', { 'p.md': '<div>'.repeat(20_000) }, 'docs/p.md nests more than 100 levels'],
    ['containers', { 'p.md': ':::tip\n'.repeat(5000) }, 'docs/p.md nests more than 100 levels'],
    ['include depth', { 'p.md': '{{#include _0.txt}}', ...chain(20, 1) }, 'docs/p.md nests includes more than 16'],
    [
      'includes that multiply',
      { 'p.md': '{{#include _0.txt}}', ...chain(12, 10), '_12.txt': 'a' },
      'docs/p.md includes other files more than 5000 times',
    ],
  ])('%s', async (_, files, message) => {
    const { code, log } = await runCli(['check', makeFolder(docs(files))]);
    expect([code, log]).toEqual([1, expect.stringContaining(message)]);
    expect(log.trim().split('\n')).toHaveLength(1);
  });

  test('pages', async () => {
    const files = Object.fromEntries(Array.from({ length: LIMITS.pages + 1 }, (_, index) => [`${index}.md`, '']));
    await expect(plan(docs(files))).rejects.toThrow(/^docs\/\d+\.md takes the docs past 20000 pages/);
  });

  test('unless it is excluded', async () => {
    expect((await plan(docs({ 'a.md': '', [`${'d/'.repeat(40)}p.md`]: '' }), { exclude: 'd' })).ids).toEqual({
      'docs/a.md': 'a',
    });
  });
});

describe('below the limits, all of a page is kept', () => {
  test.each([
    ['5 MB', repeat(5000, (index) => `## H${index}\n\n${'Some words here. '.repeat(60)}\n\n`), /<h2 /g, 5000],
    ['10,000 rows', `| a | b |\n|-|-|\n${repeat(10_000, (index) => `| ${index} | *x* |\n`)}`, /<tr>/g, 10_001],
    ['10,000 links', repeat(10_000, (index) => `[${index}](index.md#home)\n`), /href="\/w\/#home"/g, 10_000],
    ['100 levels', `${'> - '.repeat(50)}a`, /<blockquote>|<ul>/g, 100],
  ])('%s', async (_, source, pattern, times) => {
    const site = await plan(docs({ 'index.md': '# Home', 'p.md': source }));
    expect([site.article('p').html.match(pattern).length, site.messages]).toEqual([times, []]);
  });

  test.each([
    ['bomb', `a0: &a0 [x]\n${repeat(30, (index) => `a${index + 1}: &a${index + 1} [${`*a${index},`.repeat(9)}]\n`)}`],
    ['cycle', 'tags: &a [*a]\nhero: &b { image: *b }\n'],
  ])('with a YAML alias %s', async (_, yaml) => {
    const { text, messages } = await page(`---\n${yaml}---\nBody {1 + 1}`, {}, {}, 'page.mdx');
    expect([text, messages]).toEqual(['Body', [expect.stringContaining('front-matter')]]);
  });
});

test('a site over 1 GB gets a warning with its largest files', () => {
  expect(
    sizeWarning([
      ['a.html', 5e3],
      ['film.mp4', 9e8],
    ]),
  ).toBeUndefined();
  expect(
    sizeWarning([
      ['a.html', 5e3],
      ['film.mp4', 9e8],
      ['talk.mp4', 2e8],
    ]),
  ).toMatch(/1\.10 GB.*film\.mp4 \(900\.0 MB\), talk\.mp4 \(200\.0 MB\), a\.html/);
});

test('the docs state every limit', () => {
  const stated = read(PROJECT, 'docs/reference/limits.md').replaceAll(',', '');
  const { pageBytes, siteBytes, ...counts } = LIMITS;
  for (const value of [`${pageBytes / 1e6} MB`, `${siteBytes / 1e9} GB`, ...Object.values(counts)])
    expect(stated).toContain(`| ${value} `);
});
