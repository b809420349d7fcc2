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

test("Mintlify's fields, code groups and accordions become our constructs", async () => {
  const source = [
    "import { ParamField, CodeGroup, Accordion } from '@mintlify/components';",
    '<ParamField path="id" type="string" required>The id.</ParamField>',
    '<CodeGroup>\n```js Node app\na\n```\n\n```py\nb\n```\n</CodeGroup>',
    '<Accordion title="More">Hidden</Accordion>',
  ];
  const { html, messages } = await page(source.join('\n\n'), {}, {}, 'page.mdx');
  expect([shapeOf(html), messages]).toEqual([
    'id string required The id. tabs(Node app: a | py: b) details(More: Hidden)',
    [],
  ]);
});

test("a generator's component names mean nothing in other docs", async () => {
  const { text, problems } = await page('<Note>Kept</Note>', {}, {}, 'page.mdx');
  expect([text, problems]).toMatchObject(['Kept', [{ code: 'unsupported', line: 1 }]]);
});

test("Docusaurus' theme components need nothing from Astro", async () => {
  const imports = ['ThemedImage', 'DocCardList', 'Details', 'TOCInline'].map(
    (name) => `import ${name} from '@theme/${name}';`,
  );
  const { html, messages, native, urls } = await docusaurus(
    [
      [...imports, "import Link from '@docusaurus/Link';"].join('\n'),
      '<Head><title>Unseen</title></Head>',
      '<!--truncate-->',
      `<ThemedImage alt="" sources={{ light: useBaseUrl('/a.png'), dark: '/a.png' }} />`,
      '<Link to="index.md">Go **home**</Link> [file](pathname:///a.png)',
      '<Details summary="More">Inside</Details>',
      '<DocCardList />',
    ],
    { 'static/a.png': PNG },
  );
  expect([shapeOf(html), messages, native]).toEqual(['Go home file details(More: Inside) Home', [], undefined]);
  expect(urls.map((url) => url.replace(/#.*/, ''))).toEqual([
    '/w/a.png',
    '/w/a.png',
    '/w/docs/',
    '/w/a.png',
    '/w/docs/',
  ]);
  expect(html).toContain('da-section-cards');
});
