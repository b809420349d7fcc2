import { expect, test } from 'vitest';
import { readJekyllSite } from '../../src/generators/jekyll/config.ts';
import { jekyllUrl } from '../../src/generators/jekyll/urls.ts';
import { Repository } from '../../src/repository/repository.ts';
import { docs, page, plan } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';

test.each([
  [{}, 'Guide/Setup.md', {}, 'Guide/Setup.html'],
  [{ permalink: 'pretty' }, 'Guide/Setup.md', {}, 'Guide/Setup/'],
  [{}, 'a/b.md', { permalink: '/x/:basename/' }, 'x/b/'],
  [{}, 'news/_posts/2024-03-05-Launch.md', {}, 'news/2024/03/05/Launch.html'],
  [{ collections: { kit: { output: true, permalink: '/k/:name/' } } }, '_kit/a/My Saw.md', {}, 'k/my-saw/'],
])('the URL under %j of %s', (config, path, front, url) => {
  expect(jekyllUrl(config, path, front)).toBe(url);
});

test('a Just the Docs site keeps its sidebar and URLs', async () => {
  const site = await plan(
    docs({
      '_config.yml': 'theme: just-the-docs\ndefaults:\n- scope: {path: parts}\n  values: {parent: Tools}',
      'index.md': '---\ntitle: Home\nnav_order: 1\n---\nHi',
      'tools.md': '---\ntitle: Tools\nnav_order: 2\n---\nHi',
      'about.md': '---\ntitle: About\n---\nHi',
      'parts/Saw.md': '---\ntitle: Saw\n---\nHi',
    }),
  );
  expect(site.sidebar()).toEqual(['Home', { Tools: expect.arrayContaining(['Saw']) }, 'About']);
  expect(site.addresses['docs/parts/Saw.md']).toBe('parts/Saw.html');
  expect(site.messages).toEqual([]);
});

const FILES = docs({
  '_config.yml': 'version: v2',
  '_data/tools.yml': '- saw\n- file\n- drill',
  '_includes/hello.md': 'Hello {{ include.who }}\n\nBye\n',
  '_includes/loop.md': '{% include loop.md %}',
});

test('Liquid runs, and later lines stay true', async () => {
  const source =
    '{{ site.version }} {{ site.data.tools | join: "+" }}\n\n{% include hello.md who="Ann" %}\n\n[x](no.md)';
  const { text, messages } = await page(source, FILES);
  expect(text).toBe('v2 saw+file+drill Hello Ann Bye x');
  expect(messages).toEqual([expect.stringContaining('docs/page.md:5 broken-link')]);
});

test.each(['{% include loop.md %}', '{% include ../../../x.md %}', '{{ site.nope }}'])(
  '%s is reported',
  async (source) => {
    expect((await page(source, FILES)).messages[0]).toContain('docs/page.md:1 unsupported');
  },
);

test('HTML pages are reported', async () => {
  const files = docs({ '_config.yml': 'title: Kit', 'old.html': '---\ntitle: Old\n---\n<p>Hi</p>' });
  expect((await page('Hi', files)).messages).toEqual([expect.stringContaining('docs/old.html:1 unrendered-format')]);
});

test('redirect_to makes a redirect, and links to its page follow it', async () => {
  const { site, urls, messages } = await page(
    '[a](old.md) [b](/old.html) [c](away.html)',
    docs({
      '_config.yml': 'title: Kit',
      'new.md': '# New',
      'old.md': '---\nredirect_to: /new.html\nredirect_from: /older/\n---\n',
      'away.html': '---\nredirect_to: https://example.com/\n---\n',
    }),
  );
  expect(site.redirects).toMatchObject({
    'old.html': 'new.html',
    'old/index.html': 'new.html',
    'older/index.html': 'new.html',
  });
  expect(site.map.forwards.get('away.html')).toEqual({ href: 'https://example.com/' });
  expect(messages).toEqual([]);
  expect(urls.slice(0, 2)).toEqual(['/w/new.html', '/w/new.html']);
});

test('a fence right below a div may hold blank lines', async () => {
  const { text } = await page('<div markdown="1">\n*In*\n</div>\n```\n*a*\n\n*b*\n```\n\n*After*', FILES);
  expect(text).toBe('In *a* *b* After');
});

test('closing tags above a fence leave it whole', async () => {
  const { text } = await page('<div markdown="1">\n<span>\n*In*\n</span>\n</div>\n```\n*a*\n\n*b*\n```', FILES);
  expect(text).toBe('In *a* *b*');
});

test('a parent lists its children, unless has_toc is false', async () => {
  const files = docs({
    '_config.yml': 'theme: just-the-docs',
    'a/b.md': '---\ntitle: Saw\nparent: Tools\nsummary: Cuts\n---\n',
  });
  const listing = await page('---\ntitle: Tools\n---\nHi', files);
  expect(listing).toMatchObject({ text: expect.stringContaining('Saw - Cuts'), urls: ['/w/a/b.html'] });
  expect((await page('---\ntitle: Tools\nhas_toc: false\n---\nHi', files)).urls).toEqual([]);
});

test.each([
  ['title: Kit', ['1-cut--sand', '1-cut----sand', 'fn:Dust', 'fnref:Dust']],
  ['kramdown: {input: kramdown, auto_id_prefix: h-}', ['h-cut----sand', '1-cut----sand']],
])('the anchors under %s', async (config, expected) => {
  const { anchors } = await page('# T\n\n## 1. Cut -- sand\n\nA[^Dust]\n\n[^Dust]: B', docs({ '_config.yml': config }));
  expect(anchors).toEqual(expect.arrayContaining(expected));
});

test('labels, buttons, definition lists and abbreviations', async () => {
  const source =
    'New\n{: .label .label-green }\n\n<span>Old</span>{: .label .label-red } [Go](index.md){: .btn }\n\nSaw\n: Cuts MDF\n\n*[MDF]: Fibreboard';
  const { html, messages } = await page(source, FILES);
  expect(html).toContain('<span class="da-badge" data-badge="success">New</span>');
  expect(html).toContain('<span class="da-badge" data-badge="danger">Old</span>');
  expect(html).toContain('class="da-link-button"');
  expect(html).toMatch(/<dt>Saw<\/dt>\s*<dd>Cuts <abbr title="Fibreboard">MDF/);
  expect(messages).toEqual([]);
});

test('_data/navigation.yml makes the sidebar and header links', async () => {
  const site = await plan(
    docs({
      '_config.yml': 'aux_links:\n  Shop: [https://example.com/shop]\nheader_pages: [a.md]',
      '_data/navigation.yml':
        'main:\n- {title: Last, url: /z.html}\ndocs:\n- title: Tools\n  children:\n  - {title: Zed, url: /z.html}\n  - {title: Ay, url: /a.html}',
      'index.md': '# Home',
      'a.md': '# About',
      'z.md': '# Z',
    }),
  );
  expect(site.sidebar()).toContainEqual({ Tools: ['Zed', 'Ay'] });
  expect(site.navigation('').header.map(({ label }) => label)).toEqual(['About', 'Shop', 'Last']);
  expect(site.messages).toEqual([]);
});

test('branding is read, and what is not carried over is listed', () => {
  const config =
    'title: Kit\nlogo: /img/logo.svg\nfavicon_ico: /img/k.ico\nsocial: {links: [https://example.com/kit]}\ntheme: minima\nplugins:\n- jekyll-sitemap\n- jekyll-scholar';
  const files = docs({ '_config.yml': config, '_layouts/home.html': '', '_plugins/x.rb': '' });
  const site = readJekyllSite(new Repository(makeFolder(files)), 'docs');
  expect(site.identity).toMatchObject({
    title: 'Kit',
    logo: { light: 'docs/img/logo.svg' },
    favicon: 'docs/img/k.ico',
    social: [{ href: 'https://example.com/kit' }],
  });
  expect(site.notCarried.map(({ file, line }) => `${file}:${line}`)).toEqual([
    'docs/_config.yml:5',
    'docs/_config.yml:8',
    'docs/_layouts/home.html:1',
    'docs/_plugins/x.rb:1',
  ]);
});

test('a _data/navigation.yml that is one list makes header links', async () => {
  const files = docs({ '_config.yml': 'title: Kit', '_data/navigation.yml': '- {name: Read, link: /page.html}' });
  expect((await page('Hi', files)).site.navigation('').header.map(({ label }) => label)).toEqual(['Read']);
});
