// What released versions offer, and users may rely on. Add to it with each release; do not change or remove an entry.
import { svg } from '../support/repo.ts';

/** The inputs of the action, with their defaults. */
export const INPUTS = {
  docs: '',
  title: '',
  description: '',
  logo: '',
  readme: 'auto',
  base: '',
  config: '',
  custom_css: '',
  theme: '',
  theme_plugin: '',
  theme_options: '',
  site: '',
  exclude: '',
  ignore_links: '',
  drafts: 'false',
  sidebar: 'tree',
  sidebar_depth: '',
  versions: '',
  api: '',
  graph: 'false',
  strict: 'false',
  output: '',
  upload: 'true',
  artifact_name: 'github-pages',
  cache: 'true',
  token: '${{ github.token }}',
  lang: '',
  external_links: 'false',
  allowed_hosts: '',
  social_cards: 'false',
  since: '',
  preview: 'false',
};

export const OUTPUTS = ['artifact_id', 'site_dir', 'page_url', 'page_count', 'problem_count'];

export const COMMANDS = ['build', 'check', 'dev', 'init'];

export const SWITCHES = ['readme', 'drafts', 'graph', 'strict', 'cache', 'json'];

/** The flags that take a value, with one that suits OPTION_FILES. Those with several may be repeated. */
export const FLAGS = {
  '--docs': ['docs'],
  '--title': ['Widget'],
  '--description': ['Widgets for everyone'],
  '--logo': ['art/light.svg'],
  '--base': ['/widget'],
  '--config': ['empty.json'],
  '--custom-css': ['one.css', 'two.css'],
  '--theme': ['./plugin.mjs'],
  '--theme-plugin': ['{ plugin }'],
  '--theme-options': ['{"a":1}'],
  '--site': ['https://docs.example.com'],
  '--exclude': ['one/**', 'two/**'],
  '--ignore-links': ['one/**', 'two/**'],
  '--sidebar': ['tree'],
  '--sidebar-depth': ['2'],
  '--versions': ['v1.0.0', 'v2.0.0=two'],
  '--api': ['one.yml', 'two.yml'],
  '--output': ['site'],
};

/** The other values of the flags that have a fixed set. */
export const CHOICES = ['--sidebar=tabs', '--sidebar=index', '--readme=auto', '--api=auto'];

const spec = (title) => `openapi: 3.0.0\ninfo: { title: ${title}, version: '1' }\npaths: {}\n`;

/** A repository with every file that FLAGS, CHOICES and CONFIGS name. */
export const OPTION_FILES = {
  'README.md': '# Widget\n',
  'docs/index.md': '# Home\n',
  'docs/guide/setup.md': '# Setup\n',
  'docs/fr/guide/setup.md': '# Installation\n',
  'art/light.svg': svg('white'),
  'art/dark.svg': svg('black'),
  'empty.json': '{}',
  'one.css': 'a { color: red }',
  'two.css': 'b { color: blue }',
  'one.yml': spec('One'),
  'two.yml': spec('Two'),
  'pyproject.toml': '[project]\nname = "widget"\n',
  'widget/__init__.py': '"""Widgets."""\n',
  'plugin.mjs': "export const plugin = () => ({ name: 'plugin', hooks: { 'config:setup'() {} } });\n",
  'middleware.mjs': 'export const onRequest = () => {};\n',
  'Footer.astro': '<footer />\n',
};

/** Between them, every key of the config file, in every shape that it takes. */
export const CONFIGS = {
  'every key': {
    $schema: './schema.json',
    title: 'Widget',
    description: 'Widgets for everyone',
    logo: { src: 'art/light.svg', alt: 'Widget', replacesTitle: true },
    favicon: 'art/light.svg',
    social: [{ icon: 'github', label: 'GitHub', href: 'https://example.com/widget' }],
    editLink: { baseUrl: 'https://example.com/edit/' },
    sidebar: [
      'guide/setup',
      { slug: 'guide/setup', badge: 'New' },
      {
        label: 'Blog',
        translations: { fr: 'Journal' },
        link: 'https://example.com/',
        attrs: { target: '_blank', tabindex: 0, hidden: false },
        badge: { text: 'New', variant: 'tip', class: 'new' },
      },
      { label: 'Group', collapsed: true, items: [{ label: 'Inner', items: ['guide/setup'] }] },
      { label: 'Guide', autogenerate: { directory: 'guide', collapsed: true, attrs: { class: 'guide' } } },
    ],
    plugins: ['./plugin.mjs', { package: './plugin.mjs', export: '{ plugin }', options: { a: 1 } }],
    locales: { root: { label: 'English', lang: 'en', dir: 'ltr' }, fr: { label: 'Français' } },
    defaultLocale: 'root',
    tableOfContents: { minHeadingLevel: 2, maxHeadingLevel: 4 },
    head: [{ tag: 'script', attrs: { type: 'module', async: true }, content: ';' }],
    customCss: ['./one.css'],
    components: { Footer: './Footer.astro' },
    routeMiddleware: ['./middleware.mjs'],
    markdown: { headingLinks: false },
    expressiveCode: { themes: ['dracula'] },
    pagefind: { ranking: { pageLength: 0.5 } },
    lastUpdated: true,
    pagination: false,
    titleDelimiter: '-',
    disable404Route: true,
    credits: true,
    prerender: true,
  },
  'the other shapes': {
    title: { en: 'Widget', fr: 'Bidule' },
    logo: { light: 'art/light.svg', dark: 'art/dark.svg', alt: 'Widget', replacesTitle: false },
    social: { github: 'https://example.com/widget' },
    tableOfContents: false,
    routeMiddleware: './middleware.mjs',
    expressiveCode: false,
    pagefind: false,
  },
};

/** Each problem code, with the file of PROBLEM_FILES that it is reported for. */
export const PROBLEMS = {
  'broken-link': 'docs/broken-link.md',
  'broken-anchor': 'docs/broken-anchor.md',
  'missing-image': 'docs/missing-image.md',
  'letter-case': 'docs/letter-case.md',
  'url-collision': 'docs/url-collision.md',
  encoding: 'docs/encoding.md',
  'front-matter': 'docs/front-matter.md',
  'unsafe-html': 'docs/unsafe-html.md',
  'unsafe-path': 'docs/unsafe-path.md',
  metadata: 'docs/section/_section.json',
  math: 'docs/math.md',
  include: 'docs/include.md',
  mdx: 'docs/mdx.mdx',
  variant: 'docs/variant.md',
  latex: 'docs/latex.md',
  api: 'docs/openapi.yml',
  unsupported: 'docs/unsupported.md',
  stylesheet: 'custom.css',
};

/** The codes that only a build finds. */
export const BUILD_PROBLEMS = ['latex'];

export const PROBLEM_FILES = {
  'docs/index.md': '# Home\n',
  'docs/broken-link.md': '# A\n\n[a](nowhere.md)\n',
  'docs/broken-anchor.md': '# B\n\n[a](index.md#nowhere)\n',
  'docs/missing-image.md': '# C\n\n![a](nowhere.png)\n',
  'docs/letter-case.md': '# D\n\n[a](MATH.md)\n',
  'docs/url-collision.md': '---\nredirect_from: /math/\n---\n# E\n',
  'docs/encoding.md': Buffer.from('# Café\n', 'latin1'),
  'docs/front-matter.md': '---\ntitle: [a\n---\n# F\n',
  'docs/unsafe-html.md': '# G\n\n<script>alert(1)</script>\n',
  'docs/unsafe-path.md': '# H\n\n![a](../../outside.png)\n',
  'docs/section/_section.json': '{ "label": ',
  'docs/section/page.md': '# I\n',
  'docs/math.md': '# J\n\n$$\n\\frac{\n$$\n',
  'docs/include.md': '# K\n\n--8<-- "nowhere.md"\n',
  'docs/mdx.mdx': '# L\n\n{1 +\n',
  'docs/variant.md': '# M\n\n<!-- variant runtime=node -->\nText.\n<!-- /variant -->\n',
  'docs/latex.md': '# N\n\n```latex compile\n\\nosuchcommand\n```\n',
  'docs/openapi.yml':
    "openapi: 3.0.0\ninfo: { title: O, version: '1' }\npaths:\n  /a:\n    get:\n      responses:\n        '200': { $ref: '#/nowhere' }\n",
  'docs/unsupported.md': '# P\n\n<NoSuchComponent>Text.</NoSuchComponent>\n',
  'custom.css': 'a { background: url(nowhere.png) }\n',
};

/** An output folder after a build, cut down to a few files. */
export const OUTPUT_FOLDER = {
  '.docs-action.json':
    '{\n "version": 1,\n "files": [\n  "404.html",\n  "_astro/old.css",\n  "gone.md",\n  "gone/index.html",\n  "index.html",\n  "shared/index.html"\n ]\n}\n',
  '404.html': 'old',
  '_astro/old.css': 'old',
  'gone.md': 'old',
  'gone/index.html': 'old',
  'index.html': 'old',
  'shared/index.html': 'old',
};
