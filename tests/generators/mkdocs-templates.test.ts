import { describe, expect, test } from 'vitest';
import { stateOf } from '../../src/markdown/includes/page-files.ts';
import { page, plan, textOf } from '../support/plan.ts';

const render = (source, config, files = {}) => page(source, { 'mkdocs.yml': config, ...files });
const placesOf = ({ problems }) => problems.map(({ file, line, code }) => `${file}:${line} ${code}`);

describe('macros', () => {
  const PLAIN = 'plugins: [macros]';
  const PYTHON = { 'main.py': 'def define_env(env): pass' };

  test('variables come from extra, config, include_yaml and the page', async () => {
    const config =
      'site_name: W\nextra: {v: 2.0, ok: yes}\nnav: [{Label: page.md}, index.md]\nplugins:\n- macros: {include_yaml: [a.yml, {b: b.json}]}';
    const source =
      '---\ntitle: On {{ v }}\nwho: me\n---\n{{ extra.ok }} {{ config.site_name }} {{ a }} {{ b.c }} {{ page.meta.who }} {{ who }} {{ page.title }}';
    const { text, title, messages } = await render(source, config, { 'a.yml': 'a: 1', 'b.json': '{"c": "n"}' });
    expect([title, text, messages]).toEqual(['On 2.0', 'True W 1 n me me Label', []]);
  });

  test('an include fills a code block, with custom delimiters', async () => {
    const config = "plugins:\n- macros: {include_dir: parts, j2_block_start_string: '[[%', j2_block_end_string: '%]]'}";
    const { blocks, messages, reads } = await render("# T\n\n```yaml\n[[% include 'a.yaml' %]]\n```", config, {
      'parts/a.yaml': 'a: {{ 1 + 2 }}\n',
    });
    expect([blocks[0].code, messages]).toEqual(['a: 3', []]);
    expect(reads.map(([file]) => file)).toContain('parts/a.yaml');
  });

  test('macros are imported, and a template extends another', async () => {
    const files = {
      'parts/m.j2': '{% macro hi(n) %}Hi {{ n }}{% endmacro %}',
      'parts/base.md': '# T\n\nA {% block b %}old{% endblock %} Z',
    };
    const source =
      '{% extends "base.md" %}{% import "m.j2" as m %}{% from "m.j2" import hi as ho %}Never{% block b %}{{ m.hi(1) }} {{ ho(2) }}{% endblock %}';
    const { text, messages } = await render(source, 'plugins: [{macros: {include_dir: parts}}]', files);
    expect([text, messages]).toEqual(['A Hi 1 Hi 2 Z', []]);
  });

  test("problems are at the author's lines, in the author's files", async () => {
    const source =
      '---\na: 1\n---\n# T\n\n{% for n in range(9) %}\n- {{ n }}\n{% endfor %}\n\n[a](gone.md)\n\n{% include "../p.md" %}\n\n{{ table() }} {{ a }}';
    const { site, text } = await render(source, PLAIN, { ...PYTHON, 'p.md': 'One\n\n[b](lost.md)' });
    expect(placesOf(site).sort()).toEqual([
      'docs/page.md:10 broken-link',
      'docs/page.md:14 unsupported',
      'p.md:3 broken-link',
    ]);
    expect(text).toMatch(/\{\{ table\(\) \}\} 1$/);
  });

  test.each([
    ['{% if not public %}Secret{% endif %}', PYTHON],
    ['{% if public is defined %}Open{% else %}Secret{% endif %}', PYTHON],
    ['{% for x in things() %}Secret{% else %}Secret{% endfor %}', PYTHON],
    ['{% if git.tag %}Secret{% endif %}', {}],
    ['{% if inside %}Secret{% endif %}', {}],
    ['{% set x = config.extra.inside | string %}{% if x %}Secret{% endif %}', {}],
    ['{% macro m(x) %}{% if x %}Secret{% endif %}{% endmacro %}{{ m(inside) }}', {}],
    ['{% set x = true %}{% if inside %}{% set x = false %}{% endif %}{% if x %}Secret{% endif %}', {}],
    ['{% if a b %}Secret{% endif %}', {}],
    ['{% if false %}Secret', {}],
  ])('%s is withheld and reported', async (tags, files) => {
    const { text, site } = await render(
      `# T\n\n{{ inside }} ${tags}`,
      `${PLAIN}\nextra:\n  inside: !ENV [INSIDE, true]`,
      files,
    );
    expect([text, placesOf(site)[0]]).toEqual(['True', 'docs/page.md:3 withheld']);
  });

  test('an expression that cannot choose does not show its choices', async () => {
    const { text, site } = await render('# T\n\nA {{ "Secret" if public else "Open" }}', PLAIN, PYTHON);
    expect([text, placesOf(site)]).toEqual(['A', ['docs/page.md:3 withheld']]);
  });

  test.each([
    ['keep', 'A {{ x }} B', 1],
    ['silent', 'A B', 0],
    ['strict', 'A {{ x }} B', 1],
  ])('on_undefined: %s', async (mode, shown, problems) => {
    const { text, messages } = await render('# T\n\nA {{ x }} B', `plugins: [{macros: {on_undefined: ${mode}}}]`);
    expect([text, messages.length]).toEqual([shown, problems]);
  });

  test.each([
    ['{}', 'render_macros: false', '{{ 1 }} {{ a }}'],
    ['{render_by_default: false}', 'b: 1', '{{ 1 }} {{ a }}'],
    ['{render_by_default: false}', 'render_macros: true', '1 2'],
    ['{render_by_default: false, force_render_paths: "p*.md"}', 'b: 1', '1 2'],
  ])('with %s and "%s", a page shows %s', async (options, front, shown) => {
    const { text, messages } = await render(
      `---\na: 2\n${front}\n---\n# T\n\n{{ 1 }} {{ a }}`,
      `plugins: [{macros: ${options}}]`,
    );
    expect([text, messages]).toEqual([shown, []]);
  });

  test('with on_undefined: lax, a name with no value has attributes', async () => {
    const { text, messages } = await render('# T\n\nA{{ x.y.z }}', 'plugins: [{macros: {on_undefined: lax}}]');
    expect([text, messages]).toEqual(['A', []]);
  });

  test('a key may be a number with underscores', async () => {
    const { text } = await render('# T\n\n{{ date.13_16 }}', `${PLAIN}\nextra:\n  date:\n    13_16: 2024-09-12`);
    expect(text).toBe('2024-09-12');
  });

  test('a file of variables that cannot be read is named, and decides nothing', async () => {
    const files = { 'a.yml': 'a:\n\tb: 1' };
    const { text, messages } = await render(
      '# T\n\nA{% if not a %}B{% endif %}',
      'plugins: [{macros: {include_yaml: [a.yml]}}]',
      files,
    );
    expect([text, messages]).toEqual(['A', [expect.stringMatching(/"a.yml" cannot be read \(Tabs .* line 2/)]]);
  });

  test('a label in nav is rendered', async () => {
    const { site } = await render('# T', `${PLAIN}\nextra: {v: 2}\nnav: [index.md, {"New in {{ v }}": page.md}]`);
    expect(site.sidebar()).toEqual(['Home', 'New in 2']);
  });

  test('with other delimiters, braces are text', async () => {
    const config = "plugins: [{macros: {j2_variable_start_string: '[[', j2_variable_end_string: ']]'}}]";
    const { text, messages } = await render('# T\n\n{{.Name}} [[ 1 ]]', config);
    expect([text, messages]).toEqual(['{{.Name}} 1', []]);
  });

  test('what follows from one Python variable has one cause', async () => {
    const { site } = await render('# T\n\n{% set a = version %}\n{{ a }}', PLAIN, PYTHON);
    const cause = '"version" may come from the Python code of "main.py"';
    expect(site.problems.map((problem) => problem.cause)).toEqual([cause, cause]);
  });

  test('raw text is no problem, and a secret is not included', async () => {
    const { text, site } = await render(
      '# T\n\n{% raw %}{{ a }}{% endraw %}\n{% include "../.env" %}{% include "x" ignore missing %}',
      PLAIN,
      { '.env': 'KEY=1' },
    );
    expect([text, placesOf(site)]).toEqual(['{{ a }}', ['docs/page.md:4 unsafe-path']]);
  });

  test('with hooks alone, only plain variables are filled in', async () => {
    const { blocks } = await render(
      '# T\n\n```\n{{ v }} {{ w.x }} {{- v -}} ${{ v }} {% if v %}\n```',
      'hooks: [h.py]\nextra: {v: 1}',
    );
    expect(blocks[0].code).toBe('1 {{ w.x }} {{- v -}} ${{ v }} {% if v %}');
  });
});

test('markdownextradata gives the files of its folders by their paths', async () => {
  const files = { '_data/shop/items.yml': '- a\n- b', 'docs/_data/who.json': '{"name": "Al"}' };
  const source = '# T\n\n{{ site_name }} {{ shop["items"] | join }} {{ extra.who.name }}';
  const { text, messages } = await render(source, 'site_name: W\nplugins: [markdownextradata]', files);
  expect([text, messages]).toEqual(['W ab Al', []]);
});

describe('include-markdown', () => {
  const PLUGIN = 'plugins: [include-markdown]';
  const FILES = {
    'p/a10.txt': 'ten\n',
    'p/a2.txt': '  two\n    more\n\n',
    'p/b.txt': 'x<s>1<e>y<s>2<e>z',
    'p/h.md': '# H\n~~~\n# c\n~~~\n',
    'p/n.md': '{% include "./a10.txt" %}',
    'p/l.dat': Buffer.from([0xc4, 0xe0]),
  };

  test('a marked part shows, and its links start at its own file', async () => {
    const files = {
      'README.md': '# R\n\nNo\n\n<!--a-->\n[home](docs/index.md) [x](other.md)\n\n[y](gone.md)\n<!--b-->\nNo',
      'other.md': 'Top',
      'docs/other.md': '# Other',
    };
    const { text, urls, site } = await render(
      '# T\n\n{%\n  include-markdown "../README.md"\n  start="<!--a-->"\n  end="<!--b-->"\n%}',
      PLUGIN,
      files,
    );
    expect([text, placesOf(site)]).toEqual(['home x y', ['README.md:8 broken-link']]);
    expect(urls[1]).toMatch(/other\.md$/);
  });

  test.each([
    ['{% include "../p/a*.txt" trailing-newlines=false %}', 'ten  two\n    more'],
    ['{% include "../p/a*.txt" order="natural" dedent=true %}', 'two\n  more\n\nten\n'],
    ['{% include "../p/*.txt" exclude="../p/a*" %}', 'x<s>1<e>y<s>2<e>z'],
    [`{% include '../p/b.txt' start='<s>' end="<e>" %}`, '12'],
    ['{% include "../p/a2.txt" start="two\\n" end="\\n" %}', '    more'],
    ['  {% include "../p/a2.txt" trailing-newlines=false %}', '    two\n      more'],
    ['  {% include "../p/a2.txt" trailing-newlines=false preserve-includer-indent=false %}', '    two\n    more'],
    ['{% include-markdown "../p/h.md" heading-offset=2 %}', '### H\n~~~\n# c\n~~~\n'],
    [
      '{% include-markdown "../p/a10.txt" comments=true %}',
      '<!-- BEGIN INCLUDE ../p/a10.txt -->\nten\n\n<!-- END INCLUDE -->',
    ],
    ['{% include "../p/n.md" %}', 'ten\n'],
    ['{% include "../p/n.md" recursive=false %}', '{% include "./a10.txt" %}'],
    ['{% include "../p/l.dat" encoding="cp1251" %}', 'Да'],
  ])('%s', async (directive, code) => {
    const { blocks, messages } = await render(`# T\n\n\`\`\`\`\n.\n${directive}\n.\n\`\`\`\``, PLUGIN, FILES);
    expect([blocks[0].code, messages]).toEqual([`.\n${code}\n.`, []]);
  });

  test("the plugin's options are the defaults, and macros run on what it includes", async () => {
    const config =
      'extra: {v: 1}\nplugins:\n- macros\n- include-markdown: {opening_tag: "{!", closing_tag: "!}", start: "--", directives: {include: put}}';
    const { text, messages } = await render('# T\n\n{! put "a.txt" !}', config, { 'docs/a.txt': 'No--{{ v }}' });
    expect([text, messages]).toEqual(['1', []]);
  });

  test.each([
    ['"gone.md"', /does not exist/],
    ['"../.env"', /is a secret/],
    ['"https://example.com/a.md"', /is not fetched/],
    ['"../p/b.txt" start="?" end="<e>"', /lacks the start marker/],
    ['"../p/a10.txt" colour=1', /no argument "colour"/],
    ['"page.md"', /is a cycle/],
  ])('%s is one problem', async (written, message) => {
    const { messages, text } = await render(`# T\n\n{% include ${written} %}`, PLUGIN, { ...FILES, '.env': 'x<' });
    expect(messages).toEqual([expect.stringMatching(message)]);
    expect(text).not.toContain('x<');
  });

  test('a page with a glob depends on the listing of its folder', async () => {
    const { reads } = await render('# T\n\n{% include "../p/a*.txt" %}', PLUGIN, FILES);
    const listing = (...names) => stateOf({ list: () => new Map(names.map((name) => [name, 'file'])) }, 'p/');
    expect(reads.map(([file]) => file)).toContain('p/');
    expect(listing('a.txt')).not.toBe(listing('a.txt', 'b.txt'));
  });
});

describe('monorepo', () => {
  const FILES = {
    'mkdocs.yml':
      'exclude_docs: pump/old.md\nplugins: [monorepo]\nnav:\n- index.md\n- Pump: "!include ./pump/mkdocs.yml"\n- More: "*include parts/*/mkdocs.yml"',
    'docs/index.md': '# Home\n\n[v](pump/valves.md) ![a](pump/a.svg)',
    'pump/mkdocs.yml': 'site_name: pump\nexclude_docs: secret.*\nnav: [index.md, {Taps: valves.md}]',
    'pump/docs/index.md': '# Pump\n\n[up](../index.md) [v](valves.md) [f](../big-fan/index.md) ![a](a.svg)',
    'pump/docs/valves.md': '# Valves',
    'pump/docs/old.md': '# Old',
    'pump/docs/secret.md': '# Secret',
    'pump/docs/secret.svg': '<svg/>',
    'pump/docs/a.svg': '<svg/>',
    'parts/fan/mkdocs.yml': 'site_name: Big Fan\ndocs_dir: text',
    'parts/fan/text/index.md': '# Fan',
    'parts/fan/text/blades.md': '# Blades',
  };

  test('included projects have their URLs, navigation, links and exclusions', async () => {
    const site = await plan(FILES);
    expect(site.messages).toEqual([]);
    expect(site.addresses).toEqual({
      'docs/index.md': '',
      'pump/docs/index.md': 'pump/',
      'pump/docs/valves.md': 'pump/valves/',
      'parts/fan/text/index.md': 'big-fan/',
      'parts/fan/text/blades.md': 'big-fan/blades/',
    });
    expect(site.sidebar()).toEqual(['Home', { Pump: ['Pump', 'Taps'] }, { More: [{ 'Big Fan': ['Fan', 'Blades'] }] }]);
    expect(site.published).toEqual(['pump/a.svg']);
    expect([...site.urls(''), ...site.urls('pump')]).toEqual([
      '/w/pump/valves/',
      '/w/pump/a.svg',
      '/w/',
      '/w/pump/valves/',
      '/w/big-fan/',
      '/w/pump/a.svg',
    ]);
  });

  test("a project's excluded file is not published for a page that uses it", async () => {
    const site = await plan({ ...FILES, 'pump/docs/valves.md': '# Valves\n\n![s](secret.svg)' });
    expect(site.published).toEqual(['pump/a.svg']);
  });

  test("the site's plugins hold for a project's pages", async () => {
    const config = `${FILES['mkdocs.yml'].replace('[monorepo]', '[monorepo, macros, encryptcontent]')}\nextra: {v: 7}`;
    const site = await plan({
      ...FILES,
      'mkdocs.yml': config,
      'pump/docs/valves.md': '# Valves\n\n{{ v }}',
      'pump/docs/key.md': '---\npassword: x\n---\n# Key',
    });
    expect(textOf(site.article('pump/valves').html)).toBe('7');
    expect(placesOf(site)).toEqual(['pump/docs/key.md:1 withheld']);
    expect(site.addresses['pump/docs/key.md']).toBeUndefined();
  });

  test('a missing project is a problem at its line', async () => {
    const site = await plan({
      'mkdocs.yml': 'plugins: [monorepo]\nnav:\n- index.md\n- A: "!include a/mkdocs.yml"',
      'docs/index.md': '# Home',
    });
    expect(placesOf(site)).toEqual(['mkdocs.yml:4 include']);
  });
});
