import { expect, test } from 'vitest';
import { readHugoSite } from '../../src/generators/hugo/config.ts';
import { Repository } from '../../src/repository/repository.ts';
import { plan } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';

const front = (values, body = 'Text') => `---\n${values}\n---\n${body}`;
const site = (config, pages, others = {}) =>
  plan({
    'hugo.toml': `title = "Kit"\n${config}`,
    ...Object.fromEntries(
      Object.entries({ '_index.md': '# Home', ...pages }).map(([name, text]) => [`content/${name}`, text]),
    ),
    ...others,
  });

test('permalinks give pages their URLs', async () => {
  const { addresses, messages } = await site('[permalinks]\nposts = "/:year/:month/:day/:sections/:slug/:filename/"', {
    'posts/_index.md': front('title: Posts'),
    'posts/deep/_index.md': front('title: Deep'),
    'posts/deep/x.md': front('title: "Hi, A/B v1.0!"\ndate: 2021-03-04T23:00:00-05:00'),
    'posts/toml.md': '+++\ntitle = "T"\ndate = 2021-03-04T23:00:00-05:00\n+++\nText',
    'posts/bundle/index.md': front('title: B\nslug: s'),
  });
  expect(addresses).toMatchObject({
    'content/posts/deep/_index.md': 'posts/deep/',
    'content/posts/deep/x.md': '2021/03/04/posts/deep/hi-a/b-v1.0/x/',
    'content/posts/toml.md': '2021/03/04/posts/t/toml/',
    'content/posts/bundle/index.md': '1/01/01/posts/s/bundle/',
  });
  expect(messages).toEqual([]);
});

test('a token that is not known is reported', async () => {
  const { messages } = await site('[permalinks.page]\nposts = "/:moon/"', { 'posts/a.md': '# A' });
  expect(messages).toEqual([expect.stringMatching(/^hugo.toml:2 metadata: ":moon"/)]);
});

test('uglyURLs, with the default language in a folder', async () => {
  const { addresses, redirects } = await site(
    'uglyURLs = true\ndefaultContentLanguageInSubdir = true\n[languages.en]\n[languages.fr]',
    {
      'docs/_index.md': '# Docs',
      'docs/a.md': '# A',
      'docs/a.fr.md': front('title: F\nslug: eff\naliases: [before]'),
      'docs/b.fr.md': front('title: G\nurl: /abs/x'),
      'docs/c.fr.md': front('title: H\nurl: rel/x'),
    },
  );
  expect(addresses).toEqual({
    'content/_index.md': 'en/',
    'content/docs/_index.md': 'en/docs.html',
    'content/docs/a.md': 'en/docs/a.html',
    'content/docs/a.fr.md': 'fr/docs/eff.html',
    'content/docs/b.fr.md': 'abs/x/',
    'content/docs/c.fr.md': 'fr/rel/x/',
  });
  expect(redirects).toMatchObject({
    'index.html': 'en/',
    'en/docs/index.html': 'en/docs.html',
    'fr/docs/before/index.html': 'fr/docs/eff.html',
  });
});

test.each([
  ['content/en', 'content/de'],
  ['content.en', 'content.de'],
])('languages in %s and %s', async (english, german) => {
  const { addresses, messages } = await plan({
    'config/_default/hugo.toml': 'title = "Kit"',
    'config/_default/languages.toml': `[en]\ncontentDir = "${english}"\n[de]\ncontentDir = "${german}"`,
    [`${english}/_index.md`]: '# Home',
    [`${english}/saw.md`]: '# Saw',
    [`${german}/saw.md`]: '# Säge',
  });
  expect(addresses).toEqual({
    [`${english}/_index.md`]: '',
    [`${english}/saw.md`]: 'saw/',
    [`${german}/saw.md`]: 'de/saw/',
  });
  expect(messages).toEqual([]);
});

test('the sidebar goes by weight, date and title', async () => {
  const pages = [
    'Zed',
    'apple',
    'W2\nweight: 2',
    'W0\nweight: 0',
    'Neg\nweight: -1',
    'Dated\ndate: 2020-01-01',
    'N10',
    'N9',
    'Gone\ntoc_hide: true',
  ];
  const { sidebar } = await site(
    '',
    Object.fromEntries(pages.map((text, index) => [`docs/p${index}.md`, front(`title: ${text}`)])),
  );
  expect(sidebar()).toEqual(['Home', { Docs: ['Neg', 'W2', 'Dated', 'apple', 'N10', 'N9', 'W0', 'Zed'] }]);
});

test('menus become header links', async () => {
  const menu = `main = [
    { name = "More", identifier = "more", weight = 3 },
    { name = "Shop", url = "https://shop.example/", parent = "more" },
    { name = "Saws", pageRef = "/saw", weight = 1 },
  ]`;
  const { navigation, messages } = await site(`[menu]\n${menu}`, {
    'saw.md': '# Saw',
    'about.md': front('title: About\nmenu: { main: { weight: 2 } }'),
  });
  expect(navigation('').header).toMatchObject([
    { label: 'Saws', href: '/w/saw/' },
    { label: 'About', href: '/w/about/' },
    { label: 'More', links: [{ href: 'https://shop.example/' }] },
  ]);
  expect(messages).toEqual([]);
});

test('images, static files, and what is not carried over', async () => {
  const files = {
    'hugo.toml': 'theme = "book"\nstaticDir = "files"\n[params]\nBookLogo = "mark.svg"',
    'content/saw.md': front('title: Saw\ntags: [sharp]'),
    'files/mark.svg': '<svg/>',
    'files/favicon.svg': '<svg/>',
    'files/a/b.txt': 'b',
    'layouts/index.html': '',
  };
  const { identity, notCarried } = readHugoSite(new Repository(makeFolder(files)), '');
  expect(identity).toMatchObject({ logo: { light: 'files/mark.svg' }, favicon: 'files/favicon.svg' });
  expect(notCarried.map(({ what }) => what)).toEqual(['the theme "book"', 'the templates in layouts/']);
  const { published, messages } = await plan(files);
  expect(published).toContain('a/b.txt');
  expect(messages).toEqual([]);
});

test('an alias that a translation repeats leads to the original', async () => {
  const text = front('title: Saw\naliases: [/old]');
  const { redirects, messages } = await site('[languages.en]\n[languages.de]', { 'saw.de.md': text, 'saw.md': text });
  expect(redirects).toMatchObject({ 'old/index.html': 'saw/', 'de/old/index.html': 'de/saw/' });
  expect(messages).toEqual([]);
});

test('settings for production apply, and a content adapter is reported', async () => {
  const { addresses, messages } = await site(
    '',
    { 'saw.md': '# Saw', 'tools/_content.gotmpl': '' },
    { 'config/production/hugo.yaml': 'uglyURLs: true' },
  );
  expect(addresses['content/saw.md']).toBe('saw.html');
  expect(messages).toEqual([expect.stringMatching(/^content\/tools\/_content.gotmpl:1 unsupported/)]);
});

test('HTML with front matter is reported', async () => {
  const { messages } = await site('', { 'a.html': front('title: A', '<p>A</p>'), 'b.html': '<p>B</p>' });
  expect(messages).toEqual([expect.stringMatching(/^content\/a.html:1 unsupported/)]);
});
