import { describe, expect, test } from 'vitest';
import { page } from '../support/plan.ts';

const BOX = { 'src/Box.jsx': 'export default ({ children }) => <div>{children}</div>;' };
const IMPORT = "import Box from '../src/Box';\n\n";
const mdx = (source, files = BOX, raw = {}) => page(source, files, raw, 'page.mdx');
const outline = (node) =>
  typeof node === 'string' || 'slot' in node ? node : { [node.name ?? node.tag]: node.children.map(outline) };

describe('what React is asked to render', () => {
  test('has plain Markdown as elements, and slots for what only we can render', async () => {
    const { islands } = await mdx(`${IMPORT}<Box>\nA *b* [c](index.md)\n\n<Box>d</Box>\n\n\`\`\`js\ne\n\`\`\`\n</Box>`);
    expect(islands.trees.map(outline)).toEqual([
      { '<Box>': [{ p: ['A ', { em: ['b'] }, ' ', { slot: 0 }] }, { '<Box>': ['d'] }, { slot: 1 }] },
    ]);
    expect(islands.files).toEqual(['src/Box.jsx']);
  });

  test('keeps rows that are not in a table of the page', async () => {
    const { islands } = await mdx(`${IMPORT}<Box>\n<tr><td>a</td></tr>\n</Box>`);
    expect(islands.trees.map(outline)).toEqual([{ '<Box>': [{ '<tr>': [{ '<td>': ['a'] }] }] }]);
  });

  test('does not change with the text around it', async () => {
    const trees = async (text) => {
      const { islands } = await mdx(`${IMPORT}[<Box>a</Box>](index.md) <Box>[<Box />](index.md)</Box>\n\n${text}`);
      return [islands.trees, islands.modules];
    };
    expect(await trees('One')).toEqual(await trees('Another'));
  });

  test('gives each use only the imports that it needs', async () => {
    const { islands, messages } = await mdx(
      `import Chart from 'charts';\n${IMPORT}export const Framed = () => <Box>Chart</Box>;\n\n<Framed />\n\n<Chart>Sales</Chart>`,
      { ...BOX, 'pnpm-lock.yaml': '' },
    );
    expect(islands.trees.map(outline)).toEqual([{ '<Framed>': [] }]);
    expect(islands.modules.join()).not.toContain('charts');
    expect(messages).toEqual([
      'docs/page.mdx:1 unsupported: "charts" cannot be imported, so the page lacks it. The package "charts" is not installed. Add a step before this one that runs "pnpm install".',
    ]);
  });

  test.each(['@theme/Chart', '@docusaurus/Chart', 'virtual:chart'])('does not advise installing %s', async (name) => {
    const { messages } = await mdx(`import Chart from '${name}';\n\n<Chart />`);
    expect(messages).toEqual([expect.stringMatching(/It is a part of another generator that is not available\.$/)]);
  });

  test('includes a component of an installed package, and one of the page that has a handler', async () => {
    const { islands, messages } = await mdx(
      "import Chart from 'charts';\n\nexport const Go = () => <b onClick={() => {}} />;\n\n<Chart />\n\n<Go />",
      { 'node_modules/charts/package.json': '{}' },
    );
    expect([islands.trees.map(({ name }) => name), messages]).toEqual([['<Chart>', '<Go>'], []]);
  });

  test("gives a partial's components its props", async () => {
    const files = { ...BOX, 'docs/_part.mdx': `${IMPORT}<Box rows={props.rows.length} />` };
    const { islands } = await mdx("import Part from './_part.mdx';\n\n<Part rows={[1, 2]} pick={f()} />", files);
    const [[, source]] = islands.modules;
    const props = new Function(`${/const props = .*/.exec(source)[0]} return props;`)();
    expect(props.rows).toEqual([1, 2]);
    expect(() => props.pick).toThrow();
  });

  test('is nothing for JSX that Astro can render', async () => {
    const { islands, native } = await mdx('export const Hi = () => <b>Hi</b>;\n\n<Hi />');
    expect([islands, native]).toEqual([undefined, expect.stringContaining('<Hi>')]);
  });
});

test('without a build, an anchor that a component may make is not called broken', async () => {
  expect((await mdx(`${IMPORT}<Box />\n\n[There](#made)`)).messages).toEqual([]);
});

test('with "run_code" off the text stays, and nothing is to be run', async () => {
  const source = `${IMPORT}<Box>Kept</Box>\n\n<b title={name()}>too</b> {1 + 1}`;
  const { islands, native, text, messages } = await mdx(source, BOX, { run_code: 'false' });
  expect([islands, native, text]).toEqual([undefined, undefined, 'Kept too {1 + 1}']);
  expect(messages).toEqual(Array(3).fill(expect.stringContaining("The project's code is not run")));
});

test('leaving out all MDX also stops the code of Markdown pages that are read as MDX', async () => {
  const files = { ...BOX, 'docusaurus.config.js': "export default { presets: ['classic'] };" };
  const islandsWith = async (raw) =>
    (await page(`${IMPORT}<Box />`, files, raw)).site.map.byFile.get('docs/page.md').parsed.islands;
  expect(await islandsWith({ exclude: 'drafts/*.mdx' })).toBeDefined();
  expect(await islandsWith({ exclude: '*.mdx' })).toBeUndefined();
});
