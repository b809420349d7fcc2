import path from 'node:path';
import { expect, test } from 'vitest';
import { PROVIDED } from '../../src/generators/docusaurus/modules.ts';
import { readTree } from '../../src/system/files.ts';
import { inputsOf, plan, planRequest } from '../support/plan.ts';
import { PNG, PROJECT } from '../support/repo.ts';

const siteOf = (files, preset = '{}', more = '') => ({
  'docusaurus.config.js': `export default { title: 'Site', presets: [['classic', ${preset}]], ${more} }`,
  'README.md': '# Readme',
  'docs/a.md': '# A',
  ...files,
});

/** Plans a build in which each island comes to what `resultOf` says. */
async function built(files, resultOf = () => ({ html: '<p>Words</p>' })) {
  let batch;
  const render = async (given) => {
    batch = given;
    const results = given.job.islands.map((island) => ({ styles: [], scripts: [], failures: [], ...resultOf(island) }));
    return { results, files: new Map() };
  };
  return { ...(await planRequest({ inputs: inputsOf(files), render })), batch };
}

test('the list of provided modules is that of their folders', () => {
  for (const [folder, names] of Object.entries(PROVIDED)) {
    const files = [...readTree(path.join(PROJECT, 'src/generators/docusaurus/provided', folder)).keys()];
    expect(files.map((file) => file.replace(/\.tsx?$/, '')).sort()).toEqual(names.split(' ').sort());
  }
});

const PAGES = Object.fromEntries(
  ['index.js', 'team/index.tsx', 'Help.jsx', '_part.js', '_parts/a.js', 'a.test.js', 'types.d.ts', 'old.js'].map(
    (name) => [`src/pages/${name}`, 'export default () => null;'],
  ),
);
const codeUrls = ({ map }) => map.pages.flatMap(({ parsed, url }) => (parsed.isCode ? url : [])).sort();

test.each([
  ['{}', {}, ['', 'Help/', 'old/', 'team/']],
  ['{}', { exclude: 'src/pages/old.js' }, ['', 'Help/', 'team/']],
  ["{ pages: { routeBasePath: 'p', include: ['**/*.{jsx,tsx}'] } }", {}, ['p/Help/', 'p/team/']],
  ["{ pages: { exclude: ['*.js', '_*/**'] } }", {}, ['Help/', 'team/']],
  ['{ pages: { exclude: hidden() } }', {}, []],
  ['{ pages: false }', {}, []],
])('which components are pages, with %s and %o', async (preset, inputs, urls) => {
  expect(codeUrls(await plan(siteOf(PAGES, preset), inputs))).toEqual(urls);
});

test('a check counts their URLs, also where they lie in the docs, and publishes no source', async () => {
  const files = siteOf(
    { ...PAGES, 'docs/a.md': '[T](/team#lead) [S](../src/pages/old.js)' },
    "{ docs: { path: '.' } }",
  );
  const { urls, messages, published } = await plan(files);
  expect(urls('docs/a')).toEqual(['/w/team/#lead', 'https://github.com/acme/widget/blob/main/src/pages/old.js']);
  expect([messages, published]).toEqual([[], []]);
});

test('a document keeps a URL that such a page wants too', async () => {
  const files = siteOf({ 'docs/README.md': '# Docs', 'src/pages/index.js': '' }, "{ docs: { routeBasePath: '/' } }");
  expect((await plan(files)).map.at('').file).toBe('docs/README.md');
});

test.each([{ run_code: 'false' }, { exclude: '*.mdx' }])('with %o it is a problem, and not published', async (raw) => {
  const { map, messages } = await plan(siteOf({ 'src/pages/index.js': '' }), raw);
  expect(map.at('').file).toBe('README.md');
  expect(messages).toEqual([expect.stringContaining('src/pages/index.js:1 unsupported: This React page is not')]);
});

test.each([
  [({ tree }) => ({ failures: [{ module: tree.module, reason: 'it fails' }] }), 'it fails'],
  [() => ({ html: '<div data-page-title="Empty"></div>' }), 'it renders nothing'],
])('a home page that gives nothing falls back on the README', async (resultOf, reason) => {
  const { map, messages } = await built(siteOf({ 'src/pages/index.js': '' }), resultOf);
  expect(map.at('').file).toBe('README.md');
  expect(messages).toEqual([`src/pages/index.js:1 component: This page is not published, because ${reason}.`]);
});

test('it names and describes itself, may be unlisted or a redirect, and has its links checked', async () => {
  const html = {
    'src/pages/index.js': '<div data-page-title="Hi" data-page-description="All of it"><a href="/w/gone/">Go</a></div>',
    'src/pages/quiet.js': '<template data-page-unlisted=""></template><h1>Hush</h1><p>Few know.</p>',
    'src/pages/start.js': '<a data-page-redirect="" href="/w/docs/a">/w/docs/a</a>',
  };
  const { map, messages, article } = await built(siteOf(html), ({ page }) => ({ html: html[page.file] }));
  expect(map.at('')).toMatchObject({ title: 'Hi', parsed: { description: 'All of it' } });
  expect(map.at('quiet/')).toMatchObject({ title: 'Hush', hints: { visibility: 'unlisted' } });
  expect(article('pages/start').data.head[0].attrs.content).toBe('0;url=/w/docs/a/');
  expect(messages).toEqual([expect.stringContaining('src/pages/index.js:1 broken-link: "/w/gone/"')]);
});

test('it is rendered in each language, and is a stand-in only where its words are the same', async () => {
  const files = siteOf(
    { 'src/pages/index.js': '', 'i18n/fr/code.json': '{}', 'i18n/de/code.json': '{}' },
    '{}',
    "i18n: { defaultLocale: 'en', locales: ['en', 'fr', 'de'] }",
  );
  const { map } = await built(files, ({ page }) => ({ html: page.lang === 'fr' ? '<h1>Salut</h1>' : '<h1>Hi</h1>' }));
  const shown = ['', 'fr/', 'de/'].map((url) => [map.at(url).title, Boolean(map.at(url).fallbackFor)]);
  expect(shown).toEqual([
    ['Hi', false],
    ['Salut', false],
    ['Hi', true],
  ]);
});

test("components are told of the site, but not of plugins' options or of pages that are not listed", async () => {
  const files = siteOf(
    { 'src/pages/index.js': '', 'docs/hush.md': '---\nunlisted: true\n---', 'docs/wip.md': '---\ndraft: true\n---' },
    '{}',
    "baseUrl: '/old/', customFields: { team: 'Us', stars: count() }, plugins: [['cms', { token: 'sesame' }]]",
  );
  const { batch, notes } = await built(files);
  expect(notes).toContainEqual(expect.stringContaining('a part of "customFields" that code computes'));
  const site = batch.files.get('site.json');
  expect(JSON.parse(site).siteConfig).toMatchObject({ title: 'Site', baseUrl: '/w/', customFields: { team: 'Us' } });
  expect(site).not.toContain('sesame');
  expect(JSON.parse(batch.pages).default.current).toEqual({ mainDocId: 'a', docs: [{ id: 'a', route: 'docs/a/' }] });
});

test("a swizzled component is the project's, unless the frame has it or it needs the rest of the theme", async () => {
  const { batch } = await built(
    siteOf({
      'src/pages/index.js': ['Layout', 'Heading', 'Tabs'].map((name) => `import '@theme/${name}';`).join('\n'),
      'src/theme/Layout/index.js': '',
      'src/theme/Heading/index.js': "export { default } from '@theme-original/Heading';",
      'src/theme/Tabs.js': "import { useTabs } from '@docusaurus/theme-common/internal';",
    }),
  );
  expect(batch.job.imports['repo/src/pages/index.js']).toEqual({ '@theme/Heading': 'repo/src/theme/Heading/index.js' });
});

const HEADER = `${['CodeBlock', 'ThemedImage', 'IdealImage', 'Tabs', 'TabItem', 'DocCardList']
  .map((name) => `import ${name} from '@theme/${name}';`)
  .join('\n')}
import Link from '@docusaurus/Link';
import useBaseUrl from '@docusaurus/useBaseUrl';

export const made = String(1);`;

const namesIn = (node) => [...(node.name ? [node.name] : []), ...(node.children ?? []).flatMap(namesIn)];

test.each([
  ['<CodeBlock language="js">{`a`}</CodeBlock>', []],
  ['<CodeBlock>{made}</CodeBlock>', ['<CodeBlock>', '{made}']],
  ['<Link to="/docs/a">A</Link>', []],
  ['<Link to={made}>A</Link>', ['<Link>']],
  ['<Link className="button" to="/docs/a">A</Link>', ['<Link>']],
  ["<ThemedImage sources={{ light: useBaseUrl('a.png'), dark: require('@site/static/a.png').default }} />", []],
  ["<ThemedImage sources={{ light: '/a' + made, dark: '/a.png' }} />", ['<ThemedImage>']],
  ["<IdealImage img={require('@site/static/a.png')} />", []],
  ['<Admonition title="A">B</Admonition>', []],
  ['<Admonition title={made}>B</Admonition>', ['<Admonition>']],
  ['<Tabs>\n{/* Why */}\n<TabItem value="a">A</TabItem>\n</Tabs>', []],
  ['<Tabs>\n<TabItem value="a" label={made}>A</TabItem>\n</Tabs>', ['<Tabs>', '<TabItem>']],
  ['<DocCardList />', []],
  ['<DocCardList items={[]} />', ['<DocCardList>']],
  ['<Badge />', ['<Badge>']],
])('%s leaves to React %j', async (jsx, names) => {
  const { article, messages } = await plan(
    siteOf({
      'docs/b.mdx': `${HEADER}\n\n${jsx}`,
      'static/a.png': PNG,
      'src/theme/MDXComponents.js': 'export default { Badge: () => null };',
    }),
  );
  expect(article('b').page.parsed.islands?.trees.flatMap(namesIn) ?? []).toEqual(names);
  expect(messages).toEqual([]);
});

test('a name that is not registered is a problem before any build', async () => {
  const registry =
    "import All from '@theme-original/MDXComponents';\n// No Chart yet.\nexport default { ...All, Badge };";
  const { messages } = await plan(siteOf({ 'docs/b.mdx': '<Chart />', 'src/theme/MDXComponents.js': registry }));
  expect(messages).toEqual([expect.stringContaining('The component <Chart> is not available')]);
});

test('messages that cannot be read are a problem', async () => {
  const { messages } = await plan(siteOf({ 'i18n/en/code.json': '{ "start": ' }));
  expect(messages).toEqual([expect.stringContaining('i18n/en/code.json:1')]);
});
