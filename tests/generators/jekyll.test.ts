import { expect, test } from 'vitest';
import { jekyllUrl } from '../../src/generators/jekyll/urls.ts';
import { docs, plan } from '../support/plan.ts';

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
