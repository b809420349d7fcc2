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
  expect(site.urls('')).toEqual(expect.arrayContaining(['/w/b.html', '/w/a.html#my-label']));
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
