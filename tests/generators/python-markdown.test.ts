import { expect, test } from 'vitest';
import { page, textOf } from '../support/plan.ts';

const MKDOCS = { 'mkdocs.yml': 'site_name: S' };
const cellsOf = ({ html }) => [...html.matchAll(/<t[hd]>.*?<\/t[hd]>/g)].map(([cell]) => textOf(cell));

test.each([
  ['**提示：**先保存', '<strong>提示：</strong>先保存'],
  ['これは*「例」*です', 'これは<em>「例」</em>です'],
  ['**Hint:**save, (**twice**)', '<strong>Hint:</strong>save, (<strong>twice</strong>)'],
  ['a**`b`**c \\*\\*d:\\*\\*e', 'a<strong><code>b</code></strong>c **d:**e'],
])('%s is emphasised only with MkDocs', async (source, html) => {
  expect((await page(source, MKDOCS)).html).toBe(`<p>${html}</p>`);
  expect((await page(source)).html).not.toBe(`<p>${html}</p>`);
});

test.each([
  ['| A | B |\n|-|-|\n| `x | y` | z |', ['A', 'B', 'x | y', 'z']],
  ['`a|b` | B\n--- | ---\n``x`|y`` | `p\\|q`', ['a|b', 'B', 'x`|y', 'p|q']],
  ['!!! note\n\n    | A | B |\n    |-|-|\n    | `x||y` | z |', ['A', 'B', 'x||y', 'z']],
  ['| A | B |\n|-|-|\n| `x` | `y` |\n| \\` | ` |', ['A', 'B', 'x', 'y', '`', '`']],
])('with MkDocs, the cells of %j', async (source, cells) => {
  const result = await page(source, MKDOCS);
  expect(cellsOf(result)).toEqual(cells);
  expect(result.markdown).not.toContain('\uFDD0');
});

test('a pipe in code ends a cell without MkDocs', async () => {
  expect(cellsOf(await page('| A | B |\n|-|-|\n| `x | y` | z |'))).toEqual(['A', 'B', '`x', 'y`']);
});

test('a table that is shown as code is left as written', async () => {
  const table = '| A |\n|-|\n| `x | y` |';
  expect((await page(`~~~\n${table}\n~~~`, MKDOCS)).blocks).toMatchObject([{ code: table }]);
});

test('a bare word in an attribute list does not cost its id', async () => {
  const { anchors, text } = await page('# T\n\n## Build {: #choice env-var }\n\n## Set {#a b}', {
    'mkdocs.yml': 'site_name: W',
  });
  expect([anchors.includes('choice'), text]).toEqual([true, 'Build Set {#a b}']);
});
