import { expect, test } from 'vitest';
import { fillSectionCards } from '../../src/navigation/section-cards.ts';
import { page, shapeOf } from '../support/plan.ts';
import { PNG } from '../support/repo.ts';

const docusaurus = (lines, files = {}) =>
  page(lines.join('\n\n'), { 'docusaurus.config.js': 'module.exports = {};', ...files });

test('a Docusaurus .md page has partials with props, and code from files', async () => {
  const result = await docusaurus(
    [
      "```mdx-code-block\nimport Part from './_part.md';\nimport CodeBlock from '@theme/CodeBlock';\nimport Code from '!!raw-loader!@site/a.js';\n```",
      '<Part who="Ada" />',
      '<CodeBlock language="js">{Code}</CodeBlock>',
      '```js\none\n// highlight-next-line\ntwo\n```',
      '<img alt="" style={{ maxWidth: 20 }} src={require("@site/static/a.png").default} />',
    ],
    { 'docs/_part.md': 'Hello {props.who}', 'a.js': 'run();\n', 'static/a.png': PNG },
  );
  expect(result).toMatchObject({
    messages: [],
    native: undefined,
    blocks: [{ code: 'run();' }, { code: 'one\ntwo', meta: '{2}' }],
  });
  expect(result.text).toMatch(/^Hello Ada/);
  expect(result.html).toContain('max-width:20px');
});

test('a Docusaurus .md page that is no MDX stays Markdown', async () => {
  expect(await docusaurus(['<b className="x">If</b> a <3 b {'])).toMatchObject({ text: 'If a <3 b {', messages: [] });
});

test("Nextra's and Fumadocs' components become our constructs", async () => {
  const source = [
    "import { Callout, Tabs, Cards } from 'nextra/components';\nimport { Step, Steps } from 'fumadocs-ui/components/steps';",
    '<Callout type="warning">Hot</Callout>',
    "<Tabs items={['A', 'B']}>\n  <Tabs.Tab>One</Tabs.Tab>\n  <Tabs.Tab>Two</Tabs.Tab>\n</Tabs>",
    '<Cards>\n  <Cards.Card title="C" href="index.md" />\n  <Cards.Card title="D" href="index.md" />\n</Cards>',
    '<Steps>\n  <Step>E</Step>\n  <Step>F</Step>\n</Steps>',
  ];
  const { html, messages, native } = await page(source.join('\n\n'), {}, {}, 'page.mdx');
  expect([shapeOf(html), messages, native]).toEqual([
    'caution(Warning: Hot) tabs(A: One | B: Two) C D E F',
    [],
    undefined,
  ]);
  expect(html.match(/da-(cards|steps)/g)).toEqual(['da-cards', 'da-steps']);
});

test("section cards list the rest of a page's group", () => {
  const own = {};
  const tree = [
    { label: 'Out', target: '/out/' },
    { label: 'G', landing: { label: 'G', target: own }, children: [{ label: 'In', target: '/in/' }] },
  ];
  expect(fillSectionCards('<nav class="da-section-cards"></nav>', own, tree, '').match(/href="[^"]*"/g)).toEqual([
    'href="/in/"',
  ]);
});
