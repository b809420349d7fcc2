import { expect, test } from 'vitest';
import { docs, page, plan, shapeOf } from '../support/plan.ts';

const site = (config, files) => plan({ 'mkdocs.yml': config, ...docs({ 'index.md': '# Home', ...files }) });
const EXTENSIONS =
  'markdown_extensions: [abbr, def_list, pymdownx.keys, pymdownx.mark, pymdownx.caret, pymdownx.tilde, pymdownx.blocks.tab]';
const render = (source, config = EXTENSIONS, files = {}) => page(source, { 'mkdocs.yml': config, ...files });

test('pages keep their URLs, and the table of redirects applies', async () => {
  const config =
    'use_directory_urls: !ENV [DIRS, false]\nplugins:\n- redirects:\n    redirect_maps: {old.md: Set_Up.md}';
  const { addresses, redirects, messages } = await site(config, { 'Set_Up.md': '# Set up' });
  expect(addresses['docs/Set_Up.md']).toBe('Set_Up.html');
  expect(redirects['old.html']).toBe('Set_Up.html');
  expect(messages).toEqual([]);
});

test('with no nav, pages come before folders', async () => {
  const { sidebar } = await site('site_name: W', { 'z.md': '# Z', 'my_notes/a.md': '# A', 'my_notes/b.md': '# B' });
  expect(sidebar()).toEqual(['Home', 'Z', { 'My notes': ['A', 'B'] }]);
});

test.each([
  ['awesome-pages', '.pages', '...'],
  ['awesome-nav', '.nav.yml', '"*"'],
])('%s orders a folder', async (plugin, name, rest) => {
  const files = { [name]: `nav:\n- index.md\n- Last: z.md\n- ${rest}`, 'a.md': '# A', 'z.md': '# Z' };
  expect((await site(`plugins: [${plugin}]`, files)).sidebar()).toEqual(['Home', 'Last', 'A']);
});

test('a section with no name is flattened, and not_in_nav hides pages', async () => {
  const config = 'not_in_nav: /b.md\nnav:\n- index.md\n- "":\n  - a.md';
  expect((await site(config, { 'a.md': '# A', 'b.md': '# B' })).sidebar()).toEqual(['Home', 'A']);
});

test.each([
  ['suffix', 'docs/a.md', 'docs/a.fr.md'],
  ['folder', 'docs/en/a.md', 'docs/fr/a.md'],
])('translations by %s keep their URLs', async (structure, english, french) => {
  const config = `plugins:\n- i18n:\n    docs_structure: ${structure}\n    languages: [{locale: fr}, {locale: en, default: true}]`;
  const { addresses } = await plan({ 'mkdocs.yml': config, [english]: '# A', [french]: '# Un' });
  expect([addresses[english], addresses[french]]).toEqual(['a/', 'fr/a/']);
});

test('a plugin that makes pages is a problem', async () => {
  expect((await site('site_name: W\nplugins:\n- gen-files', {})).messages).toEqual([
    expect.stringMatching(/mkdocs.yml:3.*"gen-files"/),
  ]);
});

test.each([
  ['{}', ['cafe-tea', 'cafe-tea_1']],
  ['{separator: _}', ['cafe_tea']],
  ['{slugify: !!python/name:markdown.extensions.toc.slugify_unicode ""}', ['café-tea']],
  ['{slugify: !!python/object/apply:pymdownx.slugs.slugify {}}', ['Café--tea_1']],
])('headings get the ids of toc: %s', async (options, ids) => {
  const { anchors } = await render('# T\n## Café & tea\n## Café & tea', `markdown_extensions:\n- toc: ${options}`);
  expect(anchors).toEqual(expect.arrayContaining(ids));
});

test.each([
  ['++ctrl+page-up++', '<kbd>Ctrl</kbd>+<kbd>Page Up</kbd>'],
  ['a ==b *c*== d == e', 'a <mark>b <em>c</em></mark> d == e'],
  ['^^new^^ x^2^ H~2~O ~~old~~', '<ins>new</ins> x<sup>2</sup> H<sub>2</sub>O <del>old</del>'],
  ['An API `API`\n\n*[API]: Interface', '<abbr title="Interface">API</abbr> <code'],
  ['Pear\n:   A fruit', /<dl>\s*<dt>Pear<\/dt>\s*<dd>A fruit<\/dd>/],
  ['[Go](index.md){ .md-button }', /class="da-link-button"[^>]*>Go<\/a><\/p>/],
  ['<div class="grid cards" markdown>\n\n- One\n\n</div>', '<ul class="da-cards">'],
  ['<div markdown="1">\n**Bold**\n</div>', '<strong>Bold</strong>'],
  ['1. One\n\n    More\n\n    - Inner', /<p>More<\/p>\s*<ul>/],
  ['Hello {{ name }}', 'Hello {{ name }}'],
])('%j is rendered', async (source, expected) => {
  const { html, messages } = await render(`# T\n\n${source}`);
  expect(html).toMatch(expected);
  expect(messages).toEqual([]);
});

test('slash blocks nest, and take options', async () => {
  const { html } = await render(
    '# T\n\n//// admonition | Mind\n    type: warning\n\n/// tab | A\nOne\n///\n/// tab | B\nTwo\n///\n////',
  );
  expect(shapeOf(html)).toBe('caution(Mind: tabs(A: One | B: Two))');
});

test('variables are filled, and an unknown one is reported', async () => {
  const { text, messages } = await render(
    '# T\n\n{{ tool.version }}\n\n{{ other }}',
    'plugins: [macros]\nextra: {tool: {version: v2}}',
  );
  expect(text).toContain('v2');
  expect(messages).toEqual([expect.stringContaining('{{ other }}')]);
});

test('snippets start from base_path, and auto_append defines links', async () => {
  const config = 'markdown_extensions:\n- pymdownx.snippets: {base_path: parts, auto_append: [links.md]}';
  const files = { 'parts/a.md': 'Shared', 'parts/links.md': '[site]: https://example.com/' };
  const { text, urls } = await render('# T\n\n--8<-- "a.md"\n\n[site]', config, files);
  expect([text, urls]).toEqual(['Shared site', ['https://example.com/']]);
});

test("a path in HTML starts from the page's URL", async () => {
  const { messages, site: built } = await render('# T\n\n<img src="../a.svg" alt="A">', EXTENSIONS, {
    'docs/a.svg': '<svg/>',
  });
  expect(messages).toEqual([]);
  expect(built.published.join()).toContain('a.svg');
});

test('a reference for autorefs that leads nowhere is reported', async () => {
  const { messages } = await render('# T\n\nSee [pkg.Thing][], not grid[i][j].', 'plugins: [autorefs]');
  expect(messages).toEqual([
    expect.stringContaining('broken-link: No heading or documented name has the id "pkg.Thing"'),
  ]);
});

test('a post keeps its dated URL', async () => {
  const { addresses } = await site('plugins: [blog]', { 'blog/posts/a.md': '---\ndate: 2024-01-31\n---\n# Big news!' });
  expect(addresses['docs/blog/posts/a.md']).toBe('blog/2024/01/31/big-news/');
});

test('an entry from the top of the host leads out of the site', async () => {
  const { navigation, messages } = await site('site_url: https://example.com/w/\nnav: [index.md, {Bugs: /bugs/}]', {});
  expect(navigation('').sidebar.at(-1).href).toBe('https://example.com/bugs/');
  expect(messages).toEqual([]);
});

test('literate-nav follows nested lists and wildcards', async () => {
  const { sidebar, messages } = await site('plugins: [literate-nav]', {
    'SUMMARY.md': '* [Start](index.md)\n* [Parts](parts/)\n* *.md\n',
    'parts/SUMMARY.md': '* [Last](z.md)\n* [First](a.md)\n',
    'parts/a.md': '# A',
    'parts/z.md': '# Z',
    'rest.md': '# Rest',
  });
  expect([sidebar(), messages]).toEqual([['Start', { Parts: ['Last', 'First'] }, 'Rest'], []]);
});

test('a regular expression in .pages takes only what it matches', async () => {
  const files = { '.pages': 'nav:\n- ... | regex=^z\n- ...', 'a.md': '# A', 'z.md': '# Z' };
  expect((await site('plugins: [awesome-pages]', files)).sidebar()).toEqual(['Z', 'Home', 'A']);
});

test('the logo, favicon and social links are those of the configuration', async () => {
  const config =
    'theme: {logo: img/mark.png, favicon: img/tab.png}\nextra:\n  social:\n  - link: https://fosstodon.org/@w';
  const { inputs, settings } = await site(config, { 'img/mark.png': 'png', 'img/tab.png': 'png' });
  expect([inputs.logo.light, inputs.favicon]).toEqual(['docs/img/mark.png', 'docs/img/tab.png']);
  expect(settings.starlight.social.map(({ icon }) => icon)).toEqual(['github', 'mastodon']);
});

test('with tabs, a page at the top level is a tab of its own, in its place', async () => {
  const site = await plan({
    'mkdocs.yml':
      'site_name: A\ntheme: { name: material, features: [navigation.tabs] }\nnav:\n- Use: [index.md, b.md]\n- API: c.md\n- More: [d.md]',
    ...Object.fromEntries(['index', 'b', 'c', 'd'].map((name) => [`docs/${name}.md`, `# ${name}`])),
  });
  expect(site.sidebar().map((tab) => Object.keys(tab)[0])).toEqual(['Use', 'API', 'More']);
});
