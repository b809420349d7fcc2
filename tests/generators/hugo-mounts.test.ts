import { expect, test } from 'vitest';
import { plan } from '../support/plan.ts';

const mounting = (...mounts) => JSON.stringify({ module: { mounts } });
const CONTENT = { source: 'content', target: 'content' };

test('mounted files and folders are pages, and links follow the mounts', async () => {
  const site = await plan({
    'hugo.json': mounting(
      CONTENT,
      { source: 'NOTICE.md', target: 'content/legal/notice.md' },
      { source: 'manual', target: 'content/use' },
      { source: 'art', target: 'assets/pictures' },
    ),
    'content/_index.md': '[Notice](legal/notice.md) ![Map](pictures/map.png)',
    'content/use/hidden.md': 'From content.',
    'NOTICE.md': '[Run](../use/run.md)',
    'manual/run.md': 'Text.',
    'manual/hidden.md': 'From the manual.',
    'manual/draft.md': '---\nDraft: true\n---',
    'art/map.png': '',
    'art/unused.png': '',
  });
  expect(site.addresses).toEqual({
    'content/_index.md': '',
    'content/use/hidden.md': 'use/hidden/',
    'NOTICE.md': 'legal/notice/',
    'manual/run.md': 'use/run/',
  });
  expect(site.urls('')).toEqual(['/w/legal/notice/', '/w/_assets/art/map.png']);
  expect([site.published, site.messages]).toEqual([['_assets/art/map.png'], []]);
});

test('a page that is mounted twice is reached by both URLs', async () => {
  const source = 'content/.shared/terms.md';
  const site = await plan({
    'hugo.json': mounting(CONTENT, { source, target: 'content/a/terms.md' }, { source, target: 'content/b/terms.md' }),
    'content/_index.md': '[Terms](/b/terms/)',
    [source]: 'Text.',
  });
  expect(site.redirects['b/terms/index.html']).toBe('a/terms/');
  expect([site.urls(''), site.messages]).toEqual([['/w/a/terms/'], []]);
});

test('a content mount takes the place of the content folder', async () => {
  const site = await plan({
    'hugo.json': mounting({ source: 'manual', target: 'content/use' }),
    'content/old.md': 'Text.',
    'manual/run.md': 'Text.',
  });
  expect(site.addresses).toEqual({ 'manual/run.md': 'use/run/' });
});

test.each([
  [{ excludeFiles: 'a/*' }, ['top.md']],
  [{ excludeFiles: ['**/DEEP'] }, ['a/one.md', 'top.md']],
  [{ includeFiles: '/a/*.md' }, ['a/one.md']],
  [{ files: ['! **two.md', 'a/**'] }, ['a/one.md']],
])('a mount with %j', async (filter, pages) => {
  const site = await plan({
    'hugo.json': mounting({ ...CONTENT, ...filter }),
    'content/top.md': 'Text.',
    'content/a/one.md': 'Text.',
    'content/a/deep/two.md': 'Text.',
  });
  expect(Object.keys(site.addresses).sort()).toEqual(pages.map((page) => `content/${page}`));
});

test('a mount whose glob cannot be read is withheld and reported', async () => {
  const site = await plan({
    'hugo.json': mounting(CONTENT, { source: 'more', target: 'content/more', excludeFiles: '[a' }),
    'content/_index.md': 'Text.',
    'more/b.md': 'Text.',
  });
  expect(Object.keys(site.addresses)).toEqual(['content/_index.md']);
  expect(site.messages).toEqual([expect.stringContaining('hugo.json:1 withheld')]);
});

test('themes in the repository give static files and content, under those of the project', async () => {
  const site = await plan({
    'hugo.toml': "theme = 'outer'",
    'content/_index.md': '![Dot](/dot.svg)',
    'themes/outer/config.toml': "theme = 'inner'\n[[module.mounts]]\nsource = 'files'\ntarget = 'static'",
    'themes/outer/files/dot.svg': '',
    'themes/outer/static/unmounted.txt': '',
    'themes/inner/content/_index.md': 'Hidden by the project.',
    'themes/inner/content/credits.md': 'Text.',
    'themes/unused/static/other.txt': '',
  });
  expect(site.addresses).toEqual({ 'content/_index.md': '', 'themes/inner/content/credits.md': 'credits/' });
  expect([site.published, site.urls(''), site.messages]).toEqual([['dot.svg'], ['/w/dot.svg'], []]);
});

test('mounted files are served at their targets, and no link publishes one that a mount leaves out', async () => {
  const site = await plan({
    'hugo.json': mounting(
      CONTENT,
      { source: 'manual', target: 'content/use' },
      { source: 'static', target: 'static', excludeFiles: 'inner.png' },
      { source: 'spec/api.json', target: 'static/v1/api.json' },
    ),
    'content/_index.md': '[API](/v1/api.json) ![Open](/open.png) ![Inner](/inner.png)',
    'manual/run/index.md': 'Text.',
    'manual/run/log.txt': '',
    'manual/next/index.md': '---\ndraft: true\n---',
    'manual/next/log.txt': '',
    'spec/api.json': '{}',
    'static/open.png': '',
    'static/inner.png': '',
  });
  expect(site.published).toEqual(['open.png', 'use/run/log.txt', 'v1/api.json']);
  expect(site.urls('').slice(0, 2)).toEqual(['/w/v1/api.json', '/w/open.png']);
  expect(site.messages).toEqual([expect.stringContaining('"/inner.png" is not published')]);
});
