import { describe, expect, test } from 'vitest';
import { plan } from '../support/plan.ts';

const pages = (...names) => Object.fromEntries(names.map((name) => [name, 'Text.']));

describe('the docs folder', () => {
  test.each([
    [['docs/x.txt', 'doc/a.md', 'documentation/b.md'], {}, ['doc/a.md']],
    [['Docs/a.md'], {}, ['Docs/a.md']],
    [['README.md', 'USAGE.md', 'src/notes.md'], {}, ['README.md', 'USAGE.md']],
    [['readme.md'], {}, ['readme.md']],
    [['a.md', 'src/b.md', 'node_modules/c.md', '.github/d.md'], { docs: '.' }, ['a.md', 'src/b.md']],
    [['my docs/a.md'], { docs: './my docs/' }, ['my docs/a.md']],
  ])('of %j with %j', async (names, raw, expected) => {
    expect(Object.keys((await plan(pages(...names), raw)).ids)).toEqual(expected);
  });
});

describe('the home page', () => {
  test.each([
    ['auto', ['README.md', 'docs/a.md'], { 'README.md': '', 'docs/a.md': 'a' }],
    ['auto', ['README.md', 'docs/README.md'], { 'docs/README.md': '' }],
    ['true', ['ReadMe.md', 'docs/index.md'], { 'ReadMe.md': '', 'docs/index.md': 'overview' }],
    ['false', ['README.md', 'docs/a.md'], { 'docs/a.md': 'a' }],
  ])('with readme: %s and %j', async (readme, names, ids) => {
    const site = await plan(pages(...names), { readme });
    expect(site.ids).toEqual(ids);
    expect(site.messages).toEqual([]);
  });

  test('is a list of contents when there is no index or README', async () => {
    expect((await plan(pages('docs/a.md', 'docs/b.md'))).urls('')).toEqual(['/w/a/', '/w/b/']);
  });
});

test.each([
  ['old', ['a', 'b', 'x/b']],
  ['docs/old/**', ['a', 'b', 'x/b']],
  ['b.md', ['a', 'old/c']],
  ['/b.md', ['a', 'old/c', 'x/b']],
  ['{a,b}.md,\nx/', ['old/c']],
  ['**/*.md\n!a.md', ['a']],
])('exclude: %j', async (exclude, ids) => {
  const site = await plan(pages('docs/a.md', 'docs/b.md', 'docs/old/c.md', 'docs/x/b.md'), { exclude });
  expect(Object.values(site.ids).sort()).toEqual(ids);
});
