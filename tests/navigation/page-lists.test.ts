import { expect, test } from 'vitest';
import { docs, plan } from '../support/plan.ts';

const PAGES = { 'a.md': '# Ant', 'b.md': '# Bee', 'c.md': '# Cat', 'd.md': '# Dog' };
const under = (folder) => Object.fromEntries(Object.entries(PAGES).map(([name, text]) => [`${folder}/${name}`, text]));
const sidebarWith = async (list, more = {}) =>
  (await plan(docs({ ...PAGES, 'index.md': `# Home\n\n${list}`, ...more }))).sidebar().slice(1);

test.each([
  ['bullets', '- [x](d.md): about it\n- 🐝 [x](b.md)\n- **[x](c.md)**'],
  ['numbers and references', '1. [x][1]\n2. [x](./b)\n3. [x](/docs/c.md)\n\n[1]: d.md'],
  ['a table', '| # | Page |\n| - | - |\n| 1 | [x](d.md) |\n| 2 | [x](b.md) |\n| 3 | [x](c.md) |'],
  ['headings', '## [x](d.md)\n\nText.\n\n## [x](b.md)\n\n## [x](c.md)'],
  ['lines', ':dog: [x](d.md)\n\n[x](b.md) - about it\n\n[x](c.md)'],
  ['one section', '## Docs\r\n\r\n- [x](d.md)\r\n- [x](b.md)\r\n- [x](c.md)'],
  ['sections of pages too', '- [x](c.md#cat)\n- [x](d.md)\n- [x](b.md)\n- [x](c.md)'],
  [
    'full URLs',
    ['d', 'b', 'c'].map((name) => `- [x](https://github.com/acme/widget/blob/main/docs/${name}.md)`).join('\n'),
  ],
])('a list written with %s gives the order, and the rest follow', async (_, list) => {
  expect(await sidebarWith(list)).toEqual(['Dog', 'Bee', 'Cat', 'Ant']);
});

test.each([
  '## Big\n- [x](d.md)\n- [x](c.md)\n## Small\n- [x](b.md)\n- [x](a.md)',
  '## Docs\n\nBig:\n- [x](d.md)\n- [x](c.md)\n\n**Small**\n- [x](b.md)\n- [x](a.md)',
  '- Big\n  - [x](d.md)\n  - [x](c.md)\n- Small\n  - [x](b.md)\n  - [x](a.md)',
])('%j gives groups', async (list) => {
  expect(await sidebarWith(list)).toEqual([{ Big: ['Dog', 'Cat'] }, { Small: ['Bee', 'Ant'] }]);
});

test('a page with others below it leads their group', async () => {
  expect(await sidebarWith('- [x](d.md)\n  - [x](c.md)\n- [x](a.md)')).toEqual([
    { Dog: ['Overview', 'Cat'] },
    'Ant',
    'Bee',
  ]);
});

test('links in prose give no order', async () => {
  expect(await sidebarWith('See [x](d.md) and [x](c.md).\n\n- Fast, as [x](b.md) shows')).toEqual([
    'Ant',
    'Bee',
    'Cat',
    'Dog',
  ]);
});

test('an explicit hint ranks above the list, and an introduction that it misses stays first', async () => {
  const list = '- [x](d.md)\n- [x](c.md)\n- [x](b.md)\n- [x](a.md)';
  expect(await sidebarWith(list, { 'a.md': '---\norder: 1\n---\n# Ant', 'intro.md': '' })).toEqual([
    'Ant',
    'Intro',
    'Dog',
    'Cat',
    'Bee',
  ]);
});

test("a folder's README orders that folder, and changes no URL", async () => {
  const site = await plan(
    docs({
      ...under('zoo'),
      'index.md': '# Home',
      'zoo/README.md': '# Zoo\n## Big\n- [x](d.md)\n- [x](c.md)\n## Small\n- [x](b.md)\n- [x](a.md)',
    }),
  );
  expect(site.sidebar()).toEqual(['Home', { Zoo: ['Overview', { Big: ['Dog', 'Cat'] }, { Small: ['Bee', 'Ant'] }] }]);
  expect([...site.map.byId.keys()].sort()).toEqual(['', 'zoo', 'zoo/a', 'zoo/b', 'zoo/c', 'zoo/d']);
});

test.each([{}, { 'docs/index.md': '# Home' }])(
  "the root README's list reaches into folders, with %j",
  async (index) => {
    const readme =
      '# Home\n\nProse.\n\n## Docs\n\n- [x](docs/zoo/d.md)\n- [x](docs/zoo/b.md)\n- [x](docs/zoo/c.md)\n- [x](docs/e.md)';
    const { sidebar } = await plan({ 'README.md': readme, ...under('docs/zoo'), 'docs/e.md': '# Eel', ...index });
    expect(sidebar()).toEqual(['Home', { Zoo: ['Overview', 'Dog', 'Bee', 'Cat', 'Ant'] }, 'Eel']);
  },
);

test('a heading over one folder adds no level', async () => {
  const list = '## Animals\n- [x](zoo/d.md)\n- [x](zoo/c.md)\n## Others\n- [x](b.md)\n- [x](a.md)';
  expect(await sidebarWith(list, under('zoo'))).toEqual([
    { Zoo: ['Overview', 'Ant', 'Bee', 'Cat', 'Dog'] },
    { Others: ['Bee', 'Ant'] },
    'Cat',
    'Dog',
  ]);
});

test.each(['sidebar', 'toc'])('%s.md comes before the index, and keeps its URL', async (name) => {
  const site = await plan(
    docs({
      ...PAGES,
      'index.md': '# Home\n- [x](b.md)\n- [x](a.md)',
      [`${name}.md`]: '# Map\n- [x](d.md)\n- [x](c.md)\n- [x](a.md)',
    }),
  );
  expect([site.sidebar(), site.ids[`docs/${name}.md`]]).toEqual([['Home', 'Dog', 'Cat', 'Ant', 'Bee', 'Map'], name]);
});

test('a long alphabetical index gives no order, but a selection above it does', async () => {
  const names = [...'abcdefhijk', 'getting-started'].sort();
  const pages = Object.fromEntries(names.map((name) => [`${name}.md`, `# ${name}`]));
  const index = `## All\n${names.map((name) => `- [${name}](${name}.md)`).join('\n')}`;
  expect((await sidebarWith(index, pages)).slice(0, 2)).toEqual(['getting-started', 'a']);
  expect((await sidebarWith(`## Core\n- [k](k.md)\n- [j](j.md)\n${index}`, pages)).slice(0, 3)).toEqual([
    'k',
    'j',
    'a',
  ]);
});

test('a list further up that names only some of a folder leaves it alone', async () => {
  const more = { ...under('zoo'), 'zoo/e.md': '# Eel', 'zoo/f.md': '# Fox' };
  expect((await sidebarWith('- [x](zoo/f.md)\n- [x](zoo/e.md)\n- [x](zoo/d.md)', more)).at(-1)).toEqual({
    Zoo: ['Overview', 'Ant', 'Bee', 'Cat', 'Dog', 'Eel', 'Fox'],
  });
});

test('groups that number prefixes have emptied are dropped', async () => {
  const list = '## Big\n- [x](1-e.md)\n- [x](2-f.md)\n- [x](3-g.md)\n- [x](d.md)\n## Small\n- [x](b.md)\n- [x](a.md)';
  expect(await sidebarWith(list, { '1-e.md': '# E', '2-f.md': '# F', '3-g.md': '# G' })).toEqual([
    'E',
    'F',
    'G',
    'Dog',
    'Bee',
    'Ant',
    'Cat',
  ]);
});
