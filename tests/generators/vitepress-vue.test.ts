import { describe, expect, test } from 'vitest';
import { page } from '../support/plan.ts';

const CONFIG = { 'docs/.vitepress/config.js': 'export default {}' };
const THEME = { 'docs/.vitepress/theme/index.js': 'export default { enhanceApp({ app }) { app.use(kit) } }' };
const SCRIPT = '<script setup>\nimport Card from "./Card.vue"\nconst n = 1\n</script>\n\n';

async function vuePage(body, files = {}, raw = {}) {
  const result = await page(`# T\n\n${body}\n`, { ...CONFIG, ...files }, raw);
  const modules = new Map(result.islands?.modules);
  const templates = (result.islands?.trees ?? []).map(
    ({ module }) => /<template>(.*)<\/template>/s.exec(modules.get(module))[1],
  );
  return { ...result, modules, templates };
}

const part = (name, scope = '') => `<DaPart name="${name}" :scope="{ ${scope} }" />`;

describe('what becomes a template', () => {
  test.each([
    ['an expression', 'It is {{ n < 2 }}.', ['{{ n &lt; 2 }}']],
    ['a handler', 'A <button @click.stop="n++">b {{ n }}</button>', ['<button @click.stop="n++">b {{ n }}</button>']],
    ['a tag of several lines', '<Card\n  :a="n > 1"\n>\nx\n</Card>', ['<Card\n  :a="n > 1"\n>\nx\n</Card>']],
    ['a component in kebab case', '<client-only>x</client-only>', ['<client-only>x</client-only>']],
    ['a chain', '<p v-if="n">a</p>\n\n<p v-else>b</p>\n\n<p>c</p>', ['<p v-if="n">a</p><p v-else>b</p>']],
    [
      'the HTML around it',
      '<ul class="a"><li v-for="i in 2"></li></ul>',
      ['<ul class="a"><li v-for="i in 2"></li></ul>'],
    ],
    ['but not around Markdown', '<div>\n\ntext\n\n<Card />\n\n</div>', ['<Card />']],
    ['a component in a list or container', '- <Card />\n\n::: tip\n<Card a />\n:::', ['<Card />', '<Card a />']],
    ['a closing tag below a paragraph', '<Card>\n\n*a*\n</Card>', [`<Card>${part('0')}</Card>`]],
    [
      'Markdown, with the variables around it',
      '<Card v-for="({ id: key }, i) in n" #default="{ row = 1 }">\n\n{{ key }}\n\n</Card>',
      [`<Card v-for="({ id: key }, i) in n" #default="{ row = 1 }">${part('0', 'key, i, row')}</Card>`],
    ],
  ])('%s', async (_, body, templates) => {
    const result = await vuePage(SCRIPT + body);
    expect(result.templates).toEqual(templates);
    expect(result.messages).toEqual([]);
  });

  test('Markdown goes on below a component that is a line of its own', async () => {
    const { headings } = await vuePage(`${SCRIPT}<Card />\n## Next`);
    expect(headings.map(({ text }) => text)).toEqual(['Next']);
  });

  test('an included file sees the script of its page', async () => {
    const { templates } = await vuePage(`${SCRIPT}<!--@include: ./_part.md-->`, { 'docs/_part.md': '{{ n }}' });
    expect(templates).toEqual(['{{ n }}']);
  });

  test('any component may be the theme’s, if that registers some', async () => {
    expect((await vuePage('<Chart />', THEME)).templates).toEqual(['<Chart />']);
    const { islands, messages } = await vuePage('<Chart />', {
      'docs/.vitepress/theme/index.js': 'import Theme from "vitepress/theme"\nexport default Theme',
    });
    expect(islands).toBeUndefined();
    expect(messages).toEqual([expect.stringMatching(/page.md:3 .*<Chart>/)]);
  });

  test('a script with a hook runs though nothing else is Vue', async () => {
    const { islands } = await vuePage('<script setup>\nonMounted(go)\n</script>');
    expect(islands.trees.map(({ name }) => name)).toEqual(['<script>']);
  });

  test('an edit to the prose changes no module', async () => {
    const modulesOf = async (text) => (await vuePage(`${SCRIPT}${text}\n\n<Card>\n\n${text}\n\n</Card>`)).modules;
    expect(await modulesOf('One')).toEqual(await modulesOf('Two\n\nThree'));
  });
});

describe('what needs no Vue', () => {
  test.each([
    ['code', '`{{ n }}`\n\n```js\n{{ n }}\n```', '{{ n }} {{ n }}'],
    ['v-pre', 'A <span v-pre>{{ n }} {{ $frontmatter.a }}</span>', 'A {{ n }} {{ $frontmatter.a }}'],
    ['a v-pre block', '<div v-pre>\n\n{{ n }}\n\n</div>\n\n::: v-pre\n{{ n }}\n:::', '{{ n }} {{ n }}'],
    ['entities', '&#123;&#123; n }}', '{{ n }}'],
    ['a comment', '<!-- {{ n }} <Card /> -->', ''],
    ['a badge', 'A <Badge text="new" />', 'A new'],
    ['a type', 'A Box<Card> of them', 'A Box<Card> of them'],
  ])('%s', async (_, body, text) => {
    expect(await vuePage(SCRIPT + body, THEME)).toMatchObject({ islands: undefined, text, messages: [] });
  });

  test('a name that nothing defines stays text, and is reported', async () => {
    const { islands, text, messages } = await vuePage('Use {{ user.name }}.');
    expect([islands, text]).toEqual([undefined, 'Use {{ user.name }}.']);
    expect(messages).toEqual([expect.stringMatching(/page.md:3 .*"\{\{ user.name \}\}"/)]);
  });

  test('nor does VuePress get any', async () => {
    const { islands } = await page(`# T\n\n${SCRIPT}{{ n }}`, { 'docs/.vuepress/config.js': 'module.exports = {}' });
    expect(islands).toBeUndefined();
  });
});

describe('with the project’s code off', () => {
  test.each([{ run_code: 'false' }, { exclude: '*.mdx' }])('%o keeps text, but not under a condition', async (raw) => {
    const body =
      '<Card>\n\nShown\n\n<p v-if="n">Hidden</p>\n<template v-else>\n\n[Hidden](a.txt)\n\n</template>\n</Card>';
    const { islands, text, markdown, messages, site } = await vuePage(SCRIPT + body, { 'docs/a.txt': '' }, raw);
    expect([islands, text, site.published]).toEqual([undefined, 'Shown', []]);
    expect(markdown).not.toContain('Hidden');
    expect(messages).toEqual([expect.stringMatching(/page.md:8 component: .*<Card>.*not run/)]);
  });
});

test('a condition that cannot be followed is reported', async () => {
  const { messages } = await vuePage(`${SCRIPT}A <span v-if="n">b\n\nc</span>`);
  expect(messages).toEqual([expect.stringMatching(/page.md:8 .*does not end in the block/)]);
});
