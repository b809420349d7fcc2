import { describe, expect, test } from 'vitest';
import { page, plan, shapeOf } from '../support/plan.ts';
import { PNG } from '../support/repo.ts';

const MKDOCS = { 'mkdocs.yml': 'site_name: S' };
const BOOK = { 'book.toml': '[book]\nsrc = "docs"' };
const CODE = { 'docs/a.rs': 'one\n// ANCHOR: mid\ntwo\n// ANCHOR_END: mid\nthree\n' };
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\``;

const CASES = {
  MkDocs: [
    ['!!! note\n    Body\n\n    More\n\nAfter', 'note(Note: Body More) After'],
    ['!!! warning "A *title*"\n\n    - x\n\n        ```\n        code\n        ```', 'caution(A title: x code)'],
    [
      '- Item\n\n    ???+ tip "Open"\n        In\n\n        !!! bug\n            Deep',
      'Item details(Open: In danger(Bug: Deep))',
    ],
    ['=== "A"\n    One\n\n=== "B"\n\n    Two', 'tabs(A: One | B: Two)'],
    ['--8<-- "docs/_part.md"', 'Shared', { 'docs/_part.md': '---\na: 1\n---\nShared' }],
    ['--8<--\na.txt\n;b.txt\n--8<--', 'A', { 'a.txt': 'A' }],
    [fence('rs', '--8<-- "a.rs:3:3"\n;--8<-- "a.rs"'), 'two --8<-- "a.rs"', { ...MKDOCS, ...CODE }],
  ],
  Docusaurus: [
    [':::tip Title\nBody\n:::', 'tip(Title: Body)'],
    ['::::info[A `b`]\n:::danger\n\nIn\n\n:::\n::::', 'note(A b: danger(Danger: In))'],
    [
      "import Tabs from '@theme/Tabs';\nimport TabItem from '@theme/TabItem';\n\n<Tabs\n  values={[\n    {label: 'First', value: 'a'},\n  ]}>\n  <TabItem value=\"a\">\n\n    *One*\n\n  </TabItem>\n  <TabItem value=\"b\" label=\"B > c\">Two</TabItem>\n</Tabs>",
      'tabs(First: One | B > c: Two)',
    ],
  ],
  VitePress: [
    ['::: tip\n- a\n- b\n  :::\n\nAfter', 'tip(Tip: a b) After'],
    ['::: details Click\n<div>In</div>\n:::\nAfter', 'details(Click: In) After'],
    [
      `::: code-group\n${fence('sh [npm]', 'a')}\n${fence('js', 'b')}\n<<< @/a.rs#mid [rust]\n:::`,
      'tabs(npm: a | js: b | rust: two)',
      CODE,
    ],
    ['[[toc]]\n\n## A\n\n### B', 'AB A B'],
    ['<!--@include: ./a.rs{1,1}-->', 'one', CODE],
  ],
  mdBook: [
    ['{{#include a.rs:3}}\n\nSay {{#include a.rs::1}}.', 'two Say one.', CODE],
    [
      fence('rust,ignore', '{{#include a.rs:mid}}\n{{#include a.rs:5:}}\n\\{{#include a.rs}}'),
      'two three {{#include a.rs}}',
      { ...BOOK, ...CODE },
    ],
  ],
  Jekyll: [
    [
      '{: .note }\nBefore\n\nAfter\n{: .warning }\n\nPlain\n{: .fs-6 }',
      'note(Note: Before) caution(Warning: After) Plain',
    ],
    ['{: .important-title }\n> Title\n>\n> Body', 'tip(Title: Body)'],
    [
      '<details markdown="block">\n<summary>S</summary>\n{: .x }\n1. TOC\n{:toc}\n</details>\n\n## A',
      'details(S: A) A',
    ],
    ['{% raw %}{{ x }} {% link a.md %}{% endraw %}{% comment %}no{% endcomment %}', '{{ x }} {% link a.md %}'],
    [fence('', '{% raw %}{% if a %}{% endraw %}'), '{% if a %}', { '_config.yml': '' }],
    ['<div markdown="1">\n*In*\n</div>\n```\n*code*\n```', 'In *code*'],
    ['{% highlight ruby %}\n# a *b*\n{% endhighlight %}', '# a *b*'],
  ],
  'GitBook and Docsify': [
    ['{% hint style="warning" %}\nCare\n{% endhint %}', 'caution(Warning: Care)'],
    [
      '{% tabs %}\n{% tab title="A" %}\nOne\n{% endtab %}\n\n{% tab title="B" %}\nTwo\n{% endtab %}\n{% endtabs %}',
      'tabs(A: One | B: Two)',
    ],
    ['?> Hint\n\n!> Care', 'tip(Tip: Hint) caution(Warning: Care)'],
    ['<!-- tabs:start -->\n#### **A**\nOne\n#### **B**\nTwo\n<!-- tabs:end -->', 'tabs(A: One | B: Two)'],
  ],
  Starlight: [[':::caution[Mind]{icon="heart"}\nBody\n:::', 'caution(Mind: Body)']],
};

describe.each(Object.entries(CASES))('%s', (_, cases) => {
  test.each(cases)('%j', async (source, shape, files = {}) => {
    const { html, messages } = await page(source, files);
    expect({ shape: shapeOf(html), messages }).toEqual({ shape, messages: [] });
  });

  test.each(cases)('%j in a fence is only code', async (source) => {
    const { blocks, messages } = await page(`\`\`\`\`md\n${source}\n\`\`\`\``, CODE);
    expect({ code: blocks.map(({ code }) => code), messages }).toEqual({ code: [source], messages: [] });
  });
});

test.each([
  '!!! what a day',
  '??? really',
  'a ::: b',
  ':::',
  'std::a\n:::\nb',
  '## Users {id}',
  '`x`{a=1}',
  'The [[bin]] table',
  'Use {% if x %} and {{ site.title }}',
  '<<< HEAD',
  'x ?> y',
])('%j means what it does on github.com', async (source) => {
  const { text, messages } = await page(source);
  expect({ text, messages }).toEqual({ text: source.replace(/^## |`/g, '').replaceAll('\n', ' '), messages: [] });
});

test.each([
  ['::: custom Title\nBody\n:::', 'Title Body', 1],
  ['Text\n\n::: pkg.module', 'Text ::: pkg.module', 3],
  ['\n{% include nav.html %}', '{% include nav.html %}', 2],
  ['<Widget a="1">\n\nInside\n\n</Widget>', 'Inside', 1],
  [':::tip\n:::\n:::', 'Tip :::', 3],
])('%j cannot be rendered, so it keeps its text and is reported', async (source, text, line) => {
  expect(await page(source)).toMatchObject({ text, problems: [{ code: 'unsupported', line }] });
});

test('attribute lists set ids and sizes, and the id of github.com still works', async () => {
  const { html, anchors } = await page('## Setup {#start}\n\n![a](a.png){ width="50" .big }\n\nText\n{: #para }', {
    'docs/a.png': PNG,
  });
  expect(anchors).toEqual(['start', 'setup', 'para']);
  expect(html).toMatch(/<img src="\/w\/a.png" alt="a" width="50"[^>]*><\/p>/);
});

test('links in the syntax of each generator', async () => {
  const files = {
    'docs/g/b.md': '---\nid: myId\npermalink: /old/\n---\n# Big Page\n## build.target',
    'static/img/a.png': PNG,
    'docs/public/p.svg': '',
    'sidebars.js': '',
  };
  const jekyll =
    '[a]({% link docs/g/b.md %}) [a]({{ site.baseurl }}/g/b) [a]({{ "/old/" | relative_url }}) [a]({{site.baseurl}}{% link g/b.md %})';
  const { urls, messages } = await page(
    `${jekyll} [a](g/myId) [a](/docs/g/myId) [[Big Page]] [[text|b]]\n\n[a](g/b#build-target) ![](/img/a.png) ![](/p.svg)`,
    files,
  );
  expect(urls).toEqual([...Array(8).fill('/w/g/b/'), '/w/g/b/#buildtarget', '/w/img/a.png', '/w/p.svg']);
  expect(messages).toEqual([]);
});

test('where wiki links are in use, one that names no page is reported', async () => {
  expect(await page('[[Home]]\n[[Nope]]')).toMatchObject({
    text: 'Home [[Nope]]',
    messages: ['docs/page.md:2 broken-link: "[[Nope]]" names no page.'],
  });
});

test("VitePress's home layout is a hero with cards, and its public folder is served from the root", async () => {
  const front =
    'layout: home\nhero:\n  name: Acme\n  text: Fast\n  actions: [{ theme: alt, text: Go, link: /a }]\nfeatures: [{ title: Small, details: Very, link: /a }]';
  const site = await plan({
    'docs/index.md': `---\n${front}\n---`,
    'docs/a.md': '',
    'docs/.vitepress/config.ts': '',
    'docs/public/robots.txt': '',
  });
  expect(site.article('').data).toMatchObject({
    template: 'splash',
    hero: {
      title: '<span class="da-hero-name">Acme</span> <span class="da-hero-text">Fast</span>',
      actions: [{ link: '/w/a.html', variant: 'secondary' }],
    },
  });
  expect([site.urls(''), site.published]).toEqual([['/w/a.html'], ['robots.txt']]);
});
