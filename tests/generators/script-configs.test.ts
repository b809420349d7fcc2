import { describe, expect, test } from 'vitest';
import { docusaurus } from '../../src/generators/docusaurus/index.ts';
import { starlight } from '../../src/generators/starlight/index.ts';
import { vitepress } from '../../src/generators/vitepress/index.ts';
import { Repository } from '../../src/repository/repository.ts';
import { makeFolder } from '../support/repo.ts';

const repoOf = (files) => new Repository(makeFolder(files));
const withheld = (site, paths) => paths.filter((path) => !site.publishes(`${site.docs}/${path}`));
const placesOf = ({ problems }) => problems.map(({ file, line, code }) => `${file}:${line} ${code}`);

test('a folder with no configuration has no site', () => {
  const repo = repoOf({ 'docs/index.md': '', 'astro.config.mjs': 'export default {}', 'siteConfig.js': '' });
  for (const { configuredIn } of [docusaurus, vitepress, starlight])
    expect([configuredIn(repo, ''), configuredIn(repo, 'docs')]).toEqual([undefined, undefined]);
});

describe('Docusaurus', () => {
  const siteOf = (config, files = {}) =>
    docusaurus.configuredIn(repoOf({ 'website/docusaurus.config.js': config, ...files }), 'website');
  const classic = (docs, more = '') => `module.exports = { presets: [['classic', { docs: ${docs} }]], ${more} }`;

  test('gives its docs, identity and static folders', () => {
    const more = `title: 'Widget', tagline: 'Small', i18n: { defaultLocale: 'cn', localeConfigs: { cn: { htmlLang: 'zh-Hans' } } },
      staticDirectories: ['public'], themeConfig: { prism: require('colours').dark }`;
    expect(siteOf(classic(`{ path: '../manual', remarkPlugins: [require('x')] }`, more))).toMatchObject({
      docs: 'manual',
      configFile: 'website/docusaurus.config.js',
      identity: { title: 'Widget', description: 'Small', language: 'zh-Hans' },
      servedFolders: ['website/public'],
      problems: [],
    });
  });

  test('withholds partials and tests, also with no configuration to read', () => {
    const hidden = ['_part.mdx', 'a/_part.md', '_drafts/', 'a/_drafts/b/c.png', '__tests__/a.md', 'a.test.js'];
    const paths = [...hidden, 'a/', 'a/b_c.md'];
    expect(withheld(siteOf(classic('{}')), paths)).toEqual(hidden);
    expect(withheld(docusaurus.recognise(repoOf({ 'sidebars.js': '' }), 'docs'), paths)).toEqual(hidden);
  });

  test('lets `exclude` replace the default, and `include` choose pages', () => {
    const site = siteOf(classic(`{ include: ['guide/**/*.md'], exclude: ['guide/old', '**/*.psd'] }`));
    const hidden = ['other.md', 'guide/old/', 'guide/old/a.md', 'guide/a.psd'];
    expect(withheld(site, [...hidden, 'guide/_a.md', 'img/'])).toEqual(hidden);
  });

  test('knows the default that `exclude` can import', () => {
    const site = siteOf(
      `const { GlobExcludeDefault } = require('@docusaurus/utils');${classic(`{ exclude: [...GlobExcludeDefault, 'a.md'] }`)}`,
    );
    expect([withheld(site, ['_a.md', 'a.md', 'b.md']), site.problems]).toEqual([['_a.md', 'a.md'], []]);
  });

  test('joins a second plugin, inside the docs or outside', () => {
    const plugins = `plugins: [['content-docs', { id: 'api', path: 'docs/more/api' }],
      ['@docusaurus/plugin-content-docs', { id: 'team', path: 'team' }]]`;
    const site = siteOf(classic(`{ exclude: ['more/**'] }`, plugins), {
      'website/docs/more/api/a.md': '',
      'website/team/a.md': '',
    });
    expect(withheld(site, ['more/', 'more/api/', 'more/api/a.md', 'more/api/_a.md', 'more/b.md'])).toEqual([
      'more/api/_a.md',
      'more/b.md',
    ]);
    expect([...site.places]).toEqual([['website/team/a.md', 'team/a.md']]);
  });

  test('has no docs if they are switched off, unless a plugin has them', () => {
    expect(siteOf(classic('false'))).toBeUndefined();
    expect(
      siteOf(classic('false', `plugins: [[require.resolve('@docusaurus/plugin-content-docs'), { path: 'a' }]]`)).docs,
    ).toBe('website/a');
  });

  test('reports a path that is unknown or leads out, and takes the default', () => {
    for (const path of ['require("finder").docs', '"../../docs"']) {
      const site = siteOf(classic(`{\npath: ${path} }`));
      expect([site.docs, placesOf(site)]).toEqual(['website/docs', ['website/docusaurus.config.js:2 metadata']]);
    }
  });

  test('reads version 1', () => {
    const repo = repoOf({
      'website/siteConfig.js': 'const a = { title: "Old" }; module.exports = a',
      'website/sidebars.json': '{}',
    });
    expect(docusaurus.configuredIn(repo, 'website')).toMatchObject({ docs: 'docs', identity: { title: 'Old' } });
  });
});

describe('VitePress', () => {
  const files = {
    'site/.vitepress/config/index.mts': `import { withMermaid } from 'diagrams'; import { root } from './root';
      export default withMermaid({ title: 'Widget', srcDir: './pages', srcExclude: ['**/TODO.md', 'private/**'], locales: { root } })`,
    'site/.vitepress/config/root.ts': 'export const root = { lang: "de-DE", description: "Klein" }',
    'site/pages/kits/[kit].md': '',
    'site/pages/kits/[kit].paths.js': '',
  };

  test('gives its docs and the identity of its root locale, and reports a dynamic route', () => {
    const site = vitepress.configuredIn(repoOf(files), 'site');
    expect(site).toMatchObject({
      docs: 'site/pages',
      identity: { title: 'Widget', description: 'Klein', language: 'de-DE' },
      servedFolders: ['site/pages/public'],
    });
    expect(placesOf(site)).toEqual(['site/pages/kits/[kit].md:1 unsupported']);
  });

  test('withholds `srcExclude` and templates, however it is found', () => {
    const hidden = [
      'TODO.md',
      'a/TODO.md',
      'private/',
      'private/a.png',
      'kits/[kit].md',
      'kits/[kit].paths.js',
      '[a]/b.md',
    ];
    for (const site of [
      vitepress.configuredIn(repoOf(files), 'site'),
      vitepress.recognise(repoOf(files), 'site/pages'),
    ])
      expect(withheld(site, [...hidden, '_a.md', 'kits/', 'public/TODO.md'])).toEqual(hidden);
  });

  test('reports an unknown title, but not a theme that it extends', () => {
    const config = `import base from 'theme';
      export default { extends: base,
        locales: { root: { title: base.name() } } }`;
    const site = vitepress.configuredIn(repoOf({ '.vitepress/config.js': config }), '');
    expect([site.docs, placesOf(site)]).toEqual(['', ['.vitepress/config.js:3 metadata']]);
  });

  test('reads VuePress, from a script or YAML', () => {
    const script =
      'module.exports = () => ({ patterns: ["**/*.md", "!notes/**"], locales: { "/": { lang: "ja", title: "Widget" } } })';
    const yaml = 'title: Widget\nlang: ja\npatterns: ["**/*.md", "!notes/**"]';
    for (const config of [{ 'docs/.vuepress/config.js': script }, { 'docs/.vuepress/config.yml': yaml }]) {
      const site = vitepress.configuredIn(repoOf(config), 'docs');
      expect([site.identity, withheld(site, ['a.md', 'notes/a.md'])]).toMatchObject([
        { title: 'Widget', language: 'ja', social: [] },
        ['notes/a.md'],
      ]);
    }
  });
});

describe('Starlight', () => {
  const config = (options, more = '') => ({
    'site/astro.config.mjs': `import { defineConfig } from 'astro/config'; import docs from '@astrojs/starlight'; import other from 'other';
      export default defineConfig({ ${more} integrations: [other(), docs(${options})] })`,
  });

  test('gives its folders and the identity of its default locale', () => {
    const options = `{ title: { en: 'Tool', 'pt-BR': 'Ferramenta' }, defaultLocale: 'br', locales: { en: {}, br: { lang: 'pt-BR' } }, plugins: [other()] }`;
    expect(
      starlight.configuredIn(repoOf(config(options, `srcDir: './app', publicDir: 'files',`)), 'site'),
    ).toMatchObject({
      docs: 'site/app/content/docs',
      identity: { title: 'Ferramenta', language: 'pt-BR' },
      servedFolders: ['site/files'],
      problems: [],
    });
  });

  test('withholds pages that start with `_`, and such folders unless a loader reads them', () => {
    const paths = ['_a.mdx', 'b/_a.md', '_b/a.md', 'a.md'];
    const loader = { 'site/src/content.config.ts': 'export const collections = { docs: { loader: docsLoader() } }' };
    expect(withheld(starlight.configuredIn(repoOf({ ...config('{}'), ...loader }), 'site'), paths)).toEqual([
      '_a.mdx',
      'b/_a.md',
    ]);
    expect(withheld(starlight.recognise(repoOf({}), 'src/content/docs'), paths)).toEqual([
      '_a.mdx',
      'b/_a.md',
      '_b/a.md',
    ]);
  });
});
