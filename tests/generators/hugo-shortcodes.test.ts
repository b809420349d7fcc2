import { expect, test } from 'vitest';
import { page, shapeOf } from '../support/plan.ts';

const hugo = (body, files = {}) =>
  page(`# Page\n\n${body}`, { 'hugo.toml': 'contentDir = "docs"\n[params]\nsize = 7', ...files });

test("Docsy's tabs hold code unless they say otherwise", async () => {
  const { blocks, html, messages } = await hugo(`{{< tabpane langEqualsHeader=true >}}
  {{< tab header="Python" >}}
    # cut
    a = __b__
  {{< /tab >}}
  {{% tab header="Words" text=true %}}**Cut**{{% /tab %}}
{{< /tabpane >}}`);
  expect(blocks).toMatchObject([{ language: 'python', code: '# cut\na = __b__' }]);
  expect(html).toContain('<strong>Cut</strong>');
  expect(messages).toEqual([]);
});

test.each([
  [
    '{{< tabs items="A,B" >}}\n  {{< tab >}}One{{< /tab >}}\n  {{< tab >}}Two{{< /tab >}}\n{{< /tabs >}}',
    'tabs(A: One | B: Two)',
  ],
  ['{{< callout\n  type="error" >}}\n    Hot\n{{< /callout >}}', 'danger(Error: Hot)'],
  ['{{% expand "Why" %}}{{% notice tip %}}So{{% /notice %}}{{% /expand %}}', 'details(Why: tip(Tip: So))'],
  ['Size {{< param size >}}', 'Size 7'],
  ['`{{</* badge "x" */>}}`', '{{< badge "x" >}}'],
])('%s', async (body, shape) => {
  const { html, messages } = await hugo(body);
  expect(shapeOf(html)).toBe(shape);
  expect(messages).toEqual([]);
});

test.each([
  [
    '{{< cards >}}\n{{< card link="/" title="Top" subtitle="Up" >}}\n{{< card title="B" >}}\n{{< /cards >}}',
    /da-cards.*href="\/w\/".*Top.*Up.*<li>.*B/s,
  ],
  ['{{% steps %}}\n### Cut\nOne\n### Glue\nTwo\n{{% /steps %}}', /da-steps.*<li>.*Cut.*One.*<li>.*Glue/s],
  ['{{% steps %}}\n1. Cut\n2. Glue\n{{% /steps %}}', /da-steps.*Cut.*Glue/s],
  ['{{% columns %}}\nLeft\n<--->\nRight\n{{% /columns %}}', /da-cards.*Left.*<li>.*Right/s],
  ['It is {{< badge "new" >}}.', /It is <span class="da-badge"[^>]*>new<\/span>\./],
  ['{{< mermaid >}}\ngraph LR\nA-->B\n{{< /mermaid >}}', /mermaid.*graph LR/s],
  [
    '{{< filetree/container >}}\n{{< filetree/folder name="a" >}}\n{{< filetree/file name="b_c" >}}\n{{< /filetree/folder >}}\n{{< /filetree/container >}}',
    /a\/<\/code>.*<ul>.*b_c/s,
  ],
  [
    '{{% hint %}}\n[Shop][s] and a note[^n]\n{{% /hint %}}\n\n[s]: https://shop.example/\n\n[^n]: Mine',
    /href="https:\/\/shop.example\/".*Mine/s,
  ],
  ['{{< figure src="saw.svg"\n  caption="A *saw*" link="/" >}}', /<a href="\/w\/"><img[^>]*saw.*A <em>saw<\/em>/s],
  ['<div>\n{{< button href="/" >}}Go{{< /button >}}\n</div>', /<a href="\/w\/">Go/],
  ['{{< youtube abc >}}', /href="https:\/\/www.youtube.com\/watch\?v=abc"/],
  ['{{% include "part" %}}', /Shared words/],
])('%s', async (body, expected) => {
  const { html, messages } = await hugo(body, {
    'docs/saw.svg': '<svg/>',
    'docs/part.md': '---\ntitle: P\n---\nShared words',
  });
  expect(html).toMatch(expected);
  expect(messages).toEqual([]);
});

test('highlight and readfile give code', async () => {
  const { blocks } = await hugo(
    '{{< highlight go "hl_lines=1 3-4" >}}\nx := *y*\n{{< /highlight >}}\n\n{{< readfile file="/run.sh" code="true" lang="sh" >}}',
    { 'run.sh': 'ls' },
  );
  expect(blocks).toMatchObject([
    { language: 'go', code: 'x := *y*', meta: expect.stringContaining('{1,3-4}') },
    { language: 'sh', code: 'ls' },
  ]);
});

test('problems in and after a shortcode have their own lines', async () => {
  const { messages } = await hugo(
    '{{< tabs >}}\n{{< tab "A" >}}\n[a](no.md)\n{{< /tab >}}\n{{< /tabs >}}\n\n[b](nor.md)\n\n{{< figure src="no.png" >}}',
  );
  expect(messages.map((message) => message.split(' ')[0])).toEqual([
    'docs/page.md:5',
    'docs/page.md:9',
    'docs/page.md:11',
  ]);
});

test.each(['{{< moon >}}', '<div>\n<b>{{< badge "x" >}}</b>\n</div>'])('%s is reported', async (body) => {
  expect((await hugo(body)).messages).toEqual([expect.stringContaining('unsupported')]);
});

test.each([
  [
    '{{< perk title="Fast" >}}\n  It **is**.\n\n  Very.\n{{< /perk >}}',
    '<p><strong>Fast</strong></p><p>It <strong>is</strong>.</p><p>Very.</p>',
  ],
  ['{{< get href="/" >}} Install {{</>}} or not', '<p><a href="/w/">Install</a> or not</p>'],
  ['A {{% kbd %}}[b][c]{{% /kbd %}}.\n\n[c]: /', '<p>A <a href="/w/">b</a>.</p>'],
  ['Version {{< version >}}.', '<p>Version .</p>'],
  ['A{{< now.inline >}}{{ now }}{{< /now.inline >}}', '<p>A</p>'],
  ['<div><b>{{< red >}}Hot{{< /red >}}</b></div>', '<div><b>Hot</b></div>'],
])('an unknown shortcode keeps its content, shows no tags, and is reported: %j', async (body, expected) => {
  const { html, messages } = await hugo(body);
  expect(html.replace(/^<span.*?<\/span>|\n/g, '')).toBe(expected);
  expect(messages).toEqual([expect.stringMatching(/^docs\/page.md:3 unsupported: The shortcode .* is not run/)]);
});

test('shortcodes within an unknown one are read, at their own lines', async () => {
  const { html, messages } = await hugo('{{< box >}}\n{{< hint >}}Mind{{< /hint >}}\n\n{{< moon >}}\n{{< /box >}}');
  expect(shapeOf(html)).toBe('note(Note: Mind)');
  expect(messages.map((message) => message.split(' ')[0])).toEqual(['docs/page.md:3', 'docs/page.md:6']);
});

test('an unknown shortcode stays as written in a comment, in code and in a URL', async () => {
  const { html, text, messages } = await hugo(
    '<!-- a > {{< x >}}Not yet{{< /x >}} -->\n\n`{{< y >}}` [z](https://a.example/{{<z>}})',
  );
  expect(text).toBe('{{< y >}} z');
  expect(html).not.toMatch(/\uE000|%EE%80/);
  expect(messages).toEqual([expect.stringContaining('{{<z>}}')]);
});

test("headings have Hugo's ids", async () => {
  const { headings } = await hugo('## A & B_c -- d\n## ???\n## a\n## a\n## हिन्दी\n## Plain {anchor=false}');
  expect(headings.map(({ slug }) => slug)).toEqual(['a--b_c----d', 'heading', 'a', 'a-1', 'हनद', 'plain']);
});
