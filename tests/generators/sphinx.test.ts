import { expect, test } from 'vitest';
import { docs, page, plan, shapeOf } from '../support/plan.ts';

const CONF = docs({ 'conf.py': 'project = "Widget"\nextensions = [\n  "myst_parser",\n]\n' });

test('follows toctrees, and keeps URLs and labels', async () => {
  const site = await plan({
    ...CONF,
    ...docs({
      'index.md': '# Home\n\n{doc}`b` {ref}`go <my_label>`\n\n```{toctree}\n:caption: Guide\n\nb\nFirst <a>\n```',
      'a.md': '# A\n\n(my_label)=\n## Part',
      'b.md': '# B',
    }),
  });
  expect(site.messages).toEqual([]);
  expect(site.sidebar()).toContainEqual({ Guide: ['B', 'First'] });
  expect(site.urls('')).toEqual(expect.arrayContaining(['/w/b.html', '/w/a.html#part']));
  expect(site.article('a').html).toContain('id="my-label"');
});

test.each([
  ['```{note}\nCare\n```', 'note(Note: Care)'],
  ['% hidden\n:::{admonition} Mind\n:class: tip\nCare\n:::', 'tip(Mind: Care)'],
  ['::::{tab-set}\n:::{tab-item} A\nOne\n:::\n:::{tab-item} B\nTwo\n:::\n::::', 'tabs(A: One | B: Two)'],
])('%j', async (source, shape) => {
  const { html, messages } = await page(source, CONF);
  expect([shapeOf(html), messages]).toEqual([shape, []]);
});

test('reports a directive that it cannot render', async () => {
  expect((await page('```{eval-rst}\nText\n```', CONF)).messages).toEqual([expect.stringContaining('{eval-rst}')]);
});

test('reads list tables and grids', async () => {
  const { html } = await page(
    '```{list-table}\n:header-rows: 1\n\n* - A\n* - b\n```\n\n::::{grid}\n:::{card} X\n:::\n:::{card} Y\n:::\n::::',
    CONF,
  );
  expect(html).toContain('<td>b</td>');
  expect(html.match(/da-cards/g)).toHaveLength(1);
});

const conf = (text) => docs({ 'conf.py': `extensions = ["myst_parser"]\n${text}` });

test('reports the computed values that it needs, and uses the rest', async () => {
  const site = await plan({
    ...conf('project = read()\nrelease = read()\nexclude_patterns = ["a.md", more]\nexclude_patterns += ["b.md"]'),
    ...docs({ 'index.md': '# Home', 'a.md': '# A', 'b.md': '# B' }),
  });
  expect(site.messages).toEqual([
    expect.stringMatching(/conf.py:2.*"project"/),
    expect.stringMatching(/:4.*"exclude_/),
  ]);
  expect(Object.keys(site.addresses)).toEqual(['docs/index.md']);
});

test('lists a toctree in its page, and reports an entry that names no page', async () => {
  const index = '# Home\n\n```{toctree}\n:glob:\ng/*\ngone\ngenindex\n```\n\n````md\n```{toctree}\nsample\n```\n````';
  const site = await plan({ ...CONF, ...docs({ 'index.md': index, 'g/b.md': '# Bee', 'g/a.md': '# Ay' }) });
  expect(site.messages).toEqual([expect.stringMatching(/index.md:6.*gone/)]);
  expect(site.article('').html).toMatch(/g\/a.html"[^>]*>Ay<.*g\/b.html"[^>]*>Bee</s);
  expect(site.sidebar().slice(-2)).toEqual(['Ay', 'Bee']);
});

test('follows a toctree in reStructuredText', async () => {
  const index = 'Home\r\n====\r\n\r\n.. toctree::\r\n   :caption: Guide\r\n\r\n   b\r\n   a\r\n\r\nText\r\n';
  const site = await plan({ ...CONF, ...docs({ 'index.rst': index, 'a.md': '# A', 'b.md': '# B' }) });
  expect(site.sidebar('a')).toContainEqual({ Guide: ['B', 'A'] });
});

test('a project that is all reStructuredText is told so', async () => {
  const site = await plan({
    'README.md': '# Widget',
    ...CONF,
    ...docs({ 'index.rst': 'Home\n====', 'a.rst': 'A\n=' }),
  });
  expect(site.problems.map(({ code }) => code)).toContain('unrendered-format');
});

test('fills substitutions, and reports one with no value', async () => {
  const { text, messages } = await page(
    '---\nmyst:\n  substitutions:\n    b: two\n    loop: "{{ loop }}"\n---\n{{ a }} {{b}} {{ env.config.v }} `{{ a }}`\n\n{{ loop }}',
    conf('v = "3"\nmyst_enable_extensions = ["substitution"]\nmyst_substitutions = {"a": """*one*""", "c": f(1)}'),
  );
  expect(text).toBe('one two 3 {{ a }} {{ loop }}');
  expect(messages).toEqual([expect.stringContaining('{{ loop }}')]);
});

test('includes parts of files', async () => {
  const { text, blocks, messages } = await page(
    '```{include} ../n.md\n:start-after: <!-- a -->\n:end-before: <!-- b -->\n```\n\n```{literalinclude} x.py\n:lines: 1,3-\n```',
    { ...CONF, 'n.md': 'No\n<!-- a -->\nYes\n<!-- b -->\nNo', 'docs/x.py': 'a\nb\nc\nd\n' },
  );
  expect([text, blocks.map(({ code }) => code), messages]).toEqual([
    expect.stringMatching(/^Yes(?!.*No)/),
    ['a\nc\nd'],
    [],
  ]);
});

test('gives headings the ids of docutils', async () => {
  const { anchors } = await page('# Page\n\n## 1. Go_on é\n\n## Notes\n\n## Notes\n\n## 日本\n\n## a.b & ß ø', CONF);
  expect(anchors).toEqual(expect.arrayContaining(['go-on-e', 'notes', 'id1', 'id2', 'a-b-sz-o']));
});

test('a reference takes the text of the heading that its label marks', async () => {
  const { text, title, messages } = await page('(top)=\n# Name\n\n{ref}`mark` {ref}`top`\n\n(mark)=\n## Part', CONF);
  expect([title, text, messages]).toEqual(['Name', 'Part Name Part', []]);
});

test("leaves other sites' braces alone", async () => {
  expect((await page('Hello {{ name }}')).messages.join()).not.toContain('substitution');
});

test('reads extlinks and badges', async () => {
  const { text, urls, messages } = await page(
    '{pr}`7` {bdg-info}`new`',
    conf('extlinks = {"pr": ("https://a.example/%s", "#%s")}'),
  );
  expect([text, urls, messages]).toEqual(['#7 new', ['https://a.example/7'], []]);
});

test('finds sources in docs/source', async () => {
  const site = await plan({
    'README.md': '# Widget',
    'docs/source/conf.py': CONF['docs/conf.py'],
    'docs/source/index.md': '# Home\n\n```{toctree}\na\n```',
    'docs/source/a.md': '# A',
  });
  expect([site.messages, site.addresses]).toMatchObject([
    [],
    { 'docs/source/index.md': '', 'docs/source/a.md': 'a.html' },
  ]);
  expect(site.articles.find((item) => item.page.url === '').html).toContain('/w/a.html');
});
