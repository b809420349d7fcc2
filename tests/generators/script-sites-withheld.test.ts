import { describe, expect, test } from 'vitest';
import { searchDocuments } from '../../src/site/search-documents.ts';
import { docs, plan, textOf } from '../support/plan.ts';

const front = (keys, body = 'Text.') => `---\n${keys}\n---\n\n${body}\n`;
const pagesOf = (site) => Object.keys(site.ids).sort();
const codesOf = (site) => site.problems.map(({ file, line, code }) => `${file}:${line} ${code}`);

/** The pages that are not simply listed. */
const lessVisible = (site) =>
  Object.fromEntries(
    site.map.pages
      .filter((page) => !page.generated && page.hints.visibility !== 'listed')
      .map((page) => [page.file, page.hints.visibility]),
  );

describe('Docusaurus', () => {
  const config = (options, rest = '') => ({
    'docusaurus.config.js': `export default { title: 'Kiln', ${rest} presets: [['classic', { docs: ${options} }]] };`,
  });
  const versions = {
    'versions.json': '["2", "1"]',
    'docs/a.md': '# Next',
    'versioned_docs/version-2/a.md': '# Two',
    'versioned_docs/version-1/a.md': '# One',
  };

  test('publishes its pages, the files that they use and its static folder', async () => {
    const site = await plan({
      ...config('{}'),
      ...docs({ 'a.md': '![](./used.svg)', 'used.svg': '<svg/>', 'costs.csv': '1', 'Chart.tsx': '', 'b.markdown': '' }),
      'static/robots.txt': '',
    });
    expect(pagesOf(site)).toEqual(['docs/a.md']);
    expect(site.published.map((file) => file.split('/').at(-1)).sort()).toEqual(['robots.txt', 'used.svg']);
    expect(site.messages).toEqual([]);
  });

  test('unlists by front matter, a robots tag and a version', async () => {
    const tag = '<head>\n  <meta name="robots" content="noindex, nofollow" />\n</head>';
    const site = await plan({
      ...config(`{ versions: { 1: { noIndex: true } } }`),
      ...versions,
      ...docs({ 'b.md': front('unlisted: true'), 'c.mdx': tag, 'd.md': `\`\`\`html\n${tag}\n\`\`\`` }),
    });
    expect(lessVisible(site)).toEqual({
      'docs/b.md': 'unlisted',
      'docs/c.mdx': 'unlisted',
      'versioned_docs/version-1/a.md': 'unlisted',
    });
  });

  test('unlists a site with noIndex, and keeps its sidebar and search', async () => {
    const site = await plan({ ...config('{}', 'noIndex: true,'), ...docs({ 'a.md': '# A', 'b.md': '# B' }) });
    expect(searchDocuments(site.articles).size).toBe(2);
    expect(lessVisible(site)).toEqual({ 'docs/a.md': 'unlisted', 'docs/b.md': 'unlisted' });
    expect(site.sidebar('a')).toEqual(['A', 'B']);
  });

  test('reports a noIndex that only running code would give', async () => {
    const site = await plan({ ...config('{}', 'noIndex: isStaging(),'), ...docs({ 'a.md': '# A' }) });
    expect(site.messages).toEqual([expect.stringContaining('"noIndex" is left out')]);
  });

  test.each([
    [`exclude: require('secrets')`, []],
    [`exclude: ['x.md', ...require('secrets')]`, []],
    [`onlyIncludeVersions: require('pick')(), lastVersion: '1'`, ['versioned_docs/version-1/a.md']],
    [`onlyIncludeVersions: ['2', require('pick')()]`, ['versioned_docs/version-2/a.md']],
    [`includeCurrentVersion: require('pick')()`, ['versioned_docs/version-1/a.md', 'versioned_docs/version-2/a.md']],
  ])('withholds what %s may cover', async (options, kept) => {
    const site = await plan({ ...config(`{ ${options} }`), ...versions, 'src/pages/about.md': '# About' });
    expect(pagesOf(site)).toEqual(['src/pages/about.md', ...kept]);
    expect(codesOf(site)).toContain('docusaurus.config.js:1 withheld');
  });

  test('withholds nothing for unknown options that name no exclusion', async () => {
    const site = await plan({ ...config(`{ ...require('shared') }`), ...versions });
    expect(pagesOf(site)).toHaveLength(3);
    expect(codesOf(site).join()).not.toContain('withheld');
  });

  test('shows no comment of a page that does not compile', async () => {
    const site = await plan({ ...config('{}'), 'docs/a.mdx': '{/* ask\nlegal */}\n\nOpen <Oven>\n\n`{/* kept */}`' });
    expect(textOf(site.article('a').html)).not.toContain('legal');
    expect(textOf(site.article('a').html)).toContain('{/* kept */}');
  });
});

describe('VitePress', () => {
  const config = (text) => ({ 'docs/.vitepress/config.js': text, 'docs/index.md': '# Home' });

  test('publishes no component or data loader, and reads search and robots', async () => {
    const site = await plan({
      ...config('export default {}'),
      ...docs({
        'Chart.vue': '',
        'posts.data.js': '',
        'public/a.js': '',
        'b.md': front('search: false'),
        'c.md': front('head:\n  - - meta\n    - name: robots\n      content: noindex'),
        'd.md': front('head: [[meta, { name: robots, content: "max-image-preview:none" }]]'),
      }),
    });
    expect(site.published).toEqual(['a.js']);
    expect(lessVisible(site)).toEqual({ 'docs/b.md': 'unsearched', 'docs/c.md': 'unlisted' });
  });

  test.each([
    `export default { srcExclude: require('list')() }`,
    `export default require('make')({ srcExclude: ['a.md'] })`,
    `export default { srcExclude: ['a.md'], ]`,
  ])('publishes nothing of %s', async (text) => {
    await expect(plan(config(text))).rejects.toThrow(/config\.js/);
  });

  test('publishes a site whose unreadable configuration names no exclusion', async () => {
    expect(pagesOf(await plan(config(`export default require('make')({})`)))).toEqual(['docs/index.md']);
  });
});

test('Starlight follows the pattern of a glob loader', async () => {
  const site = await plan({
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
      export default { integrations: [starlight({ title: 'Kiln', pagefind: false })] };`,
    'src/content.config.ts': `export const collections = { docs: defineCollection({
      loader: glob({ base: './src/content/docs', pattern: ['**/[^_]*.md', '!staff/**'] }) }) };`,
    'src/content/docs/index.md': front('title: Home'),
    'src/content/docs/staff/a.md': front('title: Staff'),
    'src/content/docs/Chart.astro': '',
  });
  expect(pagesOf(site)).toEqual(['src/content/docs/index.md']);
  expect(site.published).toEqual([]);
  expect(lessVisible(site)).toEqual({ 'src/content/docs/index.md': 'unsearched' });
});

test('Nextra has only the pages of routes in an app folder', async () => {
  const site = await plan({
    'next.config.mjs': `import nextra from 'nextra';`,
    'app/page.mdx': '# Home',
    'app/a/page.mdx': front('searchable: false'),
    'app/b/page.mdx': front('robots:\n  index: false'),
    'app/a/notes.md': '# Notes',
    'app/_c/page.mdx': '# Private',
    'app/theme.scss': '',
  });
  expect(pagesOf(site)).toEqual(['app/a/page.mdx', 'app/b/page.mdx', 'app/page.mdx']);
  expect(site.published).toEqual([]);
  expect(lessVisible(site)).toEqual({ 'app/a/page.mdx': 'unsearched', 'app/b/page.mdx': 'unlisted' });
});

test('Fumadocs follows the files of its collection', async () => {
  const files = (globs) => ({
    'source.config.ts': `import { defineDocs } from 'fumadocs-mdx/config';
      export const docs = defineDocs({ meta: { files: ['**/meta.json'] }, docs: { files: ${globs} } });`,
    'content/docs/index.mdx': '# Home',
    'content/docs/staff/a.mdx': '# Staff',
  });
  expect(pagesOf(await plan(files(`['**/*.mdx', '!staff/**']`)))).toEqual(['content/docs/index.mdx']);
  await expect(plan(files('chosen()'))).rejects.toThrow(/source\.config\.ts/);
});

describe('Mintlify', () => {
  const config = (navigation, rest = {}) => ({
    'docs/docs.json': JSON.stringify({ $schema: 'https://mintlify.com/docs.json', navigation, ...rest }),
  });

  test('withholds ignored files, snippets, its own files and restricted pages', async () => {
    const site = await plan({
      ...config({ pages: ['index', 'staff'] }),
      ...docs({
        '.mintignore': '\uFEFF  plans/\r\n*.CSV\r\n',
        'index.mdx': `import Part from '/parts/part.mdx';\n\n<Part />\n\n<Snippet file="old.mdx" />`,
        'parts/part.mdx': 'Imported.',
        '_snippets/old.mdx': 'Older.',
        'staff.mdx': front('groups: staff'),
        'Plans/a.mdx': '',
        'readme.md': '',
        'costs.csv': '',
        'Chart.jsx': '',
        'deploy.sh': '',
        'package.json': '{}',
        'terms.pdf': '',
      }),
    });
    expect(pagesOf(site)).toEqual(['docs/index.mdx']);
    expect(textOf(site.article('').html)).toBe('Imported. Older.');
    expect(site.published).toEqual(['terms.pdf']);
  });

  test('publishes only what is public where readers sign in', async () => {
    const site = await plan({
      ...config({
        groups: [
          { group: 'Open', public: true, pages: ['index', { group: 'Inner', pages: ['a'] }] },
          { group: 'Closed', pages: ['b', 'c'] },
        ],
      }),
      ...docs({ 'index.mdx': 'Hi', 'a.mdx': 'A', 'b.mdx': 'B', 'c.mdx': front('public: true'), 'terms.pdf': '' }),
    });
    expect(pagesOf(site)).toEqual(['docs/a.mdx', 'docs/c.mdx', 'docs/index.mdx']);
    expect(site.published).toEqual([]);
    expect(codesOf(site)).toEqual(['docs/docs.json:1 withheld']);
  });

  test('follows the parts of its configuration, and publishes none of them', async () => {
    const site = await plan({
      ...config({ groups: { $ref: './nav/groups.json' } }, { footer: { $ref: 'docs.json' } }),
      ...docs({
        'nav/groups.json': '[{ "$ref": "open.json", "group": "Open" }, { "group": "Closed", "pages": ["a"] }]',
        'nav/open.json': '{ "public": true, "pages": ["index"] }',
        'index.mdx': 'Hi',
        'a.mdx': 'A',
      }),
    });
    expect(pagesOf(site)).toEqual(['docs/index.mdx']);
    expect(site.published).toEqual([]);
    expect(codesOf(site)).toEqual(['docs/docs.json:1 metadata', 'docs/nav/open.json:1 withheld']);
  });

  test('unlists hidden pages, unless they are to be indexed', async () => {
    const navigation = {
      groups: [
        { group: 'Shown', pages: ['index', 'a', 'b'] },
        { group: 'Hidden', hidden: true, pages: ['c'] },
        { group: 'Found', hidden: true, searchable: true, pages: ['d'] },
      ],
    };
    const pages = docs({
      'index.mdx': 'Hi',
      'a.mdx': front('noindex: true'),
      'b.mdx': front('searchable: false'),
      'c.mdx': 'C',
      'd.mdx': 'D',
      'e.mdx': 'E',
    });
    const own = { 'docs/a.mdx': 'unlisted', 'docs/b.mdx': 'unsearched' };
    expect(lessVisible(await plan({ ...config(navigation), ...pages }))).toEqual({
      ...own,
      'docs/c.mdx': 'unlisted',
      'docs/e.mdx': 'unlisted',
    });
    expect(lessVisible(await plan({ ...config(navigation, { seo: { indexing: 'all' } }), ...pages }))).toEqual(own);
  });

  test('withholds text for some users, or for agents', async () => {
    const text = [
      '<Visibility for="humans">Seen.</Visibility>',
      '<Visibility for="agents">Unseen.</Visibility>',
      `{user.groups?.includes('staff') && <p>Unseen.</p>}`,
    ].join('\n\n');
    const site = await plan({ ...config({ pages: ['index'] }), 'docs/index.mdx': text });
    expect(textOf(site.article('').html)).toBe('Seen.');
    expect(site.article('').page.parsed.markdown).not.toContain('Unseen');
    expect(codesOf(site)).toEqual(['docs/index.mdx:5 withheld']);
  });
});

describe('GitBook', () => {
  test.each([
    ['book.json', '{ "root": "docs" }'],
    ['book.js', `module.exports = { root: 'docs' };`],
  ])('with %s follows the ignore files from the folder of the book', async (name, text) => {
    const site = await plan({
      [name]: text,
      '.gitignore': '*.CSV\r\n',
      '.bookignore': '\uFEFF/docs/staff\n!rates.csv\n',
      ...docs({
        'SUMMARY.md': '- [Home](README.md)',
        'README.md': '# Home',
        'spare.md': '# Spare',
        'staff/a.md': '',
        '_layouts/page.html': '',
        'costs.csv': '',
        'rates.csv': '',
      }),
    });
    expect(pagesOf(site)).toEqual(['docs/README.md', 'docs/spare.md']);
    expect(lessVisible(site)).toEqual({ 'docs/spare.md': 'unlisted' });
    expect(site.published).toEqual(['rates.csv']);
  });

  test("on gitbook.com has the summary's pages, and passes a page's keys down", async () => {
    const site = await plan({
      '.gitbook.yaml': 'root: docs',
      ...docs({
        'SUMMARY.md': '- [Home](README.md)\n- [A](a.md)\n  - [B](b.md)\n- [C](c.md)\n  - [D](<d d.md>)',
        'README.md': '# Home',
        'a.md': front('if: visitor.claims.staff'),
        'b.md': '# B',
        'c.md': front('noRobotsIndex: true'),
        'd d.md': '# D',
        'spare.md': '# Spare',
      }),
    });
    expect(pagesOf(site)).toEqual(['docs/README.md', 'docs/c.md', 'docs/d d.md']);
    expect(lessVisible(site)).toEqual({ 'docs/c.md': 'unlisted', 'docs/d d.md': 'unlisted' });
    expect(codesOf(site)).toEqual(['docs/a.md:2 withheld']);
  });

  test('withholds conditional text and comments, but not in code', async () => {
    const text = [
      'One {### unseen ###}two.',
      '{% if a %}\nunseen\n{% if b %}unseen{% endif %}\n{% else %}\nunseen\n{% endif %}',
      '`{% if c %}`',
      '{% if d %}\nunseen',
    ].join('\n\n');
    const site = await plan({ '.gitbook.yaml': 'root: docs', 'docs/README.md': text });
    expect(textOf(site.article('').html)).toBe('One two. {% if c %}');
    expect(codesOf(site)).toEqual(['docs/README.md:3 withheld', 'docs/README.md:12 withheld']);
  });
});

test('Docsify searches only the paths that it lists', async () => {
  const site = await plan(
    docs({
      'index.html': `<script>window.$docsify = { search: { paths: ['/a'] } };</script>`,
      'README.md': '# Home',
      'a.md': '# A',
      'b.md': '# B',
    }),
  );
  expect(lessVisible(site)).toEqual({ 'docs/b.md': 'unsearched' });
  expect(site.published).toEqual([]);
});
