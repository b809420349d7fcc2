import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { hashRouteScript } from '../../src/generators/docsify/hash-routes.ts';
import { docs, page } from '../support/plan.ts';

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
