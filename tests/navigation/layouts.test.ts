import { describe, expect, test } from 'vitest';
import { docs, plan } from '../support/plan.ts';

const blank = (...names) => docs(Object.fromEntries(names.map((name) => [name, ''])));
const TREE = blank(
  'index.md',
  'top.md',
  'a/index.md',
  'a/one.md',
  'a/deep/x.md',
  'a/deep/y.md',
  'b/c/p.md',
  'b/c/q.md',
);

test('tabs give loose pages a tab of their own', async () => {
  const { sidebar, navigation } = await plan(TREE, { sidebar: 'tabs' });
  expect(sidebar().map((entry) => Object.keys(entry)[0])).toEqual(['Overview', 'A', 'B']);
  expect(navigation('top').next.href).toBe('/w/a/');
});

test('index lists landing pages, which list their pages', async () => {
  const { sidebar, urls } = await plan(TREE, { sidebar: 'index' });
  expect(sidebar()).toEqual(['widget', { A: ['Overview', 'Deep'] }, 'B / C']);
  expect([urls(''), urls('a')]).toEqual([
    ['/w/a/', '/w/b/', '/w/top/'],
    ['/w/a/deep/', '/w/a/one/'],
  ]);
});

test('sidebar_depth flattens what lies deeper', async () => {
  expect((await plan(TREE, { sidebar_depth: '1' })).sidebar()[1]).toEqual({ A: ['Overview', 'Deep', 'X', 'Y', 'One'] });
});

describe.each([
  ['one folder', (index) => `p${index}.md`],
  ['many folders', (index) => `f${index % 70}/p${index}.md`],
])('a large site in %s', (_, name) => {
  test.each(['tree', 'tabs'])('as a %s has a short sidebar on every page, and a way to every page', async (sidebar) => {
    const site = await plan(blank('index.md', ...Array.from({ length: 420 }, (_, index) => name(index))), { sidebar });
    const links = (entries) => entries.flatMap((entry) => (entry.type === 'group' ? links(entry.entries) : entry));
    const reached = new Set(['/w/']);
    for (const href of reached) {
      const id = href.slice(3, -1);
      const shown = links(site.navigation(id).sidebar);
      expect(shown.length).toBeLessThan(100);
      expect(shown.filter(({ isCurrent }) => isCurrent).map((link) => link.href)).toEqual(
        id === 'all-pages' ? [] : [href],
      );
      for (const url of [...shown.map((link) => link.href), ...site.urls(id)]) reached.add(url.replace(/#.*/, ''));
    }
    expect(Object.values(site.ids).filter((id) => id && !reached.has(`/w/${id}/`))).toEqual([]);
  });
});

describe('languages', () => {
  const localesOf = async (files, raw) => (await plan(files, raw)).map.locales.map(({ key, lang }) => `${key}:${lang}`);

  test.each([
    [
      ['en/a.md', 'en/b.md', 'fr/a.md', 'zh_CN/b.md'],
      ['en:en', 'fr:fr', 'zh_cn:zh-CN'],
    ],
    [
      ['index.md', 'a.md', 'it/README.md', 'it/a.md'],
      [':en', 'it:it'],
    ],
    [
      ['index.md', 'de/index.md'],
      [':en', 'de:de'],
    ],
    [
      ['index.md', 'en/index.md', 'ja/index.md'],
      ['en:en', 'ja:ja'],
    ],
    [['index.md', 'go/a.md', 'js/a.md', 'cs/a.md', 'ts/a.md'], [':en']],
    [['index.md', 'a.md', 'it/index.md', 'it/laptops.md', 'hr/index.md'], [':en']],
  ])('of %j', async (names, expected) => {
    expect(await localesOf(blank(...names))).toEqual(expected);
  });

  test('are overridden by locales in config', async () => {
    const files = { ...blank('a.md', 'fr/a.md'), 'c.json': '{"locales":{"root":{"label":"Deutsch","lang":"de"}}}' };
    expect(await localesOf(files, { config: 'c.json' })).toEqual([':de']);
  });

  test('each have a sidebar, with the default language where a page is missing', async () => {
    const site = await plan(
      docs({
        'index.md': '# Home',
        'a.md': '# Apple',
        'b.md': '# Pear\n[a](a.md)',
        'fr/index.md': '# Accueil',
        'fr/a.md': '# Pomme',
      }),
    );
    expect([site.sidebar(''), site.sidebar('fr')]).toEqual([
      ['Home', 'Apple', 'Pear'],
      ['Accueil', 'Pomme', 'Pear'],
    ]);
    expect(site.urls('fr/b')).toEqual(['/w/fr/a/']);
  });
});
