import { expect, test } from 'vitest';
import { docs, plan } from '../support/plan.ts';

const FOLDER = docs({ 'index.md': '# Home\n\n[Parts](parts/)', 'parts/a.md': '# Axle', 'parts/b.md': '# Belt' });
const redirecting = (from, to) => ({
  'mkdocs.yml': `site_name: Cart\nplugins:\n  - redirects:\n      redirect_maps:\n        ${from}: ${to}\n`,
});
const generated = (site) => site.map.pages.filter((page) => page.generated).map(({ url }) => url);

test('a folder has a page of ours while nobody asks for its URL', async () => {
  expect(generated(await plan(FOLDER))).toEqual(['parts/']);
});

test.each([
  ['a table', redirecting('parts.md', 'parts/b.md')],
  ['front matter', docs({ 'parts/b.md': '---\nredirect_from: /parts/\n---\n# Belt' })],
])("a redirect in %s comes before a folder's page", async (_, files) => {
  const site = await plan({ ...FOLDER, ...files });
  expect([site.redirects['parts/index.html'], generated(site), site.messages]).toEqual(['parts/b/', [], []]);
  expect(site.urls('')).toEqual(['/w/parts/b/']);
  expect(site.sidebar()).toEqual(['Home', { Parts: ['Axle', 'Belt'] }]);
});

test('a redirect from the root comes before a home page of ours', async () => {
  const site = await plan({ ...docs({ 'a.md': '# Axle', 'b.md': '# Belt' }), ...redirecting('index.md', 'b.md') });
  expect([site.redirects['index.html'], generated(site), site.messages]).toEqual(['b/', [], []]);
});

test('a page comes before a redirect, which is told once', async () => {
  const site = await plan({ ...FOLDER, ...redirecting('parts/a.md', 'parts/b.md') });
  expect(site.redirects).not.toHaveProperty(['parts/a/index.html']);
  expect(site.messages).toEqual([expect.stringContaining('already leads to docs/parts/a.md')]);
});

test('a redirect that leads nowhere leaves the folder its page', async () => {
  const site = await plan({ ...FOLDER, ...redirecting('parts.md', 'gone.md') });
  expect([generated(site), site.messages]).toEqual([['parts/'], [expect.stringContaining('broken-link')]]);
});
