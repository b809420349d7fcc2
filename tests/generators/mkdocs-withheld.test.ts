import { expect, test } from 'vitest';
import { readMkDocsConfig } from '../../src/generators/mkdocs/config.ts';
import { Repository } from '../../src/repository/repository.ts';
import { docs, inputsOf, page, plan } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';

const withValues = (yaml) => `---\n${yaml}\n---\n\nText.`;
const siteOf = (config, files = {}, others = {}) =>
  inputsOf({ 'mkdocs.yml': config, ...docs({ 'index.md': '# Home', ...files }), ...others }, { docs: 'docs' }).sources
    .existing;

/** The names of the pages besides the home page, and the problems other than the blog's lists. */
async function published(config, files, others = {}, raw = {}) {
  const site = await plan({ 'mkdocs.yml': config, ...docs({ 'index.md': '# Home', ...files }), ...others }, raw);
  return {
    pages: Object.keys(site.ids)
      .map((file) => file.replace(/^.*\/|\.md$/g, ''))
      .filter((name) => name !== 'index')
      .sort(),
    problems: site.messages.filter((text) => !text.includes('"blog" is not run')).map((text) => text.split(': ')[0]),
    files: site.published,
  };
}

const POSTS = {
  'blog/posts/past.md': withValues('date: 2020-01-02 10:00:00+02:00'),
  'blog/posts/future.md': withValues('date: {created: 2999-01-02}'),
  'blog/posts/insisted.md': withValues('date: 2999-01-02\ndraft: false'),
  'blog/posts/wip/.meta.yml': '\uFEFFdraft: true\r\n',
  'blog/posts/wip/deep/inherited.md': withValues('date: 2020-01-02'),
  'blog/posts/wip/ready.md': withValues('date: 2020-01-02\ndraft: false'),
};

test.each([
  ['[blog]', ['future', 'inherited', 'insisted', 'past', 'ready']],
  ['[blog, material/meta]', ['future', 'insisted', 'past', 'ready']],
  ['[meta, blog: {draft_if_future_date: true}, blog: {blog_dir: news}]', ['insisted', 'past', 'ready']],
  ['[blog: {draft_if_future_date: !ENV [CI, false]}]', ['inherited', 'insisted', 'past', 'ready']],
  ['[blog, group: {enabled: !ENV CI, plugins: [meta]}]', ['future', 'insisted', 'past', 'ready']],
  ['[blog, meta: {enabled: false}]', ['future', 'inherited', 'insisted', 'past', 'ready']],
])('with the plugins %s, the posts are %j', async (plugins, pages) => {
  expect(await published(`plugins: ${plugins}`, POSTS)).toMatchObject({ pages, problems: [] });
});

test('drafts shows future posts and inherited drafts', async () => {
  const { pages } = await published(
    'plugins: [meta, blog: {draft_if_future_date: true}]',
    POSTS,
    {},
    { drafts: 'true' },
  );
  expect(pages).toEqual(['future', 'inherited', 'insisted', 'past', 'ready']);
});

test('a date, front matter or .meta.yml that cannot be read withholds what it covers', async () => {
  const { pages, problems } = await published('plugins: [meta, blog: {draft_if_future_date: true}]', {
    'blog/posts/a.md': withValues('date: soon'),
    'blog/posts/b.md': withValues('date: [2999'),
    'team/.meta.yml': 'draft: [',
    'team/c.md': '# C',
    'open/.meta.yml': '',
    'open/d.md': '# D',
  });
  expect(pages).toEqual(['d']);
  expect(problems.sort()).toEqual([
    'docs/blog/posts/a.md:1 withheld',
    'docs/blog/posts/b.md:1 withheld',
    'docs/team/.meta.yml:1 withheld',
  ]);
});

const TAGGED = {
  'a.md': withValues('tags: [inner]'),
  'b.md': 'Tags: inner, open\n\n# B',
  'x/c.md': '# C',
  'x/d.md': '# D',
};

test.each([
  ['exclude_tag: [inner]', ['c', 'd']],
  ['exclude_tag: [inner], include_tag: [open]', ['b', 'c', 'd']],
  ['exclude_glob: ["x/**"], include_regex: [".*d"]', ['a', 'b', 'c', 'd']],
  ['exclude_regex: [x/], include_glob: ["*/c.md"]', ['a', 'b', 'c']],
  ['mkdocsignore: true', ['a', 'b', 'd']],
  ['config: filter.yml', ['b', 'c', 'd']],
  ['exclude_glob: ["x/*"], enabled: false', ['a', 'b', 'c', 'd']],
  ['exclude_glob: ["x/*"], enabled: !ENV [CI, false]', ['a', 'b']],
])('file-filter with %s', async (options, pages) => {
  const others = { '.mkdocsignore': 'docs/x/c.md\r\n', 'filter.yml': 'exclude_glob: [a.md]' };
  expect(await published(`plugins: [file-filter: {${options}}]`, TAGGED, others)).toMatchObject({
    pages,
    problems: [],
  });
});

test('a pattern of inclusion that cannot be read brings nothing back', async () => {
  const { pages, problems } = await published(
    'plugins: [file-filter: {exclude_glob: ["x/*"], include_regex: ["("]}]',
    TAGGED,
  );
  expect([pages, problems.length]).toEqual([['a', 'b'], 1]);
});

test('every use of the exclude plugin counts', async () => {
  const { pages } = await published('plugins: [exclude: {glob: a.md}, exclude: {glob: "x/*"}]', TAGGED);
  expect(pages).toEqual(['b']);
});

test.each([
  ['exclude_docs: !ENV HIDDEN', 'exclude_docs'],
  ['plugins:\n- exclude:\n    glob:\n    - a.md\n    - !ENV HIDDEN', 'glob'],
  ['plugins: [file-filter: {config: gone.yml}]', 'file-filter'],
  ['INHERIT: shared/base.yml', 'INHERIT'],
  ['exclude_docs: x/\nnav: [', 'exclude_docs'],
])('%j may cover any page', (config, key) => {
  const site = readMkDocsConfig(new Repository(makeFolder({ 'mkdocs.yml': config })), '');
  expect([site.publishes('docs/index.md'), site.publishes('docs/x/a.md')]).toEqual([false, false]);
  expect(site.problems).toContainEqual(
    expect.objectContaining({ code: 'withheld', file: 'mkdocs.yml', message: expect.stringContaining(`"${key}"`) }),
  );
});

test.each([
  ['', ['a', 'a.fr', 'b']],
  ['build_only_locale: en, ', ['a', 'b']],
])('with i18n: {%s}, a translation that is excluded or not built is withheld', async (options, pages) => {
  const languages = '[{locale: en, default: true}, {locale: fr}, {locale: de, build: false}]';
  const files = Object.fromEntries(['a', 'a.fr', 'a.de', 'a.it', 'b', 'b.fr'].map((name) => [`${name}.md`, '# T']));
  const config = `exclude_docs: b.fr.md\nplugins: [i18n: {${options}languages: ${languages}}]`;
  expect((await published(config, files)).pages).toEqual(pages);
});

test('a page behind a password is withheld, even from previews, and reported', async () => {
  const files = { 'a.md': withValues('password: pie'), 'b.md': withValues('level: staff'), 'c.md': '# C' };
  expect(await published('plugins: [encryptcontent]', files, {}, { drafts: 'true' })).toMatchObject({
    pages: ['c'],
    problems: ['docs/a.md:1 withheld', 'docs/b.md:1 withheld'],
  });
  const open = { 'd.md': withValues("password: ''"), 'c.md': '# C' };
  expect((await published('plugins: [encryptcontent: {global_password: !ENV WORD}]', open)).pages).toEqual(['d']);
});

test('dotfiles, hooks and a README beside an index are left out', async () => {
  const files = {
    'README.md': '# For us',
    'a.md': '![](.old/a.png) ![](.kept/b.png)',
    '.old/a.png': 'a',
    '.kept/b.png': 'b',
  };
  const site = await published('exclude_docs: "!.kept"\nhooks: [docs/hook.py]', files);
  expect(site).toMatchObject({ pages: ['a'], problems: ['docs/a.md:1 missing-image'] });
  expect(site.files).toEqual([expect.stringMatching(/b\.png$/)]);
  expect(siteOf('hooks: [docs/hook.py]').publishes('docs/hook.py')).toBe(false);
});

test.each([
  ['a.md', { search: { exclude: true } }, 'unsearched'],
  ['a.md', { robots: 'noindex, nofollow' }, 'unlisted'],
  ['old/a.md', {}, 'unsearched'],
  ['old/a.md', { search: { boost: 2 } }, 'unsearched'],
  ['old/a.md', { search: { exclude: false } }, 'listed'],
  ['log/a.md', {}, 'unsearched'],
  ['log/b.md', {}, 'listed'],
])('%s with %j is %s', (file, values, visibility) => {
  const config = 'plugins: [meta, exclude-search: {exclude: ["log/*"], ignore: ["log/b.md#kept"]}]';
  const site = siteOf(config, { 'old/.meta.yml': 'search: {exclude: true}' });
  expect(site.visibilityOf(`docs/${file}`, values)).toBe(visibility);
});

test.each([
  [
    'site_name: S',
    '## One { #first data-search-exclude }\n\na\n\n## Two\n\nb\n{ data-search-exclude="true" }\n\nc',
    ['One', 'a', 'b'],
  ],
  ['site_name: S', '<div data-search-exclude>a</div>\n\nb `{ data-search-exclude }`', ['a']],
  ['plugins: [exclude-search: {exclude: ["page.md#two"]}]', '## One\n\na\n\n## Two\n\nb', ['Two', 'b']],
  [
    'plugins: [exclude-search: {exclude: [page.md], ignore: ["page.md#two"]}]',
    '## One\n\na\n\n## Two\n\nb',
    ['One', 'a'],
  ],
])('with %s, parts of %j are kept from search', async (config, source, ignored) => {
  const { html } = await page(`# T\n\n${source}`, { 'mkdocs.yml': config });
  expect(
    [...html.matchAll(/data-pagefind-ignore[^>]*>(?:<span[^>]*><\/span>)?([^<]*)/g)].map(([, text]) => text),
  ).toEqual(ignored);
});

test('shadow tags are not shown', async () => {
  const config = 'plugins: [tags: {shadow_tags: [Draft], shadow_tags_prefix: _}]';
  expect((await page(withValues('tags: [Draft, _ours, Bread]'), { 'mkdocs.yml': config })).meta.tags).toEqual([
    'Bread',
  ]);
});

test('properdocs.yml withholds as mkdocs.yml does, and URLs that were made without it still answer', async () => {
  const files = docs({ 'index.md': '# Home', 'Set_Up.md': '# Set up', 'plans.md': '# Plans' });
  const before = (await plan(files)).addresses['docs/Set_Up.md'];
  const config = 'site_name: Kiln\nuse_directory_urls: false\nexclude_docs: plans.md';
  const { addresses, redirects } = await plan({ ...files, 'properdocs.yml': config, 'mkdocs.yml': 'site_name: Old' });
  expect(addresses).toEqual({ 'docs/index.md': '', 'docs/Set_Up.md': 'Set_Up.html' });
  expect(redirects[`${before}index.html`]).toBe('Set_Up.html');
});
