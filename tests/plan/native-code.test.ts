import { expect, test } from 'vitest';
import { page, plan } from '../support/plan.ts';

const mdx = (source, files, raw) => page(source, files, raw, 'page.mdx');
const USE = "import Box from '../src/Box.astro';\n\n<Box />";
const component = (code) => ({ 'src/Box.astro': `---\n${code}\n---` });
const staged = async (files, raw) =>
  [...(await mdx(USE, files, raw)).site.staged.keys()].filter((name) => name !== 'repo/src/Box.astro');

test("a component's imports follow path aliases", async () => {
  const { site } = await mdx(USE, {
    ...component("import { word } from '~/word';"),
    'src/word.ts': '',
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["src/*"] } } }',
  });
  expect(site.nativeCode.imports['repo/src/Box.astro']).toEqual({ '~/word': 'repo/src/word.ts' });
});

test('a glob stages what it matches, but no page, secret or excluded file', async () => {
  const files = {
    ...component(
      "import.meta.glob<{ default: Image }>('./pics/*{.png,.jpg}');\nimport.meta.glob(['../docs/**', '../.*']);",
    ),
    ...Object.fromEntries(['src/pics/a.png', 'src/pics/b.gif', 'docs/inner/no.txt', '.env'].map((name) => [name, 'x'])),
    'docs/draft.md': '---\ndraft: true\n---',
  };
  expect(await staged(files, { exclude: 'inner' })).toEqual(['repo/src/pics/a.png']);
});

test('what is stored changes with a package that a component names', async () => {
  const keyWith = async (files) =>
    (await mdx(USE, { ...component("import a from 'kit';"), ...files })).site.nativeCode.packages;
  const manifest = (version) => ({ 'node_modules/kit/package.json': JSON.stringify({ version }) });
  const keys = [
    await keyWith({}),
    await keyWith(manifest('1')),
    await keyWith(manifest('2')),
    await keyWith(manifest('2')),
  ];
  expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 1, 2, 2]);
});

test.each([
  ['kit', { keywords: ['astro-component'] }, 'Astro'],
  ['kit', { peerDependencies: { astro: '*' } }, 'Astro'],
  ['kit', { exports: { '.': './Kit.astro' } }, 'Astro'],
  ['kit/Kit.astro', { peerDependencies: { react: '*' } }, 'Astro'],
  ['kit', { keywords: ['astro'], peerDependencies: { react: '*' } }, 'React'],
  ['kit/react', { peerDependencies: { astro: '*', react: '*' } }, 'React'],
  ['kit', null, 'React'],
])('%s with %j goes to %s', async (specifier, manifest, engine) => {
  const { native, islands } = await mdx(`import Kit from '${specifier}';\n\n<Kit />`, {
    'node_modules/kit/package.json': JSON.stringify(manifest),
  });
  expect({ Astro: native !== undefined, React: islands !== undefined }).toEqual({
    Astro: false,
    React: false,
    [engine]: true,
  });
});

test('with "run_code" off, Astro is given none of the code of a page that has a component of Starlight', async () => {
  const source = [
    "import { Card } from '@astrojs/starlight/components';\nimport Box from '../src/Box.astro';\nimport '../src/ran.js';",
    "export default ran();\nexport * from '../src/ran.js';\nexport const a = ran();",
    '<Card title={ran()} {...ran()}>{ran()} <Box /></Card>',
  ];
  const { native, site } = await mdx(
    source.join('\n\n'),
    { ...component(''), 'src/ran.js': '' },
    { run_code: 'false' },
  );
  expect(native).toContain('<Card>');
  expect(native.replace(/set:html=\{"(\\.|[^"])*"\}/g, '')).not.toMatch(/ran\b|Box/);
  expect([...site.staged.keys()]).toEqual([]);
});

const STARLIGHT = {
  'astro.config.mjs':
    "import starlight from '@astrojs/starlight';\nexport default { integrations: [starlight({ title: 'T' })] };",
  'src/content/docs/index.md': '# Home',
};

test('a component that we convert stays in its slot', async () => {
  const site = await plan({
    ...STARLIGHT,
    ...component(''),
    'src/content/docs/page.mdx':
      "import Box from '../../Box.astro';\nimport { Aside } from '@astrojs/starlight/components';\n\n<Box>\n<Aside slot=\"top\">Note</Aside>\n</Box>",
  });
  expect(site.article('page').native).toMatch(/<Fragment slot=\{"top"\}>.*starlight-aside/);
});

test("a Starlight site's own strings carry over", async () => {
  const { settings } = await plan({ ...STARLIGHT, 'src/content/i18n/en.json': '{ "my.key": "Mine", "odd": 1 }' });
  expect(settings.translations.en).toMatchObject({ 'my.key': 'Mine' });
  expect(settings.translations.en).not.toHaveProperty('odd');
});
