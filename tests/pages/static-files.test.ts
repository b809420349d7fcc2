import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Mistakes } from '../../src/options/mistakes.ts';
import { compare } from '../../src/pipeline/changes/compare.ts';
import { outlineOf } from '../../src/pipeline/changes/outline.ts';
import { readInputs } from '../../src/plan/inputs.ts';
import { openOldFolder } from '../../src/repository/old-site.ts';
import { Repository } from '../../src/repository/repository.ts';
import { docs, inputsOf, mistakesOf, page, plan, planRequest } from '../support/plan.ts';
import { commit, git, makeFolder, makeGitRepo, PNG } from '../support/repo.ts';

const API = { static_files: 'target/doc=api' };
const BUILT = {
  'target/doc/index.html': 'Crates',
  'target/doc/widget/index.html': 'Widget',
  'target/doc/widget/struct.A b.html': 'A',
  'target/doc/static.files/logo.png': PNG,
  'target/doc/LICENSE.md': '# Licence',
  'target/doc/.lock': '',
  'target/doc/.env': 'TOKEN=1',
};
const HOME = docs({ 'index.md': '# Home' });
const links = (...urls) => urls.map((url) => `[x](<${url}>)`).join('\n');
const hrefs = (site) => site.navigation('').sidebar.flatMap(({ href }) => href ?? []);

describe('what is published', () => {
  test('every file but the hidden and the excluded, and no page is made of Markdown', async () => {
    const site = await plan({ ...HOME, ...BUILT }, { ...API, exclude: '*.png' });
    expect(site.published).toEqual([
      'api/LICENSE.md',
      'api/index.html',
      'api/widget/index.html',
      'api/widget/struct.A b.html',
    ]);
    expect([site.addresses, site.messages]).toEqual([{ 'docs/index.md': '' }, []]);
  });

  test('a folder inside the docs is published at its path alone', async () => {
    const site = await plan(docs({ 'index.md': '', 'out/a.md': '', 'out/b.js': '' }), { static_files: 'docs/out=/x/' });
    expect([site.published, site.addresses]).toEqual([['x/a.md', 'x/b.js'], { 'docs/index.md': '' }]);
  });

  test('a folder with a usual name is not taken for the docs', async () => {
    const site = await plan({ 'README.md': '', 'doc/a.md': '', 'doc/b.md': '' }, { static_files: 'doc=api' });
    expect([site.published, site.addresses]).toEqual([['api/a.md', 'api/b.md'], { 'README.md': '' }]);
  });

  test('no symbolic link is followed out of the repository, to a secret or in a circle', async () => {
    const folder = makeFolder({ ...HOME, 'out/a.txt': '', '.env': 'TOKEN=1' });
    symlinkSync(makeFolder({ 'b.txt': '' }), path.join(folder, 'out/away'));
    symlinkSync('../.env', path.join(folder, 'out/settings.txt'));
    symlinkSync('..', path.join(folder, 'out/up'));
    const site = await plan(folder, { static_files: 'out=x' });
    expect(site.published).toEqual(['x/a.txt']);
    expect(site.problems.map(({ code, file }) => `${code} ${file}`)).toEqual([
      'unsafe-path out/away',
      'unsafe-path out/settings.txt',
    ]);
  });

  test('a sitemap at the root gives way to ours, and one in the docs does not', async () => {
    const files = { ...HOME, 'out/sitemap.xml': '', 'out/a.txt': '' };
    expect((await plan(files, { static_files: 'out=/' })).published).toEqual(['a.txt']);
    expect((await plan({ ...HOME, 'docs/sitemap.xml': '' })).published).toEqual(['sitemap.xml']);
  });
});

test.each([
  ['target/doc', 'is not of the form folder=path'],
  ['target/doc=', 'is not of the form folder=path'],
  ['target/docs=api', 'does not exist. Run the step that makes it first. Did you mean "target/doc"?'],
  ['target/doc/index.html=api', 'names a file'],
  ['../elsewhere=api', 'outside the repository'],
  ['.git=api', 'is a secret'],
  ['.=api', 'the whole repository'],
  ['hidden=api', 'no file to publish'],
  ['docs=raw', 'holds the sources in docs'],
  ['target/doc=../api', 'cannot be published at "../api"'],
  ['target/doc=pagefind', 'cannot be published at "pagefind"'],
  ['target/doc=https://example.com/api', 'cannot be published at'],
  ['target/doc=api, target/doc/widget=api', 'both have a file for /api/index.html'],
])('the entry %s is refused', (entry, complaint) => {
  const files = { ...HOME, ...BUILT, 'mkdocs.yml': 'site_name: A', 'hidden/.keep': '', 'README.md': '' };
  expect(mistakesOf(files, { static_files: entry })).toEqual([expect.stringContaining(complaint)]);
});

test('the output may not overlap a static folder', () => {
  expect(mistakesOf({ ...HOME, ...BUILT }, { ...API, output: 'target' })).toEqual([
    expect.stringContaining('overlaps "target/doc"'),
  ]);
});

describe('links', () => {
  test.each([
    ['../target/doc/widget/struct.A b.html#method.new', '/w/api/widget/struct.A%20b.html#method.new'],
    ['../target/doc/widget', '/w/api/widget/'],
    ['/target/doc/?search=a', '/w/api/?search=a'],
    ['../target/doc/LICENSE.md', '/w/api/LICENSE.md'],
    ['../target/doc/static.files/logo.png', '/w/api/static.files/logo.png'],
    ['/api/', '/w/api/'],
    ['/w/api/widget/index.html', '/w/api/widget/index.html'],
    ['api/widget/', '/w/api/widget/'],
    ['../api/widget/', '/w/api/widget/'],
    ['https://acme.github.io/w/api/widget', 'https://acme.github.io/w/api/widget'],
  ])('%s leads to %s', async (written, href) => {
    const { urls, messages } = await page(links(written), { ...BUILT, 'api/lib.rs': '' }, API);
    expect([urls, messages]).toEqual([[href], []]);
  });

  test.each([
    ['/api/gone.html', 'does not exist'],
    ['https://acme.github.io/w/api/gone/', 'does not exist'],
    ['../target/doc/widgte/index.html', 'Did you mean'],
    ['../target/doc/static.files/', 'has no index.html'],
    ['../target/doc/.env', 'is hidden, excluded or a secret'],
  ])('%s is broken', async (written, why) => {
    const { urls, messages } = await page(links(written), BUILT, API);
    expect([urls, messages]).toEqual([[written], [expect.stringContaining(why)]]);
  });

  test("the config's sidebar names them", async () => {
    const sidebar = ['/api/widget/', 'target/doc/index.html', '/api/gone/'].map((link) => ({ label: link, link }));
    const site = await plan({ ...HOME, ...BUILT, 'c.json': JSON.stringify({ sidebar }) }, { ...API, config: 'c.json' });
    expect(hrefs(site)).toEqual(['/w/api/widget/', '/w/api/index.html']);
    expect(site.messages).toEqual([expect.stringContaining('"/api/gone/" does not exist')]);
  });

  test("a generator's navigation names them", async () => {
    const nav = 'site_name: A\nnav:\n  - A: api/widget/index.html\n  - B: /api/\n  - C: api/gone.html\n  - index.md';
    const site = await plan({ ...HOME, ...BUILT, 'mkdocs.yml': nav }, API);
    expect(hrefs(site)).toEqual(['/w/api/widget/index.html', '/w/api/', '/w/']);
    expect(site.messages).toEqual([expect.stringContaining('"api/gone.html" does not exist')]);
  });
});

describe('who has a URL', () => {
  test('a page or a file of the docs wins, and that is a problem', async () => {
    const site = await plan({ ...HOME, ...BUILT, 'docs/api.md': '', 'docs/api/widget': '' }, API);
    expect(site.published).toEqual(['api/LICENSE.md', 'api/static.files/logo.png', 'api/widget']);
    expect(site.messages).toEqual([
      expect.stringContaining('docs/api.md and target/doc/index.html both want the URL /api/index.html.'),
      expect.stringContaining('That file and 1 other are not published.'),
    ]);
  });

  test("a static file wins over a redirect and a folder's list of contents", async () => {
    const files = docs({ 'index.md': '', 'api/a.md': '---\nredirect_from: /api/widget/\n---', 'api/b.md': '' });
    const site = await plan({ ...files, ...BUILT }, API);
    expect([site.map.at('api/'), site.redirects]).toEqual([undefined, {}]);
    expect(site.messages).toEqual([expect.stringContaining('"/api/widget/" is a file of "static_files"')]);
  });
});

describe('another commit, which lacks the folder', () => {
  const pages = docs({
    'index.md': links('../target/doc/widget/', '/api/', '/api/gone/', '../target/doc/static.files/'),
  });

  test('as a base, it has the problems and the URLs of the checkout', async () => {
    const now = await plan({ ...pages, ...BUILT }, API);
    const inputs = readInputs(new Repository(makeFolder(pages)), API, new Mistakes(), now.inputs.sources.attached);
    const old = await planRequest({ inputs });
    const base = { name: 'main', outline: outlineOf(old, old.problems), renamed: new Map() };
    expect(now.problems).toHaveLength(2);
    expect(compare(base, outlineOf(now, now.problems), '/w')).toMatchObject({ newProblems: [], brokenUrls: [] });
  });

  test("as a past version, it links to the checkout's files", async () => {
    const past = { label: 'v1', current: inputsOf({ ...pages, ...BUILT }, API) };
    const site = await planRequest({ inputs: inputsOf(pages), address: { base: '/w/v1' }, past });
    expect(site.urls('').slice(0, 2)).toEqual(['/w/api/widget', '/w/api/']);
    expect([site.published, site.messages]).toEqual([[], []]);
  });
});

describe('kept files', () => {
  const keep = (files) => ({ ...openOldFolder(makeFolder(files), 'gh-pages'), versions: [] });
  const OLD = { 'index.html': '', '1.0/index.html': '', 'index.yaml': '', 'guide/index.html': '' };

  test('links and the sidebar lead to them, and a page comes first', async () => {
    const inputs = inputsOf({
      ...docs({ 'index.md': links('/1.0/', 'index.yaml', '/guide/', '/2.0/'), 'guide.md': '' }),
      'mkdocs.yml': 'site_name: A\nuse_directory_urls: false\nnav:\n  - Old: /1.0/\n  - index.md\n  - guide.md',
    });
    const site = await planRequest({ inputs, kept: keep(OLD) });
    expect(site.urls('')).toEqual(['/w/1.0/', '/w/index.yaml', '/w/guide.html', '/2.0/']);
    expect(hrefs(site)[0]).toBe('/w/1.0/');
    expect(site.messages).toEqual([expect.stringContaining('"/2.0/" does not exist')]);
  });

  test('a link to a deleted page is broken, though the branch still has it', async () => {
    const folder = makeGitRepo(docs({ 'index.md': links('/gone/', '/1.0/'), 'gone.md': '# Gone' }));
    git(folder, 'rm', '--quiet', 'docs/gone.md');
    commit(folder);
    const site = await planRequest({ inputs: inputsOf(folder), kept: keep({ ...OLD, 'gone/index.html': 'Gone' }) });
    expect(site.urls('')).toEqual(['/gone/', '/w/1.0/']);
    expect(site.messages).toEqual([expect.stringContaining('"/gone/" does not exist')]);
  });

  test('Jekyll sources are no targets', async () => {
    const inputs = inputsOf(docs({ 'index.md': links('/1.0/') }));
    const site = await planRequest({ inputs, kept: keep({ ...OLD, '_layouts/a.html': '' }) });
    expect(site.messages).toEqual([expect.stringContaining('"/1.0/" does not exist')]);
  });
});
