import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { feedIds, inventoryNames } from '../../../src/pipeline/against/indexes.ts';
import { readOldPage } from '../../../src/pipeline/against/old-page.ts';

test("a page's anchors are those of its content, below its title", () => {
  const { anchors, loads } = readOldPage(`<link href="a.css"><script src="b.js"></script>
    <h2 id="logo">Logo</h2><main><nav><h2 id="toc">Contents</h2></nav>
    <section id="whole"><h1 id="title"><span id="in-title"></span>Title</h1>
    <h2 id="use">Use</h2><a name="placed"></a><dl><dt id="mod.run">run</dt></dl>
    <pre><a id="line-1"></a></pre><input id="__tabbed_1"><span id="fn:1"></span><div id="widget">x</div>
    </section></main><footer><h2 id="legal">Legal</h2></footer>`);
  expect(anchors).toEqual(['use', 'placed', 'mod.run']);
  expect(loads).toEqual(['a.css', 'b.js']);
});

test.each([
  [
    'RSS',
    `<?xml version="1.0"?><rss><channel><link>/</link><image><url>x</url></image>
    <item><description><![CDATA[<p><guid>no</guid>]]></description><guid>a&amp;b</guid></item>
    <item><link> c </link></item></channel></rss>`,
  ],
  [
    'Atom',
    `<feed><id>own</id><link href="/"/><entry><title type="html"><![CDATA[<b>]]></title><link href="/x"/>
    <content type="xhtml"><div><p>x<br/></p></div></content><id>a&amp;b</id></entry><entry><summary/><id>c</id></entry></feed>`,
  ],
  ['JSON', '{"version":"https://jsonfeed.org/version/1","items":[{"id":"a&b"},{"id":"c"}]}'],
])('the ids of a feed in %s, however it was saved', (_, text) => {
  const saved = [
    Buffer.from(text),
    Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
  ];
  for (const bytes of saved) expect(feedIds(bytes)).toEqual(['a&b', 'c']);
});

test.each(['<urlset><url/></urlset>', '{"items":[]}', '{', ''])('%j is no feed', (text) => {
  expect(feedIds(Buffer.from(text))).toBeUndefined();
});

test('an inventory gives its names of code, and a damaged one none', () => {
  const header = Buffer.from('# 1\n# 2\n# 3\n# 4\n');
  const body = deflateSync('mod.run py:function 1 api/#$ -\nindex std:doc -1 index.html Home\n');
  expect(inventoryNames(Buffer.concat([header, body]))).toEqual(['mod.run']);
  expect(inventoryNames(Buffer.concat([header, body.subarray(4)]))).toEqual([]);
});
