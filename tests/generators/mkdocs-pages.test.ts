import { expect, test } from 'vitest';
import { WrittenLines } from '../../src/markdown/leftovers/written-lines.ts';
import { docs, page, plan, shapeOf } from '../support/plan.ts';

const TABBED = { 'mkdocs.yml': 'markdown_extensions: [pymdownx.tabbed]' };
const APPENDED = 'markdown_extensions:\n- abbr\n- pymdownx.snippets: {base_path: [bits], auto_append: [end.md]}';

test.each([
  ['=== "A"\n    === "B"\n        - b\n    === "C"\n        c\n\n=== "D"\n    d', 'tabs(A: tabs(B: b | C: c) | D: d)'],
  ['!!! note "A"\n    !!! tip "B"\n        b\n\n    after', 'note(A: tip(B: b) after)'],
  ['=== "A"\n    a\n\n===! "B"\n    b', 'tabs(A: a) tabs(B: b)'],
])('blocks end where their indentation does: %j', async (source, shape) => {
  expect(shapeOf((await page(source, TABBED)).html).replaceAll(') ', ')')).toBe(shape.replaceAll(') ', ')'));
});

test('a tab holds the anchor that Material gives it', async () => {
  const { html, messages } = await page('=== "A"\n    a\n\n=== "B"\n    b\n\n[To B](#__tabbed_1_2)', TABBED);
  expect(html).toContain('data-label="B"><span id="__tabbed_1_2">');
  expect(messages).toEqual([]);
});

test('with slugify, a tab is named after its label, and leaves a heading its id', async () => {
  const config =
    'markdown_extensions:\n- pymdownx.tabbed:\n    slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}';
  const { html } = await page('# T\n\n=== "Big Oven"\n    a\n\n=== "Hob"\n    b\n\n## Hob', { 'mkdocs.yml': config });
  expect([...html.matchAll(/<(span|h2) id="((?:big|hob)[^"]*)"/g)].map(([, tag, id]) => `${tag}#${id}`)).toEqual([
    'span#big-oven',
    'span#hob_1',
    'h2#hob',
  ]);
});

test('an appended file has snippets and blocks of its own, and shares definitions with the page', async () => {
  const { html, urls, messages } = await page(
    '# T\n\n!!! tip "Hot"\n    Ask [the Baker][] about LPG.[^1]\n\n[own]: https://a.test/',
    {
      'mkdocs.yml': APPENDED,
      'bits/end.md': '--8<--\nrefs.md\n--8<--\n\n!!! note "Last"\n    See [own].',
      'bits/refs.md': '[the baker]: https://b.test/\n\n[^1]: Bottled.\n\n*[LPG]: Gas',
    },
  );
  expect(shapeOf(html)).toMatch(/^tip\(Hot: Ask the Baker about LPG.1\) note\(Last: See own.\) Footnotes Bottled/);
  expect(html).toContain('<abbr title="Gas">');
  expect(urls).toEqual(expect.arrayContaining(['https://a.test/', 'https://b.test/']));
  expect(messages).toEqual([]);
});

test('a page uses the link definitions of a snippet that it names', async () => {
  const files = { 'mkdocs.yml': 'site_name: W', 'refs.txt': '[shop]: https://b.test/' };
  expect((await page('Go to the [shop].\n\n--8<-- "refs.txt"', files)).urls).toEqual(['https://b.test/']);
});

test('syntax left in an appended file is reported at that file', async () => {
  const { messages } = await page('# T', { 'mkdocs.yml': APPENDED, 'bits/end.md': 'Bye.\n\n{% sign off %}' });
  expect(new Set(messages.map((message) => message.split(': ')[0]))).toEqual(new Set(['bits/end.md:3 unsupported']));
});

test("text below the author's last line is not taken for escaped", () => {
  const written = new WrittenLines([{ text: '\\--8<--', at: { file: 'a.md', line: 1 } }]);
  expect([1, 3].map((line) => written.has({ file: 'a.md', line }, '--8<--'))).toEqual([false, true]);
});

test('entities in labels are read', async () => {
  const files = docs({ 'index.md': '# Home', 'a.md': '# A' });
  const site = await plan({ 'mkdocs.yml': 'nav:\n- index.md\n- Salt &amp; List<T>: a.md', ...files });
  expect(site.sidebar()).toEqual(['Home', 'Salt & List<T>']);
});

test.each([
  ['suffix', ['index.md', 'index.fr.md', 'more.md'], ['a.png', 'a.fr.png', 'b.en.png'], ['a.fr.png', 'b.en.png']],
  [
    'folder',
    ['en/index.md', 'fr/index.md', 'en/more.md'],
    ['en/a.png', 'fr/a.png', 'en/b.png'],
    ['fr/a.png', 'en/b.png'],
  ],
])(
  'by %s, a page shows the images of its language, or else the default ones',
  async (structure, pages, images, shown) => {
    const site = await plan({
      'mkdocs.yml': `plugins:\n- i18n:\n    docs_structure: ${structure}\n    languages: [{locale: en, default: true}, {locale: fr}]`,
      ...docs(Object.fromEntries(pages.map((name) => [name, '# T\n\n![A](a.png) ![B](b.png)']))),
      ...docs(Object.fromEntries(images.map((name) => [name, name]))),
    });
    const french = site.articles.filter(({ page: { url } }) => url.startsWith('fr/'));
    expect(french.length).toBeGreaterThan(0);
    for (const {
      page: { id },
    } of french)
      expect(site.urls(id)).toEqual(shown.map((name) => `/w/${name}`));
    expect(site.messages).toEqual([]);
  },
);

test("a package is found by its own project's manifest", async () => {
  const { text, messages } = await page('::: dough.Mixer', {
    'mkdocs.yml': 'plugins: [mkdocstrings]',
    'dough/notes.txt': 'No code.',
    'libs/kitchen/pyproject.toml': '',
    'libs/kitchen/src/dough/__init__.py': 'class Mixer:\n    """Kneads."""\n',
  });
  expect(text).toContain('Kneads.');
  expect(messages).toEqual([]);
});
