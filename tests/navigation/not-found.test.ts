import { expect, test } from 'vitest';
import { docs, plan } from '../support/plan.ts';

const PAGES = { 'index.md': '# Home', 'a.md': '# A\n\n[x](404.md)', '404.md': '# Lost\n\nTry [this](a.md).' };

test.each([
  ['folders', {}, {}],
  ['a table of contents that omits it', { 'docs/SUMMARY.md': '- [A](a.md)' }, {}],
  ['a table of contents that lists it', { 'docs/SUMMARY.md': '- [A](a.md)\n- [Lost](404.md)' }, {}],
  ['config', { 'c.json': '{"sidebar":["index","a","404"]}' }, { config: 'c.json' }],
])('404.md is in no sidebar, pager or backlink, with %s', async (_, files, inputs) => {
  const site = await plan({ ...docs(PAGES), ...files }, inputs);
  expect([site.sidebar(), site.navigation('a').next, site.navigation('404').prev]).toEqual([
    ['Home', 'A'],
    undefined,
    undefined,
  ]);
  expect([site.article('a').appendix, site.article('404').appendix, site.messages]).toEqual(['', '', []]);
  expect([...site.graph.keys()]).toEqual(['/w/', '/w/a/']);
});

test('a generated home page does not list it', async () => {
  expect((await plan(docs({ 'a.md': '', '404.md': '# Lost' }))).urls('')).toEqual(['/w/a/']);
});

test('a page about the status code, in a folder, is listed', async () => {
  const { sidebar } = await plan(docs({ 'index.md': '# Home', 'codes/404.md': '', 'codes/500.md': '' }));
  expect(sidebar()).toEqual(['Home', { Codes: ['Overview', '404', '500'] }]);
});
