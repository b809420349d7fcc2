import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { inventoryFiles } from '../../src/site/inventory.ts';
import { plan, textOf } from '../support/plan.ts';

const PACKAGE = {
  'src/shop/__init__.py': 'from ._cart import Cart\n__all__ = ["Cart"]\n',
  'src/shop/_cart.py': `class Box:
    def weigh(self):
        """Weighs."""

class Cart(Box):
    """Holds things."""
    def add(self, item: str):
        """Adds one."""
    def clear(self):
        """Empties it."""
    def _count(self):
        """Counts."""
`,
};
const site = (page, config = 'plugins: [mkdocstrings]', home = '# Home') =>
  plan({
    ...PACKAGE,
    'mkdocs.yml': `site_name: Shop\n${config}`,
    'docs/index.md': home,
    'docs/api.md': `# API\n\n${page}`,
  });
const headings = (built) => built.article('api').page.parsed.headings.map(({ depth, slug }) => `${depth} ${slug}`);

test.each([
  ['{}', ['2 shop.Cart.add', '2 shop.Cart.clear']],
  ['{ members: [clear] }', ['2 shop.Cart.clear']],
  ['{ filters: ["!^c"] }', ['2 shop.Cart._count', '2 shop.Cart.add']],
  ['{ show_root_heading: true, heading_level: 3, members: [add] }', ['3 shop.Cart', '4 shop.Cart.add']],
  ['{ inherited_members: true }', ['2 shop.Cart.add', '2 shop.Cart.clear', '2 shop.Cart.weigh']],
])('::: with the options %s', async (options, expected) => {
  const built = await site(`::: shop.Cart\n    options: ${options}`);
  expect([headings(built), built.messages]).toEqual([expected, []]);
  expect(textOf(built.article('api').html)).toContain('Holds things.');
});

test("the handler's defaults apply", async () => {
  const config =
    'plugins:\n- mkdocstrings:\n    handlers: { python: { options: { show_root_heading: true, members: false } } }';
  expect(headings(await site('::: shop.Cart', config))).toEqual(['2 shop.Cart']);
});

test('mkautodoc', async () => {
  const built = await site('::: shop.Cart\n    :docstring:\n    :members: add', 'markdown_extensions: [mkautodoc]');
  expect(textOf(built.article('api').html)).toMatch(/Cart.*Holds things\..*add\(.*Adds one\.$/);
});

test('references lead to names and headings, and the inventory lists the names', async () => {
  const built = await site('## Usage\n\n::: shop.Cart', undefined, '# Home\n\n[Add][shop.Cart.add] and [usage][].');
  expect(built.urls('')).toEqual(['/w/api/#shop.Cart.add', '/w/api/#usage']);
  const [[name, file]] = inventoryFiles(built);
  const listing = inflateSync(file.subarray(file.indexOf('zlib.\n') + 'zlib.\n'.length)).toString();
  expect([name, listing]).toEqual([
    'objects.inv',
    expect.stringMatching(/^shop\.Cart\.add py:\w+ 1 api\/#(\$|shop\.Cart\.add) -$/m),
  ]);
});

test('a name that the package lacks is a problem at its line', async () => {
  expect((await site('::: shop.Kart')).messages).toEqual([expect.stringMatching(/^docs\/api\.md:3 api: .*shop\.Kart/)]);
});
