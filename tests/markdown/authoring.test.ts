import { describe, expect, test } from 'vitest';
import { latexDocument } from '../../src/markdown/authoring/latex.ts';
import { page, shapeOf } from '../support/plan.ts';
import { PNG } from '../support/repo.ts';

const fence = (info, code = '') => `\`\`\`${info}\n${code}\n\`\`\``;

describe('code from files', () => {
  const FILES = {
    'src/x.ts':
      'class A {\n  // #region body\n  a = 1;\n    // #region inner\n  b = 2;\n    // #endregion\n  // #endregion\n}\n',
    '.env': 'KEY=1',
  };

  test.each([
    ['ts file=../src/x.ts#L3', 'a = 1;'],
    ['file=/src/x.ts#L7-L8', '  // #endregion\n}'],
    ['ts title="x" file="../src/x.ts#body"', 'a = 1;\nb = 2;'],
    ['ts file=../src/x.ts region=inner', 'b = 2;'],
  ])('%s', async (info, code) => {
    expect(await page(fence(info, 'old'), FILES)).toMatchObject({ blocks: [{ code, language: 'ts' }], messages: [] });
  });

  test.each([
    ['gone.ts', 'include: "gone.ts" does not exist'],
    ['../src/x.ts#bodi', 'include: "../src/x.ts" has no region "bodi". Did you mean "body"?'],
    ['../src/x.ts#L30', 'include: "../src/x.ts" has only 8 lines'],
    ['../../outside.ts', 'unsafe-path'],
    ['../.git/config', 'unsafe-path'],
    ['../.env', 'unsafe-path'],
  ])('%s is reported, and the fence keeps its own text', async (file, message) => {
    expect(await page(`\n${fence(`ts file=${file}`, 'own')}`, FILES)).toMatchObject({
      text: 'own',
      messages: [expect.stringContaining(`docs/page.md:2 ${message}`)],
    });
  });
});

describe('includes', () => {
  test('in a cycle are reported', async () => {
    const { text, messages } = await page('A\n\n{{#include _b.md}}', { 'docs/_b.md': 'B\n\n{{#include page.md}}' });
    expect(text).toBe('A B {{#include page.md}}');
    expect(messages).toEqual([
      'docs/_b.md:3 include: This include is a cycle, so it is not followed: docs/page.md > docs/_b.md > docs/page.md.',
    ]);
  });

  test('have their problems reported in their own file, and a partial is no page', async () => {
    const { messages, site } = await page('{{#include _b.md:2:}}', { 'docs/_b.md': 'A\nB\n[c](gone.md)' });
    expect([messages, Object.keys(site.ids)]).toEqual([
      [expect.stringMatching(/^docs\/_b\.md:3 broken-link/)],
      ['docs/index.md', 'docs/page.md'],
    ]);
  });
});

test('npm2yarn', async () => {
  const { html, blocks } = await page(fence('sh npm2yarn', '# npm is one way\nnpm install -D a\nnpx b'));
  expect(shapeOf(html)).toMatch(/^tabs\(npm: .* \| pnpm: .* \| Yarn: .* \| Bun: /);
  expect(blocks.map(({ code }) => code.replace('# npm is one way\n', ''))).toEqual([
    'npm install -D a\nnpx b',
    'pnpm add -D a\npnpm dlx b',
    'yarn add --dev a\nyarn dlx b',
    'bun add --dev a\nbunx b',
  ]);
});

test('a variant that is not declared is reported, and shows', async () => {
  const { html, messages } = await page(
    '---\nvariants: { os: [linux] }\n---\n<!-- variant os=linus -->\nText\n<!-- /variant -->',
  );
  expect([html, messages]).toEqual([
    '<p>Text</p>',
    [expect.stringMatching(/^docs\/page.md:4 variant: .* Did you mean "linux"\?$/)],
  ]);
});

test('a page gets fields only for the placeholders that it uses', async () => {
  const files = { 'docs/placeholders.json': '{"KEY": "Your key", "HOST": {"default": "a.example"}}' };
  expect((await page('`KEY` and HOSTILE', files)).html.match(/data-token="\w+"/g)).toEqual(['data-token="KEY"']);
  expect((await page('KEYS', files)).features).toEqual([]);
});

test('only content images zoom', async () => {
  const source =
    '![a](a.png) [![b](a.png)](a.png) ![c](https://img.shields.io/x.svg) <img alt="d" src="a.png" width="16">';
  expect((await page(source, { 'docs/a.png': PNG })).html.match(/alt="(\w)"[^>]*data-zoom/g)).toEqual([
    expect.stringContaining('alt="a"'),
  ]);
});

test.each([
  ['$x$\nLINE', 2],
  ['\\usepackage{bm}\n% ===\nLINE', 3],
  ['\\documentclass{minimal}\n\\begin{document}\nLINE\n\\end{document}', 3],
])('the LaTeX %j is one document, with its lines in place', (code, line) => {
  const document = latexDocument(code);
  expect(document.match(/\\documentclass|\\(begin|end)\{document\}/g)).toEqual([
    '\\documentclass',
    '\\begin{document}',
    '\\end{document}',
  ]);
  expect(document.split('\n')[line - 1]).toBe('LINE');
});
