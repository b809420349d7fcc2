import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { listFiles } from '../../src/system/files.ts';
import { eventually, search, visit } from '../support/browser.ts';
import { git, makeFolder, makeGitRepo, PNG, read, svg } from '../support/repo.ts';
import { runAction, TOKEN } from '../support/run.ts';
import { testServices } from '../support/services.ts';

const FILES = {
  'README.md': '# Widget\n\nRead the [guide](docs/guide/setup.md#steps).\n\n![Shot](art/shot.png)',
  'art/shot.png': PNG,
  'docs/logo-light.svg': '<svg xmlns="http://www.w3.org/2000/svg"><circle r="9"/></svg>',
  'docs/logo-dark.svg': svg('white'),
  'docs/guide/setup.md':
    '# Setup\n\nFeed the aardvark.\n\n## Steps\n\n```js\nconst a = 1;\n```\n\n[Home](../../README.md)',
  'docs/faq.md': 'No title here.',
};

describe('with no inputs', () => {
  let repo, run;
  const open = (url, options) => visit(run.site, url, { base: '/widget', ...options });
  beforeAll(async () => {
    repo = makeGitRepo(FILES);
    run = await runAction(repo);
  });

  test('uploads what Pages takes', () => {
    expect([run.code, run.errors, run.warnings]).toEqual([0, [], []]);
    expect(run.zipped).toEqual(['artifact.tar']);
    expect(
      new Set(run.headers.map(({ name, type, mode }) => `${name.slice(0, 2)} ${type} ${mode.toString(8)}`)),
    ).toEqual(new Set(['./ directory 755', './ file 644']));
    expect(run.services.tokens).toEqual([`Bearer ${TOKEN}`]);
  });

  test('sets its outputs, groups its log and writes a summary', () => {
    expect(run.outputs).toMatchObject({
      artifact_id: '4242',
      page_url: 'https://acme.github.io/widget/',
      page_count: '3',
      problem_count: '0',
    });
    expect(listFiles(run.outputs.site_dir)).toEqual(listFiles(run.site));
    expect(run.log).toContain('::group::Build the site');
    expect(run.summary).toMatch(/<td>3<\/td><td>\d+ kB<\/td>[^]*Build the site/);
  });

  test('leaves the checkout as it was', () => {
    expect(git(repo, 'status', '--porcelain', '--ignored')).toBe('');
  });

  test('lists the pages in a sitemap', () => {
    expect(read(run.site, 'sitemap-0.xml').match(/(?<=<loc>)[^<]+/g)).toEqual(
      ['', 'faq/', 'guide/setup/'].map((id) => `https://acme.github.io/widget/${id}`),
    );
    expect(read(run.site, 'sitemap.xml')).toBe(read(run.site, 'sitemap-0.xml'));
  });

  test('links, images, the logo and the favicon work under the base', async () => {
    const tab = await open('/');
    expect(await tab.title()).toBe('Widget | widget');
    await eventually(() => tab.getByAltText('Shot').evaluate((image) => image.naturalWidth)).toBe(1);
    expect(await tab.locator('.site-title img:visible').getAttribute('src')).toBe('/widget/logo-light.svg');
    expect((await tab.request.get(await tab.getAttribute('link[rel~=icon]', 'href'))).status()).toBe(200);
    await tab.click('main a:text("guide")');
    await tab.waitForURL('**/widget/guide/setup/#steps');
    expect(await tab.locator('h1').allTextContents()).toEqual(['Setup']);
    expect(await tab.getAttribute('meta[name=description]', 'content')).toBe('Feed the aardvark.');
    expect(await tab.getAttribute('a:has-text("Edit page")', 'href')).toBe(
      'https://github.com/acme/widget/edit/main/docs/guide/setup.md',
    );
    expect(await tab.getAttribute('header a[rel=me]', 'href')).toBe('https://github.com/acme/widget');
    expect(await tab.textContent('footer time')).toBe('Mar 5, 2024');
  });

  test('code follows the theme switch', async () => {
    const tab = await open('/guide/setup/');
    const colour = () =>
      tab.locator('.expressive-code span:text("const")').evaluate((span) => getComputedStyle(span).color);
    const light = await colour();
    await tab.selectOption('header starlight-theme-select select', 'dark');
    expect(await colour()).not.toBe(light);
  });

  test('search finds a page', async () => {
    expect(await search(await open('/'), 'aardvark')).toEqual(['/widget/guide/setup/']);
  });

  test('a wrong URL gets the 404 page', async () => {
    expect(await (await open('/nowhere/', { allowMissing: true })).textContent('h1')).toBe('404');
  });
});

test('a custom domain, custom CSS, a config and another host', async () => {
  const origin = makeGitRepo({
    ...FILES,
    'a/style.css': '@import "./more.css";\nh1 { background-image: url(../art/big.svg) }',
    'a/more.css': 'h1 { letter-spacing: 3px }',
    'b/style.css': 'h1 { color: rgb(1, 2, 3) }',
    'art/big.svg': svg('red') + ' '.repeat(5000),
    'c.json': JSON.stringify({
      social: { discord: 'https://d.example' },
      sidebar: [{ label: 'Guides', autogenerate: { directory: 'guide' } }, 'faq'],
    }),
  });
  const repo = makeFolder();
  git(repo, 'clone', '--quiet', '--depth=1', `file://${origin}`, '.');
  const services = await testServices({ pagesUrl: 'https://docs.acme.dev/' });
  const inputs = {
    custom_css: 'a/style.css,\nb/style.css',
    config: 'c.json',
    title: `It's "ours" </title>`,
    upload: 'false',
    output: 'public',
  };
  const run = await runAction(repo, { services, inputs });
  expect([run.code, run.site, run.outputs.page_url, run.outputs.site_dir]).toEqual([
    0,
    undefined,
    'https://docs.acme.dev/',
    path.join(repo, 'public'),
  ]);

  const tab = await visit(run.outputs.site_dir, '/faq/');
  expect(await tab.title()).toBe(`FAQ | It's "ours" </title>`);
  const style = await tab
    .locator('h1')
    .evaluate((h1) => ['color', 'letterSpacing', 'backgroundImage'].map((name) => getComputedStyle(h1)[name]));
  expect(style).toEqual(['rgb(1, 2, 3)', '3px', expect.stringContaining('/_astro/big.')]);
  expect(await tab.locator('.top-level a, .top-level .group-label').allInnerTexts()).toEqual([
    'Guides',
    'Setup',
    'FAQ',
  ]);
  expect(await tab.locator('footer time').count()).toBe(0);
});

test('bad input fails before anything is installed or asked for', async () => {
  const temp = makeFolder();
  const run = await runAction(makeFolder(FILES), { temp, inputs: { docs: 'nope', readme: 'maybe' } });
  expect([run.code, run.errors.length, run.services.calls, listFiles(temp)]).toEqual([1, 2, [], []]);
  expect(run.log).not.toMatch(/\bat .*:\d+:\d+/);
  expect(run.summary).toContain('readme: &quot;maybe&quot;');
});
