import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { listFiles } from '../../src/system/files.ts';
import { clipboard, eventually, search, visit } from '../support/browser.ts';
import { makeFolder, PNG, svg } from '../support/repo.ts';
import { build, runAction, runCli } from '../support/run.ts';

const SHELL = '# install.sh\n# A comment\nmake\n\tindented';
const DIFF = '- old\n+ new';
const SPACED = '\n\nhard break  \n \t\nend \n';
const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;
const ODD_NAMES = ['c++', 'c#', '50%', 'a b', '指南', 'v1.2', 'constructor', 'x.html', '[id]'];

describe('a site', () => {
  let site;
  const open = (url, options) => visit(site, url, { base: '/w', ...options });
  beforeAll(async () => {
    const repo = makeFolder({
      'docs/index.md': ODD_NAMES.map((name) => `- [go](${encodeURIComponent(name)}.md)`).join('\n'),
      ...Object.fromEntries(
        ODD_NAMES.map((name) => [
          `docs/${name}.md`,
          `# Title\u00a0\`${name}\`\n\n## Part\n\nAbout the narwhal ${name}.`,
        ]),
      ),
      'docs/404.md': '# Lost',
      'docs/empty.md': '',
      'docs/diagram.md':
        fence('mermaid', 'graph LR\n  Start --> Finish') + fence('mermaid', 'graph LR\n  -->> nonsense ('),
      'docs/math.md': 'Inline $a^2$.\n\n$$\n\\frac{1}{2}\n$$',
      'docs/code.md': fence('sh', SHELL) + fence('diff', DIFF) + fence('NOSUCH /(/', 'plain') + fence('md', SPACED),
      'docs/mixed.md': '# Mixed\n\n## باب Widget\n\nنص عن Widget هنا.\n\nPlain.\n\n- أول\n\n- آخر',
      'docs/table.md': `1. Item\n\n   | Default | Use |\n   |-|-|\n   | no | ${'many words '.repeat(60)}|`,
      'docs/images.md': [
        '<picture><source media="(prefers-color-scheme: dark)" srcset="dark.svg"><img alt="pair" src="light.svg"></picture>',
        '![only](dark.svg#gh-dark-mode-only)',
        '[![badge](badge.svg)](index.md)\n![badge](badge.svg)\n![badge](badge.svg)',
        '<p align="center"><img alt="sized" src="light.svg" height="40"></p>',
      ].join('\n\n'),
      'docs/light.svg': svg('white'),
      'docs/dark.svg': svg('black'),
      'docs/badge.svg': svg('green', 20),
      'docs/raw.png': PNG,
    });
    ({ site } = await build(repo, ['--base', 'w']));
  });

  test('serves every oddly named page, and files byte for byte', async () => {
    const tab = await open('/');
    const hrefs = await tab.locator('main a:text("go")').evaluateAll((links) => links.map((link) => link.href));
    for (const [index, href] of hrefs.entries()) {
      await tab.goto(href);
      expect(await tab.textContent('h1')).toBe(`Title ${ODD_NAMES[index]}`);
      expect(await tab.locator('nav.sidebar [aria-current=page]').count()).toBe(1);
    }
    expect(hrefs).toHaveLength(ODD_NAMES.length);
    expect(readFileSync(`${site}/raw.png`)).toEqual(PNG);
    expect(readFileSync(`${site}/404.html`, 'utf8')).toContain('Lost</h1>');
  });

  test('a redirect keeps the fragment', async () => {
    const tab = await open('/v12/#part');
    await tab.waitForURL('**/w/v1.2/#part');
    expect(await tab.textContent('h1')).toBe('Title v1.2');
  });

  test('search leads to a page with a non-Latin name', async () => {
    expect(await search(await open('/'), 'narwhal 指南')).toEqual([encodeURI('/w/指南/')]);
  });

  test('Mermaid draws in both themes, and a bad diagram shows its source', async () => {
    const tab = await open('/diagram/');
    const fill = () =>
      tab.evaluate(() =>
        document.querySelector('.da-mermaid .node rect')
          ? getComputedStyle(document.querySelector('.da-mermaid .node rect')).fill
          : '',
      );
    await tab.getByText('This diagram could not be drawn.').waitFor();
    const light = await fill();
    expect(light).toMatch(/^rgb/);
    expect(await tab.locator('.da-mermaid pre:visible').allInnerTexts()).toEqual([expect.stringContaining('nonsense')]);
    await tab.selectOption('header starlight-theme-select select', 'dark');
    await eventually(fill).not.toBe(light);
  });

  test('maths needs no script, and a page with neither loads no library', async () => {
    const tab = await open('/math/', { javaScriptEnabled: false });
    expect(await tab.locator('.katex').count()).toBe(2);
    await eventually(() => tab.requests.join()).toContain('KaTeX_Main-Regular.woff2');
    expect((await open('/code/')).requests.join()).not.toMatch(/mermaid|katex/i);
  });

  test('code keeps every line, shown and, but for a diff, copied', async () => {
    const tab = await open('/code/');
    for (const [index, code] of [SHELL, DIFF, 'plain', SPACED].entries()) {
      const block = tab.locator('.expressive-code').nth(index);
      // An empty line holds a line break, which gives it its height.
      expect(await block.locator('.ec-line').allTextContents()).toEqual(code.split('\n').map((line) => line || '\n'));
      await block.hover();
      await block.locator('.copy button').click();
      await eventually(() => clipboard(tab)).toBe(code === DIFF ? 'new' : code);
    }
  });

  test('each block runs in the direction of its text', async () => {
    const tab = await open('/mixed/');
    const sides = await tab.locator('.sl-markdown-content :is(h2, p)').evaluateAll((blocks) =>
      blocks.map((block) => {
        const range = document.createRange();
        range.selectNodeContents(block);
        const { left, width } = block.closest('.sl-markdown-content').getBoundingClientRect();
        return range.getBoundingClientRect().left > left + width / 2 ? 'right' : 'left';
      }),
    );
    expect(sides).toEqual(['right', 'right', 'left', 'right', 'right']);
    expect(await tab.locator('.sl-markdown-content ul').evaluate((list) => getComputedStyle(list).direction)).toBe(
      'rtl',
    );
  });

  test('a table in a list keeps its words whole', async () => {
    const tab = await open('/table/');
    const lines = await tab.locator('th:text("Default")').evaluate((cell) => {
      const range = document.createRange();
      range.selectNodeContents(cell);
      return range.getClientRects().length;
    });
    expect(lines).toBe(1);
  });

  test("themed images follow the site's switch, not the system", async () => {
    const tab = await open('/images/');
    const shown = () =>
      tab
        .locator('img:is([alt=pair], [alt=only]):visible')
        .evaluateAll((images) => images.map((image) => image.getAttribute('src')));
    await eventually(shown).toEqual(['/w/light.svg']);
    await tab.selectOption('header starlight-theme-select select', 'dark');
    await eventually(shown).toEqual(['/w/dark.svg', '/w/dark.svg#gh-dark-mode-only']);
  });

  test('badges stay in a row, and alignment and sizes work', async () => {
    const tab = await open('/images/');
    const tops = () =>
      tab
        .getByAltText('badge')
        .evaluateAll((images) => new Set(images.map((image) => image.getBoundingClientRect().top)).size);
    await eventually(tops).toBe(1);
    const [image, content] = [
      await tab.getByAltText('sized').boundingBox(),
      await tab.locator('.sl-markdown-content').boundingBox(),
    ];
    expect(image.height).toBe(40);
    expect(image.x + image.width / 2).toBeCloseTo(content.x + content.width / 2, 0);
  });
});

describe('problems', () => {
  const BROKEN = { 'docs/index.md': Array.from({ length: 15 }, (_, index) => `[a](gone${index}.md)`).join('\n') };

  test('fail a strict run after all are reported, ten as annotations', async () => {
    const run = await runAction(makeFolder(BROKEN), { inputs: { strict: 'true' } });
    expect([run.code, run.site, run.warnings.length, run.outputs.problem_count]).toEqual([1, undefined, 10, '15']);
    expect(run.warnings[1]).toMatch(/^::warning title=broken-link,file=docs\/index\.md,line=2::/);
    expect([run.log, run.summary].map((text) => text.match(/gone\d+\.md/g).length)).toEqual([15, 15]);
  });

  test('are checked with no toolchain', async () => {
    const cache = makeFolder();
    const { code, stdout } = await runCli(['check', makeFolder(BROKEN), '--json'], { cache, env: { PATH: '' } });
    expect(code).toBe(1);
    expect(JSON.parse(stdout).problems[0]).toEqual({
      code: 'broken-link',
      cause: 'docs/gone0.md',
      file: 'docs/index.md',
      line: 1,
      message: '"gone0.md" does not exist.',
    });
    expect(listFiles(cache).filter((file) => !file.startsWith('compiled/'))).toEqual([]);
    expect((await runCli(['check', makeFolder({ 'README.md': '' })])).code).toBe(0);
  });
});

test('a site whose pages would be empty is refused', async () => {
  const repo = makeFolder({
    'README.md': 'Text',
    'Frame.astro': '<p>No slot</p>',
    'c.json': '{"components":{"PageFrame":"./Frame.astro"}}',
  });
  await expect(build(repo, ['--config', 'c.json'])).rejects.toThrow('Astro finished without rendering /');
});
