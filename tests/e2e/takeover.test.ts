import { beforeAll, expect, test } from 'vitest';
import { search, visit } from '../support/browser.ts';
import { makeFolder, read } from '../support/repo.ts';
import { build } from '../support/run.ts';

const base = '/w';
let site;
beforeAll(async () => {
  const chapters = (folder, word) => ({
    [`${folder}/Guide/index.md`]: '# Guide',
    [`${folder}/Guide/setUp.md`]: `# Set up\n\n## Part\n\nAbout the ${word}.`,
  });
  const repo = makeFolder({
    'docusaurus.config.js': `export default { title: 'Widget', trailingSlash: false, presets: [['classic', {}]],
      i18n: { defaultLocale: 'en', locales: ['en', 'pt-BR'] },
      themeConfig: { navbar: { items: [{ label: 'Chat', href: 'https://chat.example/' }] } } }`,
    'versions.json': '["1.0"]',
    ...chapters('docs', 'walrus to come'),
    ...chapters('versioned_docs/version-1.0', 'walrus'),
    ...chapters('i18n/pt-BR/docusaurus-plugin-content-docs/version-1.0', 'morsa'),
  });
  ({ site } = await build(repo, ['--site', 'https://acme.dev', '--base', base]));
});

test("a page's canonical address and its translations are the old site's", () => {
  const links = [
    ...read(site, 'docs/Guide/setUp.html').matchAll(
      /<link rel="(?:canonical|alternate" hreflang="[\w-]+)" href="([^"]+)/g,
    ),
  ];
  const [own, translated] = ['', '/pt-BR'].map((prefix) => `https://acme.dev/w${prefix}/docs/Guide/setUp`);
  expect(links.map(([, href]) => href)).toEqual([own, own, translated, own]);
});

test('an earlier URL redirects, with its query and fragment', async () => {
  const tab = await visit(site, '/guide/setup/?a=1#part', { base });
  await tab.waitForURL('**/w/docs/next/Guide/setUp?a=1#part');
  expect(await tab.textContent('.sl-banner')).toContain('These are the docs for Next');
});

test('the pickers lead to the same page in another version and language', async () => {
  const tab = await visit(site, '/docs/next/Guide/setUp', { base });
  await tab.selectOption('header .da-versions select', { label: '1.0' });
  await tab.waitForURL('**/w/docs/Guide/setUp');
  await tab.selectOption('header starlight-lang-select select', { index: 1 });
  await tab.waitForURL('**/w/pt-BR/docs/Guide/setUp');
  expect(await tab.textContent('main')).toContain('morsa');
});

test('search covers the default version', async () => {
  expect(await search(await visit(site, '/docs/Guide', { base }), 'walrus')).toEqual(['/w/docs/Guide/setUp']);
});

test("a group's label is a link, beside a caret that folds it, and the header has its links", async () => {
  const tab = await visit(site, '/docs/Guide/setUp', { base });
  expect(await tab.locator('header .da-header-links a:visible').allInnerTexts()).toEqual(['Chat']);
  await tab.click('nav.sidebar summary');
  expect(await tab.locator('nav.sidebar .top-level a:visible').allInnerTexts()).toEqual(['Guide']);
  await tab.click('nav.sidebar a[data-landing]');
  await tab.waitForURL('**/w/docs/Guide');
});
