import { describe, expect, test } from 'vitest';
import { docs, plan } from '../support/plan.ts';

const files = (...names) => Object.fromEntries(names.map((name) => [name, 'Text.']));
const shown = (site) => [...Object.keys(site.ids), ...site.published].sort();

describe('MkDocs', () => {
  const all = docs(files('index.md', 'a.md', 'x/a.md', 'x/p.png', 'templates/t.md', 'x/templates/t.md'));
  const kept = ['docs/a.md', 'docs/index.md', 'docs/x/a.md', 'docs/x/templates/t.md', 'x/p.png'];
  const outsideX = ['docs/a.md', 'docs/index.md'];

  test.each([
    ['site_name: S', kept],
    ['exclude_docs: |\n  x/  # private', outsideX],
    ['\uFEFFexclude_docs: |\r\n  x/\r\n', outsideX],
    ['exclude_docs: |\n  a.md\n  *.png\n  !/a.md', [...outsideX, 'docs/x/templates/t.md']],
    ['exclude_docs: |\n  x\n  !/templates/', [...outsideX, 'docs/templates/t.md']],
    ['draft_docs: x/', outsideX],
    ['theme: { custom_dir: docs/x }', outsideX],
    ['plugins:\n  - search\n  - exclude: { glob: ["x/*"] }', outsideX],
    ['plugins:\n  exclude: { regex: ["(?i)X/", "md"] }', outsideX],
    ['INHERIT: base.yml', outsideX],
  ])('with %j', async (config, expected) => {
    const site = await plan({ ...all, 'mkdocs.yml': config, 'base.yml': 'INHERIT: mkdocs.yml\nexclude_docs: x' });
    expect([shown(site), site.messages]).toEqual([expected, []]);
  });

  test('the drafts input shows drafts, and nothing else that is withheld', async () => {
    const site = await plan({ ...all, 'mkdocs.yml': 'draft_docs: x/' }, { drafts: 'true' });
    expect(shown(site)).toEqual(kept);
  });

  test('its rules hold in a folder of the docs, and in a folder that holds them', async () => {
    const repo = { ...all, 'mkdocs.yml': 'exclude_docs: "a.md\\n*.png"' };
    expect(shown(await plan(repo, { docs: 'docs/x' }))).toEqual(['docs/x/templates/t.md']);
    expect(shown(await plan(repo, { docs: '.' }))).toEqual(['docs/index.md', 'docs/x/templates/t.md']);
  });

  test('a withheld file can be included and linked to, and is not copied for a page that shows it', async () => {
    const index = '--8<-- "docs/x/a.md"\n\n[a](x/a.md) ![p](x/p.png)';
    const site = await plan({ ...all, 'docs/index.md': index, 'mkdocs.yml': 'exclude_docs: x/' });
    expect(site.article('').html).toContain('Text.');
    expect(site.urls('')).toEqual([
      'https://github.com/acme/widget/blob/main/docs/x/a.md',
      'https://github.com/acme/widget/raw/main/docs/x/p.png',
    ]);
    expect(site.published).toEqual([]);
    expect(site.messages).toEqual([
      expect.stringMatching(/^docs\/index.md:3 missing-image: .* mkdocs.yml leaves it out/),
    ]);
  });

  test('a pattern that cannot be read withholds every page', async () => {
    const site = plan({ ...all, 'mkdocs.yml': 'plugins:\n  - exclude:\n      regex: ["(x"]' });
    await expect(site).rejects.toThrow(/Check what mkdocs.yml leaves out.*"\(x"/);
  });
});

describe('Jekyll', () => {
  const all = docs(
    files('index.md', '_a.md', '_b/c.md', '_b/_d.md', '_posts/2001-02-03-p.md', 'e/f.md', 'e/g.zip', 'Gemfile'),
  );
  const always = ['docs/_posts/2001-02-03-p.md', 'docs/index.md'];

  test.each([
    ['# Nothing yet', ['docs/e/f.md', 'e/g.zip']],
    ['exclude: [e/]', []],
    ['exclude: ["*.zip"]', ['docs/e/f.md']],
    ['exclude: [e]\ninclude: [_a.md, e/f.md]', ['docs/_a.md', 'docs/e/f.md']],
    ['exclude: e\ncollections: { b: { output: true } }', ['docs/_b/c.md']],
    ['exclude: e\ncollections: [b]', []],
  ])('with %j', async (config, more) => {
    const site = await plan({ ...all, 'docs/_config.yml': config });
    expect([shown(site), site.messages]).toEqual([[...always, ...more].sort(), []]);
  });

  test.each([
    [{ '_config.yml': 'exclude: [docs/b.md]' }, ['docs/a.md']],
    [{ '_config.yml': 'exclude: [docs/b.md]', 'docs/.nojekyll': '' }, ['docs/_c.md', 'docs/a.md', 'docs/b.md']],
    [{ '_config.yml': 'exclude: [docs/b.md]', 'mkdocs.yml': 'site_name: S' }, ['docs/_c.md', 'docs/a.md', 'docs/b.md']],
  ])('at the root, with %j', async (config, expected) => {
    expect(shown(await plan({ ...docs(files('a.md', 'b.md', '_c.md')), ...config }))).toEqual(expected);
  });
});

describe('mdBook', () => {
  test('publishes the chapters, the 404 page and every other file', async () => {
    const site = await plan({
      ...files('README.md', 'src/README.md', 'src/a b.md', 'src/c/README.md', 'src/old.md', 'src/404.md', 'src/d.csv'),
      'book.toml': '',
      'src/SUMMARY.md': '[Home](README.md)\n\n- [A](./a%20b.md)\n  - [C](c/index.md)',
    });
    expect(shown(site)).toEqual(['d.csv', 'src/404.md', 'src/README.md', 'src/a b.md', 'src/c/README.md']);
  });

  test('a README that a book at the root leaves out is not its home page', async () => {
    const book = { ...files('README.md', 'a.md'), 'book.toml': '[book]\nsrc = "."', 'SUMMARY.md': '- [A](a.md)' };
    expect(shown(await plan(book))).toEqual(['a.md']);
    expect(shown(await plan(book, { readme: 'true' }))).toEqual(['README.md', 'a.md']);
  });
});

test('Hugo leaves out ignored files, headless bundles and pages that are not rendered', async () => {
  const site = await plan({
    ...files('content/_index.md', 'content/a.tmp', 'content/old/a.md', 'content/parts/a.md', 'content/inner/a.md'),
    'hugo.toml': "ignoreFiles = ['\\.tmp$', '/content/old/']",
    'static/s.txt': '',
    'content/parts/index.md': '---\nheadless: true\n---',
    'content/never.md': '+++\n[build]\nrender = "never"\n+++',
    'content/inner/_index.md': '---\ncascade:\n  _build: { render: false }\n---',
    'content/inner/shown.md': '---\nbuild: { render: always }\n---',
  });
  expect(shown(site)).toEqual(['content/_index.md', 'content/inner/shown.md', 's.txt']);
});

test.each([
  ['mkdocs.yml', 'theme: { language: zh }', 'zh'],
  ['mkdocs.yml', 'theme: { locale: pt_BR }', 'pt-BR'],
  ['mkdocs.yml', 'plugins: [search: { lang: ja }]', 'ja'],
  ['mkdocs.yml', 'plugins: [search: { lang: [en, ja] }]', undefined],
  ['book.toml', '[book]\nsrc = "docs"\nlanguage = "ko"', 'ko'],
  ['docs/_config.yml', 'lang: fr', 'fr'],
  ['hugo.yaml', 'contentDir: docs\nlanguageCode: de-DE', 'de-DE'],
])('the language in %s: %j', async (file, config, language) => {
  const { inputs } = await plan({ 'docs/a.md': 'Text.', [file]: config });
  expect(inputs.sources.existing.identity.language).toBe(language);
});
