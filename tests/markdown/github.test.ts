import { describe, expect, test } from 'vitest';
import { page } from '../support/plan.ts';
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
