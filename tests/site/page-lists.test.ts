import { expect, test } from 'vitest';
import { pageListFiles } from '../../src/site/page-lists.ts';
import { listsFor, listsOfLanguage, nearestPages } from '../../src/template/nearest-pages.ts';
import { docs, plan } from '../support/plan.ts';

/** Looks a path up as the 404 page does. */
function lookUp(files, path) {
  const text = (file) => new Map(files).get(`_assets/pages/${file}`);
  const lists = listsFor(path, listsOfLanguage(path, JSON.parse(text('index.json')))).map(text);
  const pages = lists.flatMap((list) => JSON.parse(list));
  return {
    offered: nearestPages(path, pages).map(([url]) => url),
    bytes: [text('index.json'), ...lists].join('').length,
  };
}

const PAGES = docs({
  'index.md': '# Home',
  '404.md': '# Lost',
  'guide/index.md': '# Guide',
  'guide/install.md': '# Setting up',
  'guide/größe.md': '# Size',
  'hidden.md': '---\nunlisted: true\n---\n# Hidden',
  'quiet.md': '---\npagefind: false\n---\n# Quiet',
  'soon.md': '---\ndraft: true\n---\n# Soon',
});

test.each([
  ['/guide/isntall/', '/guide/install/'],
  ['/v1/INSTALL.html', '/guide/install/'],
  ['/setting_up/index.html', '/guide/install/'],
  ['/gr%C3%B6%C3%9Fe', '/guide/gr%C3%B6%C3%9Fe/'],
  ['/guide/zzz/', '/guide/'],
  ['/zzz%/', undefined],
])('nearest to %s is %s', async (path, first) => {
  expect(lookUp(pageListFiles(await plan(PAGES)), path).offered[0]).toBe(first);
});

test('no list names a page that is unlisted, unsearched or withheld, in any language', async () => {
  const files = pageListFiles(await plan({ ...PAGES, 'docs/fr/index.md': '# Accueil' }, { locales: 'en, fr' }));
  expect(files.join()).not.toMatch(/hidden|quiet|soon|lost/i);
  expect([lookUp(files, '/fr/instal').offered, lookUp(files, '/instal').offered]).toEqual([
    ['/fr/guide/install/'],
    ['/guide/install/'],
  ]);
});

test('among 20,000 pages, a slip at either end of a name is found in a small download', async () => {
  const { map } = await plan(docs({ 'index.md': '# Home' }));
  const names = Array.from({ length: 20_000 }, (_, index) => (index * 7919 + 36 ** 6).toString(36).slice(2) + 'oven');
  const pages = [...names, 'thermostat'].map((name) => ({ ...map.pages[0], url: `api/${name}/`, title: name }));
  const files = pageListFiles({ map: { ...map, pages } });
  for (const path of ['/api/hermostat/', '/old/thermosta/']) {
    expect(lookUp(files, path).offered[0]).toBe('/api/thermostat/');
    expect(lookUp(files, path).bytes).toBeLessThan(50_000);
  }
});
