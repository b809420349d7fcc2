import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { describeProject } from '../../src/render/describe.ts';
import { LIMITS } from '../../src/report/limits.ts';
import { docs, inputsOf, mistakesOf, plan } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';

const where = ({ problems }) => problems.map(({ file, line, code }) => `${file}:${line} ${code}`);

describe('formats that are not rendered', () => {
  test('are one problem each, and links to them lead to GitHub', async () => {
    const site = await plan(
      docs({ 'index.md': '[a](a.rst) [c](c.html)', 'index.org': '', 'a.rst': '', 'b.rst': '', 'c.adoc': '' }),
    );
    expect(site.messages).toEqual([
      expect.stringContaining('docs/a.rst:1 unrendered-format: 2 pages in reStructuredText are'),
      expect.stringContaining('docs/c.adoc:1 unrendered-format: 1 page in AsciiDoc is'),
    ]);
    expect(site.urls('')).toEqual(
      ['a.rst', 'c.adoc'].map((name) => `https://github.com/acme/widget/blob/main/docs/${name}`),
    );
  });

  test('are reported when they are all that the docs hold, until they are excluded', async () => {
    const files = { 'README.md': '', 'CHANGES.rst': '', 'docs/index.rst': '' };
    expect(where(await plan(files))).toEqual(['docs/index.rst:1 unrendered-format']);
    expect(where(await plan(files, { exclude: '*.rst' }))).toEqual([]);
  });
});

test('a Git LFS pointer is reported wherever it is published', async () => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`;
  const site = await plan({
    'docs/index.md': '![a](../art/a.png)',
    ...Object.fromEntries(['art/a.png', 'art/unused.png', 'docs/b.zip'].map((name) => [name, pointer])),
  });
  expect(where(site)).toEqual(['art/a.png:1 lfs-pointer', 'docs/b.zip:1 lfs-pointer']);
  expect(site.messages[0]).toContain('lfs: true');
});

describe('a submodule', () => {
  const declare = (folder, rest = 'url = https://github.com/acme/kit.git') =>
    `[submodule "x"]\n\tpath = ${folder}\n\t${rest}\n`;
  const withEmpty = (files, ...folders) => {
    const root = makeFolder({ ...files, '.gitmodules': folders.map((folder) => declare(folder)).join('') });
    for (const folder of folders) mkdirSync(path.join(root, folder), { recursive: true });
    return root;
  };

  test('that is not checked out is reported, if it is in the docs or linked to', async () => {
    const site = await plan(withEmpty({ 'docs/index.md': '[a](../lib/a.md)' }, 'lib', 'docs/kit', 'docs/themes/t'));
    expect(where(site)).toEqual(['.gitmodules:4 submodule', 'docs/index.md:1 submodule']);
    expect(site.messages[0]).toContain('submodules: true');
  });

  test('that is the docs folder itself is reported', async () => {
    const root = withEmpty({ 'README.md': '' }, 'docs');
    expect(where(await plan(root))).toEqual(['.gitmodules:1 submodule']);
    for (const named of ['docs', 'docs/en'])
      expect(mistakesOf(root, { docs: named })).toEqual([expect.stringContaining('submodules: true')]);
  });

  test.each([
    ['url = https://me:word@github.com/acme/kit.git', 'https://github.com/acme/kit/blob/HEAD/a.md'],
    ['url = git@github.com:acme/kit.git\r\n\tbranch = next', 'https://github.com/acme/kit/edit/next/a.md'],
    ['url = "../kit"\n\tbranch = .', 'https://github.com/acme/kit/edit/main/a.md'],
    ['url = /srv/kit', undefined],
  ])('with %j has its own edit links', async (rest, url) => {
    const site = await plan({ ...docs({ 'index.md': '', 'kit/a.md': '' }), '.gitmodules': declare('docs/kit', rest) });
    const { frames } = describeProject(site, site.articles, { days: new Map(), cards: new Map() }, new Map());
    expect([frames.get('kit/a').editUrl, frames.get('').editUrl]).toEqual([
      url,
      'https://github.com/acme/widget/edit/main/docs/index.md',
    ]);
  });
});

test('links to one missing file have one cause', async () => {
  const { problems } = await plan(docs({ 'a.md': '[x](gone.md) ![y](y.png)', 'b/c.md': '[x](../gone.md#top)' }));
  expect(problems.map(({ cause }) => cause)).toEqual(['docs/gone.md', 'docs/y.png', 'docs/gone.md']);
});

test('a notebook is a page and a file, and one that is too large is only a file', () => {
  const large = ' '.repeat(LIMITS.pageBytes + 1);
  const { sources } = inputsOf(docs({ 'a.ipynb': '{}', 'b.ipynb': large, '.ipynb_checkpoints/a.ipynb': '{}' }));
  expect([sources.pages, sources.files]).toEqual([['docs/a.ipynb'], ['docs/a.ipynb', 'docs/b.ipynb']]);
  expect(where(sources)).toEqual(['docs/b.ipynb:1 notebook']);
});
