import { afterEach, expect, test, vi } from 'vitest';
import { inputsOf, mistakesOf, plan } from '../support/plan.ts';

const front = (yaml, body = 'Text.') => `---\n${yaml}\n---\n${body}`;
const siteOf = (config, content) => ({
  'hugo.toml': `disableKinds = ['taxonomy', 'term']\n${config}`,
  'content/_index.md': '# Home',
  ...Object.fromEntries(Object.entries(content).map(([name, text]) => [`content/${name}`, text])),
});

async function publish(files, raw) {
  const site = await plan(files, raw);
  const pages = Object.keys(site.addresses).map((file) => file.replace('content/', ''));
  const shown = [...pages.filter((page) => page !== '_index.md'), ...site.published].sort();
  return { ...site, shown, doubted: site.problems.filter(({ code }) => code === 'withheld').map(({ file }) => file) };
}

afterEach(() => vi.useRealTimers());

test.each([
  ['', 'DRAFT: true', false],
  ['', 'draft: 1', false],
  ['', 'published: false', false],
  ['', 'date: 2999-01-01', false],
  ['', 'pubDate: 2 Jan 2999', false],
  ['', 'published: 2999-01-01T10:00:00+0200', false],
  ['', 'date: 2999-01-01\npublishDate: 2001-01-01', true],
  ['', 'lastmod: 2999-01-01', true],
  ['', 'unpublishDate: 2001-01-01', false],
  ['', 'expiryDate: 2999-01-01', true],
  ['', 'expiryDate: 0001-01-01T00:00:00Z', true],
  ['', 'build: { render: link }', false],
  ['buildDrafts = true', 'draft: true', true],
  ['buildFuture = true', 'date: 2999-01-01', true],
  ['buildExpired = true', 'expiryDate: 2001-01-01', true],
  ["frontmatter.publishDate = ['Opens', ':default']", 'opens: 2999-01-01', false],
  ["frontmatter.publishDate = ['opens']", 'date: 2999-01-01', true],
  ['cascade = { draft = true, target.kind = "page" }', 'title: A', false],
  ['cascade = { draft = true, target.kind = "page" }', 'draft: false', true],
  ['cascade = { draft = true, target.path = "/{A,b}" }', 'title: A', false],
  ['cascade = { draft = true, target.environment = "development" }', 'title: A', true],
  ['cascade = { draft = true, target.lang = "fr" }', 'title: A', true],
  ["ignoreFiles = ['^(.*/?)*\\.bak$']", 'title: A', true],
])('with %j, a page with %j', async (config, yaml, isShown) => {
  const { shown, messages } = await publish(siteOf(config, { 'a.md': front(yaml) }));
  expect([shown, messages]).toEqual([isShown ? ['a.md'] : [], []]);
});

test("a date without an offset is in the site's time zone, and the time of the next change is known", () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2030-06-01T20:00:00Z') });
  const { sources, repo } = inputsOf(
    siteOf("timeZone = 'Asia/Tokyo'\nfrontmatter.publishDate = [':default', ':filename']", {
      'due.md': '+++\ndate = 2030-06-02\n+++',
      'utc.md': '+++\ndate = 2030-06-02T00:00:00Z\n+++',
      '2030-06-03-named.md': 'Text.',
    }),
  );
  expect(sources.pages).toEqual(['content/_index.md', 'content/due.md']);
  expect(repo.nextChange).toBe(Date.parse('2030-06-02T00:00:00Z'));
});

test.each([
  '\ufeff+++\r\nexpiryDate = 2001-01-01\r\n+++\r\nText.',
  Buffer.from('\ufeff---\r\nexpiryDate: 2001-01-01\r\n---\r\nText.', 'utf16le'),
  '+++ draft = true\n+++\nText.',
  '{ "expiryDate": "2001-01-01" }\nText.',
])('front matter withholds however it is written: %#', async (text) => {
  const { shown, messages } = await publish(siteOf('', { 'a.md': text }));
  expect([shown, messages]).toEqual([[], []]);
});

const BUNDLES = siteOf('', {
  'soon/index.md': front('date: 2999-01-01\naliases: [/early/]'),
  'soon/plan.png': '',
  'gone/index.md': front('expiryDate: 2001-01-01'),
  'gone/plan.png': '',
  'leaf/index.md': '![Plan](../soon/plan.png)',
  'leaf/deep/notes.md': 'Text.',
  'leaf/deep/data.csv': '',
  'leaf/part.html': '',
  'shared/index.md': front('headless: true'),
  'shared/logo.png': '',
  'originals/index.md': front('build: { publishResources: false }'),
  'originals/raw.csv': '',
  'notes.html': front('draft: true'),
  'a.md~': '',
  '#a.md#': '',
});

test("a bundle's files follow its page, even where another page uses them", async () => {
  const { shown, redirects, messages } = await publish(BUNDLES);
  expect(shown).toEqual(['leaf/deep/data.csv', 'leaf/index.md', 'originals/index.md', 'shared/logo.png']);
  expect(Object.keys(redirects).join()).not.toContain('early');
  expect(messages).toEqual([expect.stringContaining('"../soon/plan.png" is not published')]);
});

test('drafts shows future pages with their files, and no expired ones', async () => {
  const { shown } = await publish(BUNDLES, { drafts: 'true' });
  expect(shown.filter((file) => /^(soon|gone)/.test(file))).toEqual(['soon/index.md', 'soon/plan.png']);
});

test('the nearest cascade counts, and the production environment over the default one', async () => {
  const { shown, messages } = await publish({
    ...siteOf('buildDrafts = true', {
      'a/_index.md': front('cascade: { draft: true }'),
      'a/page.md': 'Text.',
      'b/_index.md': front('draft: false\ncascade: { draft: true }'),
      'b/page.md': 'Text.',
      'b/open/_index.md': front('cascade: { draft: false }'),
      'b/open/page.md': 'Text.',
      'c/page.md': 'Text.',
    }),
    'config/production/hugo.toml': 'buildDrafts = false',
    'config/production/cascade.yaml': '- { draft: true, target: { path: /c/** } }',
  });
  expect([shown, messages]).toEqual([['b/_index.md', 'b/open/_index.md', 'b/open/page.md'], []]);
});

test('disabled kinds and languages', async () => {
  const { shown } = await publish({
    ...siteOf('', { 'a/_index.md': 'Text.', 'a/b.md': 'Text.', 'a/b.fr.md': 'Texte.' }),
    'hugo.toml': "disableKinds = ['Section']\n[languages.en]\n[languages.fr]\ndisabled = true",
  });
  expect(shown).toEqual(['a/b.md']);
});

test.each([
  ['a date', { 'a/b.md': front('publishDate: next spring') }],
  ['front matter', { 'a/b.md': front('title: [\nexpiryDate: 2001-01-01') }],
  ['a target', { 'a/b.md': front('cascade: { draft: true, target: { path: "/{a" } }') }],
  ['a page in a draft section', { 'a/_index.md': front('draft: true'), 'a/b.md': 'Text.' }],
  ['an old target', { 'a/b.md': front('cascade: { draft: true, _target: { path: "/a/*.md" } }') }],
])('%s that cannot be judged withholds the page, and is reported', async (_, content) => {
  const { shown, doubted } = await publish(siteOf('', content));
  expect([shown, doubted]).toEqual([[], ['content/a/b.md']]);
});

test.each(["ignoreFiles = ['(inner']", "ignoreFiles = ['inner'"])('%s withholds all content', (config) => {
  expect(mistakesOf(siteOf(config, { 'a.md': 'Text.' }))).toEqual([
    expect.stringContaining('what hugo.toml leaves out'),
  ]);
});

test.each([{}, { docs: '.' }])('the configuration and templates are never published: %j', async (raw) => {
  const files = { 'site/hugo.toml': "contentDir = '.'", 'site/layouts/a.html': '', 'site/archetypes/a.md': 'Text.' };
  const { shown } = await publish({ ...files, 'site/_index.md': '# Home' }, raw);
  expect(shown).toEqual(['site/_index.md']);
});

test.each([
  ['build: { list: never }', 'unlisted'],
  ['sitemap: { disable: true }', 'unlisted'],
  ['params: { robots: "noindex, follow" }', 'unlisted'],
  ['cascade: { params: { robotsNoIndex: true } }', 'unlisted'],
  ['_build: { list: local }', 'unsearched'],
  ['bookSearchExclude: true', 'unsearched'],
  ['exclude_search: false', 'listed'],
])('%s makes a page %s', (yaml, visibility) => {
  const { sources } = inputsOf(siteOf('', { 'a.md': front(yaml) }));
  expect(sources.existing.visibilityOf('content/a.md', {})).toBe(visibility);
});
