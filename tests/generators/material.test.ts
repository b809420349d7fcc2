import { expect, test } from 'vitest';
import { fillIcons, iconsIn } from '../../src/markdown/constructs/icons.ts';
import { withoutMarkers } from '../../src/template/annotation-markers.ts';
import { page, shapeOf } from '../support/plan.ts';

const render = (source) => page(`# T\n\n${source}`, { 'mkdocs.yml': 'site_name: W' });

test.each([
  ['Go :material-cog:{ .lg } :fontawesome-brands-python:', ['mdi:cog', 'fa7-brands:python']],
  ['## :octicons-tag-24: Tags', ['octicon:tag-24']],
  ['=== "**:simple-linux: Linux**"\n\n    Text', ['simple-icons:linux']],
  ['[Go :fontawesome-solid-play:](index.md){ .md-button }', ['fa7-solid:play']],
  ['| A |\n| - |\n| :material-check: |', ['mdi:check']],
  ['!!! note ":material-cog: Title"\n\n    <b>Text</b>', ['mdi:cog']],
  ['`:material-cog:`', []],
])('%j has its icons', async (source, ids) => {
  const { html, messages } = await render(source);
  expect([iconsIn(html), messages]).toEqual([ids, []]);
});

test('an icon is no part of a heading’s words, and one that stands alone has a name', async () => {
  const { headings, html, markdown } = await render(
    '## :material-cog: Set up\n\n[:octicons-mark-github-16:](index.md)',
  );
  expect(headings).toEqual([{ depth: 2, slug: 'set-up', text: 'Set up' }]);
  expect(html.match(/role="img" aria-label="[^"]*"/g)).toEqual(['role="img" aria-label="mark github"']);
  expect(markdown).toContain('[mark github](');
});

test('an icon that no set has stays text, as does any outside MkDocs', async () => {
  const { html } = await render('A :material-nonesuch: B');
  expect(fillIcons(html, () => undefined)).toContain('<p>A :material-nonesuch: B</p>');
  expect((await page('A :material-cog: B')).text).toBe('A :material-cog: B');
});

test('the blocks of a grid are its cells', async () => {
  const { html } = await render('<div class="grid" markdown>\n\nOne\n{ .card }\n\n> Two\n\n</div>');
  expect(html).toMatch(/<div class="grid da-grid">\s*<p class="card">One/);
});

test('notes are link-checked, and one with no marker stays in the list', async () => {
  const { html, messages } = await render('```py\nf(2) # (1)!\n```\n\n1. [Gone](gone.md)\n2. Two');
  expect(html).toMatch(/f\(2\) # \(1\)<.*<ol class="da-annotations">\s*<li data-note="">.*<li value="2">Two/s);
  expect(messages).toEqual([expect.stringContaining('"gone.md" does not exist')]);
});

test('a list below code with no marker is only a list', async () => {
  const { html, features } = await render('```py\nx = (1) # see f(1)\n```\n\n1. One');
  expect([html.includes('<ol>'), features]).toEqual([true, []]);
});

test.each([
  ['a: 1 # (1)', 'a: 1'],
  ['a(1); // (1) (2)', 'a(1);'],
  ['<a> <!-- (1) --> <b>', '<a> <b>'],
  ['a { /* (2) */', 'a {'],
  ['x = 1 # why (1)', 'x = 1 # why'],
  ['x = 1 # (3)', 'x = 1 # (3)'],
  ['run --flag (1)', 'run --flag (1)'],
])('%j is copied as %j', (line, copied) => {
  expect(withoutMarkers(line, 2)).toBe(copied);
});

test('a collapsible admonition is an aside that opens', async () => {
  const { html } = await render('???+ warning "Mind"\n\n    Text');
  expect(html).toMatch(
    /<details class="starlight-aside starlight-aside--caution" open><summary class="starlight-aside__title">/,
  );
  expect(shapeOf(html)).toBe('details(Mind: Text)');
});

test('a list of attributes for screen readers does not show as text', async () => {
  expect((await render('[Home](index.md){ role="button" aria-label="Start" }')).text).toBe('Home');
});
