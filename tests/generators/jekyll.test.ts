import { expect, test } from 'vitest';
import { jekyllUrl } from '../../src/generators/jekyll/urls.ts';
import { docs, page, plan } from '../support/plan.ts';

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

test.each([
  '{% include loop.md %}',
  '{% include ../../../x.md %}',
  '{{ site.nope }}',
  '{% for i in (1..999999999) %}a{% endfor %}',
])('%s is reported', async (source) => {
  expect((await page(source, FILES)).messages[0]).toContain('docs/page.md:1 unsupported');
});

test('HTML pages and redirect_to are reported', async () => {
  const files = docs({ '_config.yml': 'title: Kit', 'old.html': '---\ntitle: Old\n---\n<p>Hi</p>' });
  const { urls, messages } = await page('---\nredirect_to: https://example.com/\n---\n', files);
  expect(urls).toEqual(['https://example.com/']);
  expect(messages.join('\n')).toContain('docs/old.html:1 unrendered-format');
  expect(messages.join('\n')).toContain('docs/page.md:2 unsupported');
});

test('a fence right below a div may hold blank lines', async () => {
  const { text } = await page('<div markdown="1">\n*In*\n</div>\n```\n*a*\n\n*b*\n```\n\n*After*', FILES);
  expect(text).toBe('In *a* *b* After');
});
