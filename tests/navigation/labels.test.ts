import { expect, test } from 'vitest';
import { docs, plan } from '../support/plan.ts';

test.each(['SUMMARY.md', 'index.md', 'toc.md'])('a page with no heading takes its label in %s', async (file) => {
  const list = '- [Tuning the cache](a.md)\n- [Other](b.md)\n- [here](c.md#top)';
  const { article } = await plan(docs({ [file]: list, 'a.md': 'Text', 'b.md': '# Bee\n[a](a.md)', 'c.md': 'Text' }));
  expect(['a', 'b', 'c'].map((id) => article(id).page.title)).toEqual(['Tuning the cache', 'Bee', 'C']);
  expect(article('b').html).toContain('href="/w/a/"');
});

test('a link that shows a file name gives no title', async () => {
  const { sidebar } = await plan(
    docs({ 'index.md': '# Home\n- [my-notes.md](my-notes.md)\n- [here](z.md)', 'my-notes.md': 'Text', 'z.md': '' }),
  );
  expect(sidebar()).toEqual(['Home', 'My notes', 'Z']);
});

test('a page titled by its first section goes by the name that its file and its list agree on', async () => {
  const { sidebar } = await plan(
    docs({
      'index.md': '# Home\n- [Server](server.md)\n- [Z](z.md)',
      'z.md': '',
      'server.md': '[Up](index.md)\n\n## Factory\n\n## Instance',
    }),
  );
  expect(sidebar()).toEqual(['Home', 'Server', 'Z']);
});

test.each([
  ['Overview', 'Money'],
  ['👋 Introduction', 'Money'],
  ['A Brief Introduction', 'Money'],
  ['Table of Contents', 'Money'],
  ['Billing Overview', 'Billing'],
  ['Billing - Introduction', 'Billing'],
  ['Billing: an overview', 'Billing'],
  ['Billing Table Of Contents', 'Billing'],
  ['Setup and Overview', 'Setup and Overview'],
  ['Price Index', 'Price Index'],
])('a landing page titled %j gives the group %j', async (title, label) => {
  const { sidebar } = await plan(docs({ 'index.md': '# Home', 'money/index.md': `# ${title}`, 'money/a.md': '' }));
  expect(Object.keys(sidebar()[1])).toEqual([label]);
});

test('a numbered series shows every number', async () => {
  const { sidebar } = await plan(
    docs({ 'index.md': '# Home', '0001-red-paint.md': '', '0002-x.md': '# Green', '0003-blue.md': '' }),
  );
  expect(sidebar()).toEqual(['Home', '0001 Red paint', '0002 Green', '0003 Blue']);
});

test("contributors' pages, changelogs and archives come last", async () => {
  const { sidebar } = await plan(
    docs({ 'index.md': '# Home', 'archive.md': '', 'changelog.md': '', 'contributing.md': '', 'zoo.md': '' }),
  );
  expect(sidebar()).toEqual(['Home', 'Zoo', 'Contributing', 'Changelog', 'Archive']);
});

test("an arrow after a link's text is no part of the title", async () => {
  const { sidebar } = await plan(
    docs({ 'index.md': '# Home\n- [Bees ⇗](b.md)\n- [Ants →](a.md)', 'a.md': '', 'b.md': '' }),
  );
  expect(sidebar()).toEqual(['Home', 'Bees', 'Ants']);
});
