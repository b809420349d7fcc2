import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { paletteOf } from '../../src/plan/brand/palette.ts';
import { inputsOf, plan, textOf } from '../support/plan.ts';

const HOME = { 'docs/index.md': '# Home' };
const docsify = (settings, head = '', files = {}) => ({
  'docs/README.md': '# Home',
  'docs/index.html': `${head}<script>window.$docsify = { ${settings} }</script>`,
  ...files,
});
const hugo = (yaml) => ({ 'hugo.yaml': `title: W\n${yaml}`, 'content/_index.md': '# Home' });
const sphinx = (python) => ({ ...HOME, 'docs/conf.py': `extensions = ["myst_parser"]\n${python}` });
const jekyll = (yaml, files = {}) => ({ ...HOME, 'docs/_config.yml': `theme: just-the-docs\n${yaml}`, ...files });
const identityOf = (files) => inputsOf(files).sources.existing.identity;
const noticesIn = (site) => [...site.notices.values()][0];

beforeEach(() => vi.useFakeTimers({ now: new Date('2031-12-31T23:59:59Z'), toFake: ['Date'] }));
afterEach(() => vi.useRealTimers());

test("Starlight's plain rule is the dark theme's, where another names the light one", () => {
  const { accent } = inputsOf({
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
      export default { integrations: [starlight({ title: 'W', customCss: ['./src/a.css'] })] };`,
    'src/a.css': ":root { --sl-color-accent: #00aa44 }\n:root[data-theme='light'] { --sl-color-accent: #aa1100 }",
    'src/content/docs/index.md': '# Home',
  });
  expect(accent.palette).toEqual(paletteOf('#aa1100', '#00aa44'));
  expect(accent.note).toContain('from src/a.css');
});

test.each([
  ['#aa1100', docsify("themeColor: '#a10'")],
  ['#00aa44', docsify('', '<style>:root { --theme-color: #0a4 }</style>')],
  ['#aa1100', docsify("themeColor: '#a10'", '<style>:root { --theme-color: #0a4; }</style>')],
])("Docsify's colour is %s", (colour, files) => {
  expect(inputsOf(files).accent.palette).toEqual(paletteOf(colour));
});

test.each([
  ['a.svg', 'docs/pages/a.svg'],
  ['./a.svg', 'docs/a.svg'],
])("Docsify's logo %s is %s under a basePath", (logo, file) => {
  const files = docsify(`basePath: 'pages', logo: '${logo}'`, '', { 'docs/pages/README.md': '# Home' });
  expect(identityOf(files).logo.light).toBe(file);
});

test.each([
  ['#00aa44', '$link-color: #0a4;'],
  ['#aa1100', '$link-color: #0a4 !default;'],
])('a scheme of Just the Docs follows its setup, and gives %s for %s', (colour, scheme) => {
  const sheets = { 'docs/_sass/custom/setup.scss': '$link-color: #a10;', 'docs/_sass/color_schemes/w.scss': scheme };
  expect(inputsOf(jekyll('color_scheme: w', sheets)).accent.palette).toEqual(paletteOf(colour));
});

test('Just the Docs shows its logo alone, and may have several Google tags', () => {
  expect(identityOf(jekyll('logo: a.svg\nga_tracking: UA-1-2,G-AB12'))).toMatchObject({
    logoReplacesTitle: true,
    googleTag: 'G-AB12',
  });
});

test('mint.json has its own names for the footer and analytics', () => {
  const config = {
    navigation: [],
    colors: { primary: '#a10' },
    footer: { links: [{ title: 'More', links: [{ label: 'Chat', url: 'https://example.com' }] }] },
    integrations: { intercom: 'abcdef' },
    analytics: { ga4: { measurementId: 'G-AB12' } },
  };
  expect(identityOf({ ...HOME, 'docs/mint.json': JSON.stringify(config) })).toMatchObject({
    footer: { columns: [{ title: 'More', items: [{ label: 'Chat', href: 'https://example.com' }] }] },
    googleTag: 'G-AB12',
  });
});

test("Sphinx's announcement cannot be dismissed", async () => {
  const site = await plan(sphinx('html_theme_options = {"announcement": "New"}'));
  expect(noticesIn(site).announcement).toEqual({ html: 'New' });
});

const DATED = '{ themeConfig: { footer: { copyright: `© 2020-${new Date().getFullYear()} Ann` } } }';

test.each([
  ['Docusaurus', { ...HOME, 'docusaurus.config.js': `export default ${DATED}` }, '© 2020-2031 Ann'],
  ['VitePress', { ...HOME, 'docs/.vitepress/config.js': `export default ${DATED}` }, '© 2020-2031 Ann'],
  ['Sphinx', sphinx('project_copyright = ["%Y, Ann", "2020, Bo"]'), '© 2031, Ann© 2020, Bo'],
  ['Hugo', hugo('copyright: © {year} Ann'), '© 2031 Ann'],
  ['Docsy', hugo('theme: docsy\ncopyright: Bo\nparams: {copyright: Ann}'), '© 2031 Ann'],
  [
    'Docsy as a module',
    hugo('module: {imports: [{path: github.com/google/docsy}]}\nparams: {copyright: {authors: Ann, from_year: 2020}}'),
    '© 2020–2031 Ann',
  ],
])('the copyright of %s has the year of the build, until New Year', async (_, files, text) => {
  expect(textOf(noticesIn(await plan(files)).footer)).toBe(text);
  expect(inputsOf(files).repo.nextChange).toBe(Date.UTC(2032, 0));
});

test('a copyright that names its years does not expire', () => {
  for (const files of [sphinx('copyright = "2020, Ann"'), hugo('theme: docsy\nparams: {copyright: {to_year: 2020}}')])
    expect(inputsOf(files).repo.nextChange).toBe(Infinity);
});
