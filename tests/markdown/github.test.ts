import { describe, expect, test } from 'vitest';
import { page, textOf } from '../support/plan.ts';
import { PNG } from '../support/repo.ts';

test('GFM', async () => {
  const { html } = await page('| a |\n|--:|\n| ~~b~~ |\n\n- [x] www.example.com [^1]\n\n[^1]: Note');
  for (const part of [
    '<td align="right"><del>b</del>',
    '<input type="checkbox" checked disabled',
    'href="http://www.example.com"',
    'id="user-content-fn-1"',
  ]) {
    expect(html).toContain(part);
  }
});

test.each([
  ['NOTE', 'note'],
  ['TIP', 'tip'],
  ['IMPORTANT', 'tip'],
  ['WARNING', 'caution'],
  ['caution', 'danger'],
])('the %s alert', async (name, kind) => {
  const { html, text } = await page(`> [!${name}]\n> Body`);
  expect(html).toContain(`starlight-aside--${kind}`);
  expect(text.toLowerCase()).toBe(`${name.toLowerCase()}body`);
});

test('shortcodes are emoji outside code', async () => {
  expect((await page(':tada::+1: `:tada:` :nope:')).text).toBe('🎉👍 :tada: :nope:');
});

test.each([
  'Use --flag "quoted" it\'s host:port a:b:c 10:100:1 std::x::y ...',
  'GET /users/{id} and {{ x }} and ${HOME}/${USER}',
  'Vec<T>, Option<S>, Map<K, V>, <path>, <file name>, <source> and <Foo />',
  'It is $5 or $10, $5-$10, $HOME/$USER, $a and $b, or "$" and "$"',
  'Put it in a <textarea> or a <script> tag, or a <title>, <iframe>, <table> or <style>.',
  '<textarea> starts this line',
  '$$',
])('%s stays as typed', async (source) => {
  const { html, text, messages } = await page(`${source}\n\n*after*`);
  expect({ text, messages }).toEqual({ text: `${source} after`, messages: [] });
  expect(html).toMatch(/<\/p>\n<p><em>after<\/em><\/p>$/);
});

describe('maths', () => {
  test.each([
    ['a $x_1 * y_2 * z$ b', 'x_1 * y_2 * z', 'da-math'],
    ['a $`\\$1`$ b', '\\$1', 'da-math'],
    ['$$\na \\\\\n- b\n$$', 'a \\\\\n- b', 'da-math-block'],
    ['> $$a\n> b$$', 'a\nb', 'da-math-block'],
    ['```math\nx^2\n```', 'x^2', 'da-math-block'],
  ])('%j', async (source, formula, className) => {
    const { html, features } = await page(source);
    expect(html).toContain(`${className}" data-source="${formula}"`);
    expect(html).toContain('class="katex"');
    expect(features).toEqual(['math']);
  });

  test('that cannot be read is shown and reported', async () => {
    expect(await page('\n$\\nope$')).toMatchObject({
      text: '$\\nope$',
      messages: [expect.stringMatching(/^docs\/page.md:2 math: .*Undefined control/)],
    });
  });
});

describe('raw HTML', () => {
  test('is balanced', async () => {
    expect((await page('</div>\n\nA\n\n<div align="center">\n\nB')).html).toBe(
      '<p>A</p>\n<div align="center">\n<p>B</p></div>',
    );
    expect((await page('<a name="x"/>\n\nA\n\nB')).html.match(/<a /g)).toHaveLength(1);
  });

  test('runs no code, and says where each piece was', async () => {
    const source =
      '<script>\nalert("<b>")\n</script>\n\n<img alt="" onerror="alert(1)">\n\n[a](javascript:alert(1))\n<a href=" jAva&#9;script:alert(1)">b</a>';
    const { html, problems } = await page(
      `${source}\n\n<svg><a xlink:href="javascript:alert(1)"><animate to="javascript:alert(1)"/></a></svg>`,
    );
    expect(html.replace(/&#x3C;.*?>/g, '')).not.toContain('alert');
    expect(problems.map(({ line, code }) => `${line} ${code}`).sort()).toEqual(
      [1, 5, 7, 8].map((line) => `${line} unsafe-html`),
    );
    expect(problems[0].message).toContain('"head" in "config"');
  });

  test('keeps iframes, details and sizes', async () => {
    const { html } = await page(
      '<iframe src="https://v.example/1" height="300"></iframe>\n\n<details open><summary>S</summary>\n\n*B*\n</details>',
    );
    expect(html).toMatch(
      /^<iframe src="https:\/\/v.example\/1".*style="height:300px;"><\/iframe>\n<details open><summary>S<\/summary>\n<p><em>B/,
    );
  });
});

test('images are lazy, and one that is a video plays', async () => {
  const { html } = await page('![a](a.png) ![b](b.mp4)', { 'docs/a.png': PNG, 'docs/b.mp4': '' });
  expect(html).toBe(
    '<p><img src="/w/a.png" alt="a" loading="lazy" data-zoom=""> <video src="/w/b.mp4" aria-label="b" controls preload="metadata"></video></p>',
  );
});

test.each([
  ['JSON', 'json'],
  ['rust,ignore', 'rust'],
  ['C++', 'c++'],
  ['', 'txt'],
  ['{.python}', 'python'],
])('the fence language %j', async (info, language) => {
  expect((await page(`\`\`\`${info}\nx\n\`\`\``)).blocks[0].language).toBe(language);
});

describe('an uploaded video', () => {
  const ID = '0a1b2c3d-0000-4000-8000-123456789abc';
  const UPLOAD = `https://github.com/user-attachments/assets/${ID}`;

  test.each([
    UPLOAD,
    `https://github.com/acme/widget/assets/42/${ID}`,
    `https://user-images.githubusercontent.com/42/7-${ID}.mov`,
  ])('at %s has a player', async (url) => {
    for (const source of [url, `<b>Demo</b>\n\n- ${url}`]) {
      const { html, markdown, messages } = await page(source);
      expect(html).toContain(`<video src="${url}" controls`);
      expect([markdown, messages]).toEqual([expect.stringContaining(url), []]);
    }
  });

  test.each([
    `See ${UPLOAD}`,
    `[Demo](${UPLOAD})`,
    `![](${UPLOAD})`,
    `https://user-images.githubusercontent.com/42/7-${ID}.png`,
  ])('is not what %s is', async (source) => expect((await page(source)).html).not.toContain('<video'));
});

test.each([
  ['## باب\n\nنص `a()`\n\nPlain', ['h2 auto', 'p auto', 'code auto', 'p auto']],
  ['- אחת\n- שתיים', ['ul auto']],
  ['> 1. نص\n>\n> Plain', ['blockquote rtl', 'ol auto', 'p auto']],
  ['<div dir="rtl">\n\nWidget نص\n\n</div>', ['div rtl']],
  ['Plain', []],
])('the directions in %j', async (source, expected) => {
  const marks = [...(await page(source)).html.matchAll(/<(\w+)[^>]* dir="(\w+)"/g)];
  expect(marks.map(([, tag, direction]) => `${tag} ${direction}`)).toEqual(expected);
});

test.each([
  ['<a href="//a.example">One *two*\n\nAfter', ['One two'], 'One two After'],
  ['<a href="//a.example">One<a> two\n\nAfter', ['One'], 'One two After'],
  ['<p><a href="//a.example"><b>One</b></p>\n<p>After</p>', ['One'], 'One After'],
  ['<a name="a">\n\nAfter\n\n<a href="//a.example">One</a></a>', ['', 'One'], 'After One'],
  ['<a href="//a.example">One\n\nAfter [two](//b.example)</a>', ['One', 'two'], 'One After two'],
  ['<a href="//a.example">\n\nOne\n\n</a>\n\nAfter', ['One'], 'One After'],
  ['<div><a href="//a.example>One</a></div>\n\nAfter', [], '<a href="//a.example>One After'],
])('no link in %j swallows what follows', async (source, labels, text) => {
  const result = await page(source);
  expect([...result.html.matchAll(/<a .*?<\/a>/gs)].map(([link]) => textOf(link))).toEqual(labels);
  expect(result.text).toBe(text);
});
