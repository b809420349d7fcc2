import { expect, test } from 'vitest';
import { docs, plan } from '../support/plan.ts';

const redirectsOf = ({ map }) => Object.fromEntries([...map.redirects].map(([file, page]) => [file, page.id]));

test('any file name becomes a page', async () => {
  const ids = {
    'c.md': 'c',
    'c++.md': 'c-plus-plus',
    'c#.md': 'c-sharp',
    '50%.md': '50-percent',
    'a b.md': 'a-b',
    '指南.md': '指南',
    'X.MD': 'x',
    'y.markdown': 'y',
    'v1.2.md': 'v1.2',
    '_under.md': '_under',
    'Guide/README.md': 'guide',
    'index/a.md': 'index-page/a',
    'pagefind.md': 'pagefind-page',
  };
  const site = await plan(docs(Object.fromEntries(Object.keys(ids).map((name) => [name, '']))));
  expect(site.ids).toEqual(docs(ids));
  expect(site.messages).toEqual([]);
});

test('two files that want one URL both stay, and neither takes the URL of a third', async () => {
  const site = await plan(docs({ 'a b.md': '', 'a-b.md': '', 'a-b-2.md': '', 'x/README.md': '', 'x/index.md': '' }));
  expect(site.ids).toEqual(
    docs({ 'a b.md': 'a-b-3', 'a-b.md': 'a-b', 'a-b-2.md': 'a-b-2', 'x/README.md': 'x/readme', 'x/index.md': 'x' }),
  );
  expect(site.messages[0]).toBe(
    'docs/a b.md:1 url-collision: docs/a b.md and docs/a-b.md both want the URL /a-b. This page is published at /a-b-3. Rename one, or set "slug".',
  );
  expect(site.messages).toHaveLength(2);
});

test('slug is obeyed, and cannot leave the site', async () => {
  const site = await plan(
    docs({ 'a.md': '---\nslug: /custom/path/\n---', 'b.md': '---\nslug: ../../up\n---', 'c.md': '[a](a.md)' }),
  );
  expect(site.ids).toEqual(docs({ 'a.md': 'custom/path', 'b.md': 'up', 'c.md': 'c' }));
  expect(site.urls('c')).toEqual(['/w/custom/path/']);
});

test("redirects come from front matter and from Starlight's own URLs", async () => {
  const front = '---\nredirect_from: [/old/, /w/older.html]\naliases: [/b, ../../../up]\n---';
  const site = await plan(docs({ 'index.md': '', 'a.md': front, 'b.md': '', 'v1.2.md': '', 'x/README.md': '' }));
  expect(redirectsOf(site)).toEqual({
    'old/index.html': 'a',
    'older.html': 'a',
    'v12/index.html': 'v1.2',
    'x/readme/index.html': 'x',
  });
  expect(site.problems.map(({ code, line }) => `${line} ${code}`)).toEqual(['3 url-collision', '3 front-matter']);
});

test('an H1 that many pages share is a banner, and the title is the heading below it', async () => {
  const banner = '<h1 align="center">Acme</h1>\n\n';
  const { map } = await plan(
    docs({
      'index.md': '# Home',
      'a.md': `${banner}## Hooks`,
      'b.md': `${banner}## Routes`,
      'errors.md': `${banner}Text`,
    }),
  );
  expect(map.pages.map(({ title }) => title)).toEqual(['Home', 'Hooks', 'Routes', 'Errors']);
});
