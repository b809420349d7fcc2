import { expect, test } from 'vitest';
import { page, shapeOf } from '../support/plan.ts';
import { PNG } from '../support/repo.ts';

const mdx = (source, files = {}) => page(source, files, {}, 'page.mdx');

test("a page with only Docusaurus's components needs nothing from Astro", async () => {
  const source = [
    "import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';\nimport Part from './_part.mdx';",
    '## Head {#own}\n\n<!-- note -->\n\n{/* note */}',
    '<Tabs>\n  <TabItem value="a" label="A">One</TabItem>\n  <TabItem value="b">\n\n    :::tip\n    <Part />\n    :::\n\n  </TabItem>\n</Tabs>',
    '<img alt="" src={require(\'./a.png\').default} className="x" />',
  ];
  const result = await mdx(source.join('\n\n'), { 'docs/_part.mdx': '[Shared](index.md)', 'docs/a.png': PNG });
  expect(shapeOf(result.html)).toBe('Head tabs(A: One | b: tip(Tip: Shared))');
  expect(result).toMatchObject({
    native: undefined,
    urls: ['/w/', '/w/a.png'],
    messages: [],
    headings: [{ slug: 'own' }],
  });
});

test('what cannot be imported is left out, with a warning at its line', async () => {
  const source =
    "import { Card, Nope } from '@astrojs/starlight/components';\nimport Chart from 'chart-kit';\n\n<Chart a={1}>Kept</Chart>\n\n<Card title=\"T\">In {id}</Card>";
  const { native, text, problems } = await mdx(source);
  expect(problems.map(({ line, code }) => `${line} ${code}`)).toEqual([
    '1 unsupported',
    '2 unsupported',
    '6 unsupported',
  ]);
  expect(text).toBe('Kept T In {id}');
  expect(native).toContain('<Card title={"T"}>');
  expect(native).not.toMatch(/Chart|Nope/);
});

test('links in components are resolved and checked', async () => {
  const { native, messages } = await mdx(
    'import { LinkCard } from \'@astrojs/starlight/components\';\n\n<LinkCard title="A" href="index.md" />\n<LinkCard title="B" href="/gone/" />',
  );
  expect(native).toContain('href={"/w/"}');
  expect(messages).toEqual(['docs/page.mdx:4 broken-link: "/gone/" does not exist.']);
});

test('a page that does not compile is published as Markdown', async () => {
  const { text, problems } = await mdx("import A from './a.js';\n\n# Title\n\nFine\n\nIf a <3 b {");
  expect([text, problems]).toMatchObject(['Fine If a <3 b {', [{ code: 'mdx', line: 7 }]]);
});

test('partials that include each other are reported', async () => {
  const { messages } = await mdx("import A from './_a.mdx';\n\n<A />", {
    'docs/_a.mdx': "import B from './_a.mdx';\n\nText\n\n<B />",
  });
  expect(messages).toEqual([expect.stringMatching(/^docs\/_a\.mdx:5 include: This include is a cycle/)]);
});

test('links in Markdoc are resolved and checked, and its tags are left as they are', async () => {
  const source = '# Title\n\n[a](index.md "t") `[b](index.md)`\n\n{% linkcard title="a_b_*" href="gone.md" /%}';
  const { native, messages } = await page(source, {}, {}, 'page.mdoc');
  expect(native).toBe('\n\n[a](/w/ "t") `[b](index.md)`\n\n{% linkcard title="a_b_*" href="gone.md" /%}');
  expect(messages).toEqual([expect.stringMatching(/^docs\/page\.mdoc:5 broken-link/)]);
});
