import { expect, test } from 'vitest';
import { stylePages } from '../../src/plan/page-styles.ts';
import { plan } from '../support/plan.ts';
import { PROJECT } from '../support/repo.ts';

const textOf = (files, urls) =>
  urls
    .map((url) => String(files.get(url.slice('/w/'.length))))
    .join('')
    .replace(/:where\(\.[\w-]+ :not\(\.expressive[^)]*\)\)/g, '');
const cssOf = (site, id = '') => textOf(site.ownFiles, site.article(id).styles);
const mkdocs = (css, body = '<p class="a">Text</p>', files = {}, raw = {}) =>
  plan(
    {
      'mkdocs.yml': 'site_name: W\nextra_css: [x.css]',
      'docs/x.css': css,
      'docs/index.md': `# Home\n\n${body}`,
      ...files,
    },
    raw,
  );

test('a page gets the rules for its own classes, and a page with none gets no file', async () => {
  const site = await mkdocs(
    `:root { --used: 1px; --unused: 2px } p { top: 0 } .md-header, .sl-heading-wrapper, .b { top: 1px }
    .md-typeset .a { top: var(--used); animation: spin 1s } .hidden { display: none }
    @keyframes spin { to { top: 0 } } @keyframes idle { to { top: 0 } }`,
    '## Part\n\n<p class="a">Text</p>\n\nSecret\n{ .hidden }',
    { 'docs/plain.md': '# Plain\n\n## Part' },
  );
  const css = cssOf(site);
  for (const kept of ['{--used:1px}', '.sl-markdown-content .a{top:', '.hidden{display:none}', '@keyframes spin'])
    expect(css).toContain(kept);
  expect(css).not.toMatch(/unused|idle|md-header|top:1px|^p\{/m);
  expect(site.article('plain').styles).toEqual([]);
});

test("Material's variables and schemes are Starlight's, and an unknown variable takes both colours with it", async () => {
  const css = cssOf(
    await mkdocs(`:root { --own: var(--md-unknown) }
    .a { color: white; background: var(--own); border-color: var(--md-default-fg-color); top: var(--none, 1px) }
    [data-md-color-scheme="slate"] .a { left: 0 }`),
  );
  expect(css).toContain('.a{border-color:var(--md-default-fg-color);top:var(--none, 1px)}');
  expect(css).toContain('--md-default-fg-color:var(--sl-color-text)');
  expect(css).toContain(':is([data-theme=dark]>:where(body)) .a{left:0}');
});

test.each([
  ['.a { background: #eee }', ':where([data-theme=dark] :is(.a)){color:#17181c}'],
  ['.a { background: linear-gradient(90deg, navy, black) }', ':where([data-theme=light] :is(.a)){color:#fff}'],
  ['.a { color: #222 }', '\n.a:where([data-theme=light] '],
  ['.a { width: 900px; position: fixed }', '.a{width:min(900px,100%)}'],
  ['.a { display: grid }', ':where(.a)>*{margin-top:0}'],
])('%s is fitted to the page', async (css, expected) => {
  expect(cssOf(await mkdocs(css))).toContain(expected);
});

test('imports are followed, and only the files of kept rules are published', async () => {
  const site = await mkdocs(
    '@import "../art/y.css" print; @import "https://example.com/z.css";',
    undefined,
    {
      'art/y.css': `@import "../docs/x.css"; .a { background: url(a.png); mask: url(private.png); cursor: url(../notes.txt) }
        .b { background: url(b.png) }`,
      ...Object.fromEntries(['art/a.png', 'art/b.png', 'art/private.png', 'notes.txt'].map((file) => [file, 'x'])),
    },
    { exclude: 'art/private.png' },
  );
  expect(cssOf(site)).toContain('@media print{.a{background:url("/w/_assets/art/a.png")}}');
  expect(site.published).toEqual(['_assets/art/a.png', 'x.css']);
});

test('a stylesheet that is excluded or malformed styles nothing', async () => {
  expect(cssOf(await mkdocs('.a { top: 0 }', undefined, {}, { exclude: 'docs/x.css' }))).toBe('');
  const site = await mkdocs('\n.a { top: 0');
  expect(cssOf(site)).toBe('');
  expect(site.notes).toContain('Not carried over: a stylesheet that cannot be read: Unclosed block (docs/x.css:2).');
});

test("a stylesheet may be in the theme's own folder", async () => {
  const files = {
    'mkdocs.yml': 'site_name: W\ntheme: {custom_dir: t}\nextra_css: [y.css]',
    't/y.css': '.a { top: 0 }',
  };
  expect(cssOf(await mkdocs('', undefined, files))).toContain('.a{top:0}');
});

test('a variable that custom CSS sets is left to it', async () => {
  const files = { 'new.css': ':root { --own: 2px }' };
  const css = cssOf(
    await mkdocs(':root { --own: 1px } .a { top: var(--own) }', undefined, files, { custom_css: 'new.css' }),
  );
  expect(css).toContain('.a{top:var(--own)}');
  expect(css).not.toContain('--own:');
});

test("a VitePress theme's stylesheets have its variables and its dark class", async () => {
  const site = await plan({
    'docs/.vitepress/config.js': 'export default {}',
    'docs/.vitepress/theme/index.js': "import './a.css'",
    'docs/.vitepress/theme/a.css': '.dark .vp-doc .a { color: var(--vp-c-brand-1) }',
    'docs/index.md': '# Home\n\n<p class="a">Text</p>',
  });
  expect(cssOf(site)).toContain('[data-theme=dark] .sl-markdown-content .a{color:var(--vp-c-brand-1)}');
  expect(cssOf(site)).toContain('--vp-c-brand-1:var(--sl-color-text-accent)');
});

test('components get the part of Infima that they use, then the custom CSS, then their own', async () => {
  const site = await plan({
    'docusaurus.config.js':
      "export default { title: 'W', presets: [['classic', { theme: { customCss: './a.css' } }]] }",
    'a.css': ':root { --ifm-color-primary: red } h1 { top: 0 }',
    'docs/index.md': '# Home',
  });
  const link = '<link rel="stylesheet" href="/w/_components/a.css">';
  const shown = [
    '<div class="da-own"><b>Plain</b></div>',
    `<div class="da-own">${link}<astro-island props="/w/_components/a.js"></astro-island></div>`,
    '<div class="da-own da-own-page"><h1>Page</h1></div>',
  ].map((html) => ({ page: site.articles[0].page, html, appendix: '' }));
  const islandFiles = new Map([
    ['_components/a.css', Buffer.from('.a{color:var(--ifm-color-primary)}')],
    ['_components/a.js', Buffer.from('`badge badge--${kind}`')],
  ]);
  const { articles, files } = await stylePages(site, shown, {
    distDir: `${PROJECT}/dist`,
    islandFiles,
    staged: new Map(),
  });
  const [plain, live, whole] = articles.map(({ styles }) => textOf(files, styles.slice(0, 1)));
  expect(plain).toBe('');
  expect(live).toMatch(/--ifm-color-primary:#3578e5[^]*\.badge--danger\{[^]*--ifm-color-primary:red/);
  expect(live).not.toMatch(/^(\.button|h1)/m);
  expect(articles[1].styles[1]).toBe('/w/_components/a.css');
  expect(articles[1].html).not.toContain('<link');
  expect(whole).toMatch(/^h1\{font-size[^]*^h1\{top:0\}/m);
});
