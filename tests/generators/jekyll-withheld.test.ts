import { expect, test } from 'vitest';
import { timeOf } from '../../src/generators/jekyll/dates.ts';
import { docs, page, plan } from '../support/plan.ts';

const front = (yaml = '') => `---\n${yaml}\n---\nText\n`;
const site = (config, files, raw = {}) => plan(docs({ '_config.yml': config, 'index.md': '# Home', ...files }), raw);
const pagesOf = ({ addresses }) =>
  Object.keys(addresses)
    .map((file) => file.slice('docs/'.length))
    .filter((file) => file !== 'index.md')
    .sort();
const NOTES = 'collections:\n  notes: {output: true}\n';
const MIXED = {
  '_posts/2001-02-03-past.md': front(),
  '_posts/2002-02-03-newer.md': front(),
  '_posts/2001-02-03-moved.md': front('date: 2999-01-01'),
  '_posts/2999-02-03-soon.md': front(),
  '_posts/undated.md': front(),
  '_drafts/idea.md': front(),
  '_notes/2999-01-01-named.md': front(),
  'dated-page.md': front('date: 2999-01-01'),
  'off.md': front('published: false'),
};
const DUE = ['_posts/2001-02-03-past.md', '_posts/2002-02-03-newer.md', 'dated-page.md'];
const FUTURE = ['_notes/2999-01-01-named.md', '_posts/2001-02-03-moved.md', '_posts/2999-02-03-soon.md'];

test.each([
  ['', {}, DUE],
  ['future: true', {}, [...DUE, ...FUTURE]],
  ['unpublished: true', {}, [...DUE, 'off.md']],
  ['show_drafts: true', {}, [...DUE, '_drafts/idea.md']],
  ['limit_posts: 1', {}, DUE.slice(1)],
  ['time: 2001-12-01', {}, [DUE[0], DUE[2]]],
  ['', { drafts: 'true' }, [...DUE, ...FUTURE, 'off.md']],
])('with "%s" and %j, dates and "published" pick the pages', async (config, raw, expected) => {
  expect(pagesOf(await site(NOTES + config, MIXED, raw))).toEqual(expected.toSorted());
});

test.each([
  ['2030-07-01', undefined, '2030-07-01T00:00'],
  ['30-7-1', 'America/New_York', '2030-07-01T04:00'],
  ['2030-01-01 09:30', 'Asia/Kolkata', '2030-01-01T04:00'],
  ['2030-01-01 09:30:00', 'Asia/Kolkata', '2030-01-01T09:30'],
  ['2030-01-01 09:30:00 -0230', 'Asia/Kolkata', '2030-01-01T12:00'],
  ['2030/01/01 1:00 pm PST', undefined, '2030-01-01T21:00'],
  ['March 3rd, 2030', 'Europe/Paris', '2030-03-02T23:00'],
  ['2030-01-01', 'No/Where', '2030-01-01T12:00'],
  ['2030-13-01', undefined, undefined],
])('%s in %s is %s', (written, zone, expected) => {
  expect(timeOf(written, zone)?.toISOString().slice(0, 16)).toBe(expected);
});

test('a date that cannot be read withholds its page, with a problem', async () => {
  const result = await site('', { '_posts/2001-02-03-a.md': front('title: A\ndate: after launch') });
  expect(pagesOf(result)).toEqual([]);
  expect(result.messages).toEqual([expect.stringMatching(/a\.md:3 withheld: The date "after launch"/)]);
});

test('defaults withhold pages and files, by the start of a path, a glob or a type', async () => {
  const off = (scope) => `  - {scope: {${scope}}, values: {published: false}}\n`;
  const result = await site(`defaults:\n${['path: staff', 'path: "v*/beta"', 'type: post'].map(off).join('')}`, {
    'staff/a.md': front(),
    'staff/b.md': front('published: true'),
    'staff/pay.csv': '1',
    'staffing.md': front(),
    'v1/beta/deep/a.md': front(),
    'v1/old/beta/a.md': front(),
    '_posts/2001-02-03-a.md': front(),
  });
  expect(pagesOf(result)).toEqual(['staff/b.md', 'v1/old/beta/a.md']);
  expect(result.published).toEqual([]);
});

test('front matter withholds any kind of file, and a template is not copied', async () => {
  const result = await site('', {
    'a.html': front('published: false'),
    'b.json': `\uFEFF${front('published: no').replaceAll('\n', '\r\n')}`,
    'c.txt': front('title: [\npublished: false\n  x: y'),
    'd.md': front('published:'),
    'e.xml': `${front()}{% comment %}x{% endcomment %}`,
    '_posts/photo.png': 'x',
    'kept.txt': 'x',
  });
  expect([pagesOf(result), result.published, result.messages]).toEqual([[], ['kept.txt'], []]);
});

test('"include" opens a folder, but not what is left out inside it', async () => {
  const names = ['_pages/a.md', '_pages/_b.md', '_pages/c.md', 'out/d.md'];
  const config = 'include: [_pages]\nexclude: [_pages/c.md]\ndestination: out';
  expect(pagesOf(await site(config, Object.fromEntries(names.map((name) => [name, front()]))))).toEqual([names[0]]);
});

test('in a collection, an underscore hides a file or a first folder, and no deeper one', async () => {
  const names = ['_notes/a/_b/c.md', '_notes/_a/c.md', '_notes/a/_c.md'];
  expect(pagesOf(await site(NOTES, Object.fromEntries(names.map((name) => [name, front()]))))).toEqual([names[0]]);
});

test('a configuration with a fault still withholds', async () => {
  const files = { 'a/x.md': front(), 'b.md': front() };
  expect(pagesOf(await site('title: a: b\nexclude:\n- a', files))).toEqual(['b.md']);
  const damaged = await site('title: T\nexclude: [c, a', files);
  expect(pagesOf(damaged)).toEqual(['b.md']);
  expect(damaged.messages).toContainEqual(expect.stringMatching(/:2 withheld: "exclude"/));
  expect(pagesOf(await site('defaults: [{values: {published: false}', files))).toEqual([]);
});

test('Liquid lists no withheld page', async () => {
  const list = '{% for p in site.documents %}{{ p.slug }} {% endfor %}{{ site.pages | map: "name" | join: " " }}';
  const { text } = await page(list, docs({ '_config.yml': NOTES, ...MIXED }));
  expect(text).toBe('past newer dated-page.md index.md page.md');
});

test.each([
  'A\n\n{::comment}\nSECRET {:/}\n\n```\nSECRET\n```\n{:/comment}\n\nB',
  'A {::comment}SECRET\nSECRET\nSECRET{:/} B',
  '> A\n> {::comment}\n> SECRET\n> {:/}\n\nB',
  'A {% comment %}SECRET{% endcomment %} B',
])('the comment in %j is nowhere', async (source) => {
  const { text, markdown, description, messages } = await page(source, docs({ '_config.yml': '' }));
  expect([text, messages]).toEqual(['A B', []]);
  expect(markdown + description).not.toContain('SECRET');
});

test('a comment in code is code, and later lines keep their numbers', async () => {
  const source = '`{::comment}` a {::comment}x\ny{:/} b\n\n[c](none.md)';
  const { text, messages } = await page(source, docs({ '_config.yml': '' }));
  expect(text).toBe('{::comment} a b c');
  expect(messages).toEqual([expect.stringContaining('page.md:4 broken-link')]);
});

test('a condition in Liquid that cannot be run is withheld', async () => {
  const source = 'A\n\n{% if site.x %}\n{% if y %}{% gem %}{% endif %}\n\nSECRET\n{% endif %}\n\nB';
  const { text, markdown, messages } = await page(source, docs({ '_config.yml': '' }));
  expect(text).toBe('A B');
  expect(markdown).not.toContain('SECRET');
  expect(messages).toContainEqual(expect.stringContaining('page.md:3 withheld'));
});

test('front matter and defaults set a visibility', async () => {
  const result = await site('defaults: [{scope: {path: old}, values: {sitemap: false}}]', {
    'a.md': front('search_exclude: true'),
    'b.md': front('robots: noindex, follow'),
    'old/c.md': front(),
    'old/d.md': front('sitemap: true'),
  });
  const visibilities = ['a', 'b', 'old/c', 'old/d'].map((id) => result.article(id).page.hints.visibility);
  expect(visibilities).toEqual(['unsearched', 'unlisted', 'unlisted', 'listed']);
});

test.each(['prety', 'Pretty'])('the permalink %s gets a suggestion', async (style) => {
  const { messages } = await site(`title: T\npermalink: ${style}`, {});
  expect(messages).toEqual([expect.stringMatching(/_config\.yml:2 metadata: .* Did you mean "pretty"\?$/)]);
});
