import { expect, test } from 'vitest';
import { inputsOf, mistakesOf, plan } from '../support/plan.ts';

const pages = (folder, amount) =>
  Object.fromEntries(Array.from({ length: amount }, (_, index) => [`${folder}/p${index}.md`, 'Text.']));
const README = { 'README.md': 'Text.' };
const MKDOCS = 'site_name: S';

test.each([
  ['a nested book', { 'tools/manual/book.toml': '', ...pages('tools/manual/src', 2) }, 'tools/manual/src'],
  ['no fixture', { 'tests/x/book.toml': '', ...pages('tests/x/src', 9) }, ''],
  ['no example', { 'exampleSite/mkdocs.yml': MKDOCS, ...pages('exampleSite/docs', 9) }, ''],
  ['a site beside a stub', { 'site/mkdocs.yml': MKDOCS, ...pages('site/docs', 3), ...pages('docs', 1) }, 'site/docs'],
  ['docs beside a site', { 'site/_config.yml': '', ...pages('site', 9), ...pages('docs', 6) }, 'docs'],
  ['docs with a book in them', { 'docs/b/book.toml': '', ...pages('docs/b/src', 2), ...pages('docs', 2) }, 'docs'],
  ['docs beside a usual place', { ...pages('content', 30), ...pages('docs', 4) }, 'docs'],
  ['the docs of a site', { ...pages('content/docs', 3), ...pages('content/blog', 5) }, 'content/docs'],
  ['a usual place', pages('website/docs', 2), 'website/docs'],
  ["Jekyll's source", { '_config.yml': 'source: pages', ...pages('pages', 1) }, 'pages'],
  ['docs under a theme', { '_config.yml': 'theme: minima', 'index.md': '', ...pages('docs', 1) }, 'docs'],
  ["Hugo's content", { 'w/config.toml': 'baseURL = "/"', ...pages('w/content', 2) }, 'w/content'],
  ["another tool's config.toml", { 'config.toml': 'port = 1', ...pages('content', 2), ...pages('docs', 1) }, 'docs'],
  [
    "Hugo's languages",
    { 'hugo.yml': 'languages: { en: { contentDir: c/en }, fr: { contentDir: c/fr } }', ...pages('c/en', 1) },
    'c',
  ],
  ["GitBook's root", { '.gitbook.yaml': 'root: ./text/', ...pages('text', 1) }, 'text'],
])('finds %s', (_, files, docs) => {
  const { sources } = inputsOf({ ...README, ...files });
  expect([sources.docs, sources.problems]).toEqual([docs, []]);
});

test('a theme does not make a repository the docs', () => {
  const { sources } = inputsOf({ ...README, '_config.yml': 'theme: minima', 'lib/notes.md': '' });
  expect(sources.pages).toEqual(['README.md']);
});

test('a Jekyll site at the root is published whole, and the URLs of its docs folder redirect', async () => {
  const site = await plan({ '_config.yml': 'permalink: pretty', 'index.md': '', 'docs/a.md': '' });
  expect(site.ids).toEqual({ 'index.md': '', 'docs/a.md': 'docs/a' });
  expect(site.map.redirects.get('a/index.html').id).toBe('docs/a');
});

test('says what it chose, why, and what came close', () => {
  const files = { 'mkdocs.yml': MKDOCS, ...pages('docs', 4), ...pages('website/docs', 3) };
  expect(inputsOf(files).sources.choice).toBe(
    'The docs are in docs (4 pages), as mkdocs.yml sets up for MkDocs. The runner-up is website/docs (3 pages); set "docs" to publish it instead.',
  );
});

test("another site's faults are not reported", () => {
  const files = { 'mkdocs.yml': MKDOCS, ...pages('docs', 1), 'old/book.toml': '[' };
  expect(inputsOf(files).sources.problems).toEqual([]);
});

test('only root files beside a far larger folder is a problem, until that is excluded', async () => {
  const files = { ...README, ...pages('spec/text', 8) };
  expect((await plan(files)).messages).toEqual([
    expect.stringMatching(/^README.md:1 docs-folder: .*"docs: spec\/text"/),
  ]);
  expect((await plan(files, { exclude: 'spec' })).messages).toEqual([]);
  expect(mistakesOf(pages('text', 2))).toEqual([expect.stringContaining('text holds 2 pages')]);
});

test('the READMEs of packages are no folder of pages', async () => {
  const readmes = Object.fromEntries([...'abcdefgh'].map((name) => [`packages/${name}/README.md`, '']));
  expect((await plan({ ...README, ...readmes })).messages).toEqual([]);
});
