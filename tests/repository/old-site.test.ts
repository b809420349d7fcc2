import { existsSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { findOldRef, listOldNames, openOldRef, readOldFile } from '../../src/repository/old-site-ref.ts';
import { oldText, openOldFolder } from '../../src/repository/old-site.ts';
import { commit, git, makeFolder, makeGitRepo, PNG } from '../support/repo.ts';

const open = (files, links = {}) => {
  const folder = makeFolder(files);
  for (const [name, target] of Object.entries(links)) symlinkSync(target, path.join(folder, name));
  return openOldFolder(folder, 'old');
};

describe('an old site', () => {
  test('has only what Pages serves', () => {
    const files = { CNAME: 'x', '.github/a.yml': '', '.hidden': '', '.well-known/a': '', 'index.html': '' };
    expect([...open(files).files.keys()]).toEqual(['.well-known/a', 'index.html']);
    expect([...open({ ...files, '.nojekyll': '' }).files.keys()]).toEqual(['.hidden', '.well-known/a', 'index.html']);
  });

  test('follows links within it, and none out of it or in a circle', () => {
    const outside = path.join(makeFolder({ 'other.txt': '' }), 'other.txt');
    const links = { latest: '1.0', stable: 'latest', out: outside, up: '..', a: 'b', b: 'a', '1.0/top': '..' };
    const site = open({ '1.0/index.html': 'one' }, links);
    expect([...site.files].map(([name, { linkTo }]) => [name, linkTo])).toEqual([
      ['1.0/index.html', undefined],
      ['latest/index.html', '1.0/index.html'],
      ['stable/index.html', '1.0/index.html'],
    ]);
    expect(site.unreadable.sort()).toEqual(['1.0/top', 'a', 'b', 'out', 'up']);
  });

  test.each([
    [{ '_config.yml': '', 'index.md': '# Home' }, true],
    [{ '_layouts/default.html': '', 'index.html': '' }, true],
    [{ 'index.html': '---\r\nlayout: x\r\n---\r\n' }, true],
    [{ '_config.yml': '', 'README.md': '', 'index.yaml': '' }, false],
    [{ '.nojekyll': '', 'index.md': '' }, false],
  ])('%j is Jekyll sources: %s', (files, expected) => expect(open(files).isUnbuilt).toBe(expected));

  test('reads its versions with a BOM, and none from a list of another form', () => {
    const text = '\uFEFF[{"version":"1.0","aliases":["latest","../x"]}]\r\n';
    for (const saved of [text, Buffer.from(text, 'utf16le')])
      expect(open({ 'versions.json': saved }).versions).toEqual([
        { version: '1.0', title: '1.0', aliases: ['latest'] },
      ]);
    for (const other of ['["1.0"]', '{}', '[']) expect(open({ 'versions.json': other }).versions).toEqual([]);
  });
});

test('a branch is fetched exactly from a shallow checkout, and not again while it is unchanged', async () => {
  const remote = makeGitRepo({ 'README.md': '# Home' });
  git(remote, 'config', 'uploadpack.allowFilter', 'true');
  git(remote, 'switch', '--quiet', '--orphan', 'gh-pages');
  const large = Buffer.concat(Array.from({ length: 5000 }, () => PNG));
  commit(remote, { '.gitattributes': '*.txt eol=crlf', 'a.txt': 'one\ntwo\n', 'b.png': large, empty: '' });
  const root = makeFolder();
  git(root, 'clone', '--quiet', '--depth=1', '--branch=main', pathToFileURL(remote).href, '.');
  const source = { root, origin: { name: 'w', ref: 'main' }, input: 'keep', tempDir: makeFolder() };
  const cache = makeFolder();

  expect(await findOldRef(source, 'nowhere')).toBeUndefined();
  const ref = await findOldRef(source, 'gh-pages');
  expect(await listOldNames(source, ref)).toEqual(['a.txt', 'b.png', 'empty']);
  expect(await readOldFile(source, ref, 'a.txt')).toBe('one\ntwo\n');
  const { files } = await openOldRef(source, ref, cache);
  expect(oldText(files.get('a.txt'))).toBe('one\ntwo\n');
  expect(readFileSync(files.get('b.png').copyOf).equals(large)).toBe(true);
  expect(existsSync(path.join(root, '.git/FETCH_HEAD'))).toBe(false);

  writeFileSync(files.get('a.txt').copyOf, 'cut');
  expect(oldText((await openOldRef(source, ref, cache)).files.get('a.txt'))).toBe('one\ntwo\n');
  rmSync(remote, { recursive: true });
  expect((await openOldRef(source, ref, cache)).files).toEqual(files);
});
