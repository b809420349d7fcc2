import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { hashRouteScript } from '../../src/generators/docsify/hash-routes.ts';
import { docs, page, plan, shapeOf } from '../support/plan.ts';

test('reads heading ids, links to them and includes', async () => {
  const files = docs({ '_sidebar.md': '- [Page](page.md)', 'a.js': 'run()' });
  const { messages, html, blocks } = await page(
    "# Page\n\n[x](page.md?id=_1-go)\n\n## 1. Go\n\n[a](a.js ':include')",
    files,
  );
  expect(messages).toEqual([]);
  expect(html).toContain('id="_1-go"');
  expect(blocks.map(({ code }) => code)).toEqual(['run()']);
});

test('reads :id= and the navbar', async () => {
  const { html, site } = await page(
    '# Page\n\n## Go :id=there',
    docs({ '_sidebar.md': '- [Page](page.md)', '_navbar.md': '- [Chat](https://chat.example)' }),
  );
  expect(html).toContain('id="there"');
  expect(JSON.stringify(site.navigation('page'))).toContain('https://chat.example');
});

test.each([
  ['#/a/b?id=x', ['/w/a/b/#x']],
  ['#/a/b.md', ['/w/a/b/']],
  ['#/gone', []],
  ['#part', []],
])('routes %s', (hash, expected) => {
  const visited = [];
  runInNewContext(hashRouteScript([{ path: 'a/b.md', url: 'a/b/' }], '/w'), {
    URLSearchParams,
    addEventListener() {},
    location: { hash, replace: (url) => visited.push(url) },
  });
  expect(visited).toEqual(expected);
});

test('is recognised by index.html', async () => {
  const { messages } = await page('# Page\n\n[x](#a-b)\n\n## A | B', {
    'index.html': '<script>window.$docsify = {}</script>',
  });
  expect(messages).toEqual([]);
});

const index = (settings) => `<body>\n<script>\nconst title = 'Gadget';\nwindow.$docsify = { ${settings} };\n</script>`;

function follow(site, hash) {
  let visited;
  const [, script] = /<script>(.*?)<\/script>/s.exec(site.articles.find((item) => item.page.url === '').appendix);
  runInNewContext(script, {
    URLSearchParams,
    addEventListener() {},
    location: { hash, replace: (url) => (visited = url) },
  });
  return visited;
}

test('follows the settings of an index.html beside the docs', async () => {
  const site = await plan({
    'index.html': index(`name: title, loadSidebar: 'nav/side.md', alias: { '/old/(.*)': '/docs/$1' }`),
    'README.md': '# Home\n\n[x](/old/a)',
    'nav/side.md': '- [Second](/docs/b.md)\n- [First](/old/a)',
    ...docs({ 'a.md': '# A', 'b.md': '# B' }),
  });
  expect([site.messages, site.sidebar().slice(-2), site.urls('')]).toEqual([[], ['Second', 'First'], ['/w/a/']]);
  expect(['#/docs/a?id=x', '#/old/b', '#/?id=y'].map((hash) => follow(site, hash))).toEqual([
    '/w/a/#x',
    '/w/b/',
    '/w/#y',
  ]);
});

test('starts routes at basePath, and at homepage', async () => {
  const site = await plan({
    'index.html': index(`basePath: 'docs/', homepage: 'start.md'`),
    ...docs({ 'README.md': '# Other', 'start.md': '# Start', 'a.md': '# A' }),
  });
  expect([site.messages, site.addresses['docs/start.md'], follow(site, '#/a')]).toEqual([[], '', '/w/a/']);
});

test('reports settings that it cannot follow', async () => {
  const { messages } = await page(
    '# Page',
    docs({ 'index.html': index(`name: ask(), alias: { '/x': 'https://a.example/x.md' }`) }),
  );
  expect(messages.toSorted()).toEqual([
    expect.stringMatching(/html:4.*"name"/),
    expect.stringMatching(/html:4.*alias/),
  ]);
});

test('merges nested sidebars, and puts the cover on the home page', async () => {
  const site = await plan(
    docs({
      'index.html': index('loadSidebar: true, coverpage: true'),
      'README.md': '# Home\n\nBody',
      '_coverpage.md': '# Gadget\n\n> Motto\n\n![color](#fff)',
      '_sidebar.md': '- [Guide](g/)',
      'g/_sidebar.md': '- [Guide](g/)\n- [Two](g/b.md)\n- [One](a.md)',
      'g/README.md': '# G',
      'g/a.md': '# A',
      'g/b.md': '# B',
    }),
  );
  expect([site.messages, site.sidebar().slice(1)]).toEqual([[], [{ Guide: ['Overview', 'Two', 'One'] }]]);
  expect(site.article('')).toMatchObject({ data: { hero: { tagline: 'Motto' } }, html: expect.stringMatching(/Body/) });
});

test('reads fragments and flexible alerts', async () => {
  const { html, blocks, messages } = await page(
    "> [!TIP|style:flat|label:Psst]\n> Care\n\n[a](a.js ':include :fragment=x')",
    docs({ 'index.html': index(''), 'a.js': 'no()\n/// [x]\nyes()\n/// [x]\nno()' }),
  );
  expect([shapeOf(html), blocks[0].code, messages]).toEqual([expect.stringContaining('tip(Psst: Care)'), 'yes()', []]);
});

test('publishes a page that the sidebar lists outside the docs', async () => {
  const site = await plan({
    'index.html': index('loadSidebar: true'),
    '_sidebar.md': '- [A](docs/a)\n- [News](more/news)',
    'README.md': '# Home',
    'more/news.md': '# News',
    'docs/a.md': '# A',
  });
  expect([site.messages, site.sidebar().slice(-2), follow(site, '#/more/news')]).toEqual([
    [],
    ['A', 'News'],
    '/w/more/news/',
  ]);
});
