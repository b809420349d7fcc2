import { expect, test } from 'vitest';
import { formerFolderOf } from '../../src/pages/former-folder.ts';
import { docs, inputsOf, plan } from '../support/plan.ts';
import { PNG } from '../support/repo.ts';

const PAGES = { site: 'https://acme.github.io', base: '/widget' };
const DOMAIN = { site: 'https://example.org', base: '' };
const LOCAL = { base: '' };

test.each([
  ['/widget/docs/', PAGES, 'docs'],
  ['https://acme.github.io/Widget/en/v%201', PAGES, 'en/v 1'],
  ['/widget/', PAGES, undefined],
  ['/widgets/docs/', PAGES, undefined],
  ['https://other.github.io/upstream/docs/', PAGES, undefined],
  ['https://example.org/docs/', PAGES, undefined],
  ['/widget/../x/', PAGES, undefined],
  ['/v1/', DOMAIN, 'v1'],
  ['https://example.org/widget/', DOMAIN, 'widget'],
  ['https://acme.github.io/widget/v1/', DOMAIN, 'v1'],
  ['/widget/', DOMAIN, undefined],
  ['https://elsewhere.org/en/latest/', DOMAIN, undefined],
  ['/widget/', LOCAL, undefined],
  ['/upstream/', LOCAL, undefined],
  ['./', LOCAL, undefined],
  ['/upstream/docs/', LOCAL, 'docs'],
  ['https://example.org/docs/', LOCAL, 'docs'],
])('a site that was at %s, and is now at %o, was in the folder %s', (servedAt, address, folder) => {
  expect(formerFolderOf(servedAt, address, 'widget')).toBe(folder);
});

test("an owner's own site has no base", () => {
  expect(formerFolderOf('https://acme.github.io/docs/', LOCAL, 'acme.github.io')).toBe('docs');
});

test.each([
  ['mkdocs.yml', 'site_name: A\nsite_url: https://a.org/w/v1/', 'https://a.org/w/v1/'],
  [
    'docusaurus.config.js',
    "export default { url: 'https://a.org/', baseUrl: '/w/v1/', presets: ['classic'] }",
    'https://a.org/w/v1/',
  ],
  ['docs/.vitepress/config.js', "export default { base: '/w/v1/' }", '/w/v1/'],
  ['docs/.vuepress/config.js', "export default { base: '/w/v1/' }", '/w/v1/'],
  ['docs/_config.yml', 'title: A\nbaseurl: w/v1', '/w/v1'],
  ['hugo.toml', 'baseURL = "https://a.org/w/v1/"\ncontentDir = "docs"', 'https://a.org/w/v1/'],
  ['book.toml', '[book]\nsrc = "docs"\n[output.html]\nsite-url = "/w/v1/"', '/w/v1/'],
])('%s says where its site was', (file, text, servedAt) => {
  const files = { ...docs({ 'index.md': '# A', 'SUMMARY.md': '- [A](index.md)' }), [file]: text };
  expect(inputsOf(files).sources.existing.servedAt).toBe(servedAt);
});

test('pages, redirects and files answer in the old folder too, and stay where they were released', async () => {
  const site = await plan({
    'mkdocs.yml': 'site_name: A\nsite_url: https://acme.github.io/w/docs/',
    ...docs({
      'index.md': '[a](/w/docs/guide/) ![b](/w/docs/a.png)',
      'guide.md': '---\nredirect_from: /old/\n---',
      'docs/guide.md': '',
      'a.png': PNG,
    }),
  });
  expect(site.addresses).toMatchObject({ 'docs/guide.md': 'guide/', 'docs/docs/guide.md': 'docs/guide/' });
  expect(site.redirects).toMatchObject({
    'docs/old/index.html': 'guide/',
    'docs/docs/guide/index.html': 'docs/guide/',
  });
  expect(site.redirects).not.toHaveProperty(['docs/guide/index.html']);
  expect([site.published, site.urls(''), site.messages]).toEqual([
    ['a.png', 'docs/a.png'],
    ['/w/docs/guide/', '/w/a.png'],
    [],
  ]);
});
