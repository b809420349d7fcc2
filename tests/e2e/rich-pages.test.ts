import { beforeAll, describe, expect, test } from 'vitest';
import { findProgram } from '../../scripts/find-program.mjs';
import { Store } from '../../src/cache/store.ts';
import { drawFigures, readsOutside } from '../../src/render/latex.ts';
import { readTree } from '../../src/system/files.ts';
import { clipboard, eventually, visit } from '../support/browser.ts';
import { docs, page } from '../support/plan.ts';
import { makeCache, makeFolder, read, svg, write } from '../support/repo.ts';
import { RICH_PAGES } from '../support/rich-pages.ts';
import { build } from '../support/run.ts';

const fence = (info, code) => `\`\`\`${info}\n${code}\n\`\`\`\n`;

describe('features for authors', () => {
  let site;
  const shown = (tab, selector) => tab.locator(`${selector}:visible`).allInnerTexts();
  beforeAll(async () => void ({ site } = await build(makeFolder(RICH_PAGES))));

  test('tabs with the same labels switch together, by mouse or key, and the choice lasts across pages', async () => {
    const tab = await visit(site, '/tabs/');
    await tab.getByRole('tab', { name: 'pnpm' }).first().click();
    expect(await shown(tab, '[role=tabpanel] pre')).toEqual(['pnpm add a', 'pnpm dlx b']);
    await tab.keyboard.press('ArrowRight');
    await tab.goto('/more-tabs/');
    await eventually(() => shown(tab, '[role=tabpanel] pre')).toEqual(['yarn add c']);
  });

  test('a link to a heading in a closed tab opens it', async () => {
    const tab = await visit(site, '/tabs/#deep');
    await eventually(() => tab.isVisible('#deep')).toBe(true);
  });

  test('a variant is chosen, linked and remembered, and the table of contents follows', async () => {
    const tab = await visit(site, '/variants/');
    const state = async () => [await shown(tab, 'main h2'), await shown(tab, 'starlight-toc a')];
    await eventually(state).toEqual([
      ['Shared', 'With Node'],
      ['Overview', 'Shared', 'With Node'],
    ]);
    await tab.getByLabel('Framework').selectOption('Bun');
    expect([tab.url().split('?')[1], await state()]).toEqual([
      'framework=bun',
      [
        ['Shared', 'With Bun'],
        ['Overview', 'Shared', 'With Bun'],
      ],
    ]);
    await tab.goto('/variants/');
    await eventually(() => shown(tab, 'main h2')).toEqual(['Shared', 'With Bun']);
    await tab.goto('/variants/?framework=node');
    await eventually(() => shown(tab, 'main h2')).toEqual(['Shared', 'With Node']);
  });

  test('without JavaScript, all variants and tabs show, labelled', async () => {
    const tab = await visit(site, '/variants/', { javaScriptEnabled: false });
    expect(await shown(tab, '.da-variant-label')).toEqual(['Framework: Node.js', 'Framework: Bun']);
    expect(await shown(tab, 'main select')).toEqual([]);
    await tab.goto('/more-tabs/');
    expect(await shown(tab, '[role=tabpanel] pre')).toHaveLength(4);
  });

  test('a placeholder is replaced, as text, in prose, in code and in what is copied, and is remembered', async () => {
    const tab = await visit(site, '/placeholders/');
    const typed = '<b>$&</b>';
    await tab.getByLabel('API key').fill(typed);
    const command = `curl -u ${typed} ${typed} a.example`;
    expect([await shown(tab, '.sl-markdown-content > p'), await shown(tab, '.ec-line')]).toEqual([
      [`Your key is ${typed}.`],
      [command],
    ]);
    await tab.hover('.expressive-code');
    await tab.click('.copy button');
    await eventually(() => clipboard(tab)).toBe(command);
    await tab.reload();
    await eventually(() => shown(tab, '.ec-line')).toEqual([command]);
  });

  test('an image zooms', async () => {
    const tab = await visit(site, '/zoom/');
    await tab.click('img[data-zoom]');
    expect((await tab.locator('dialog.da-zoom img').boundingBox()).width).toBeGreaterThan(1000);
    await tab.keyboard.press('Escape');
    expect(await tab.isVisible('dialog.da-zoom')).toBe(false);
  });

  test('each page loads only the scripts of its own features', () => {
    const scripts = (id) => new Set(read(site, `${id}index.html`).match(/(?<=<script type="module" src=")[^"]+/g));
    const extra = (id) =>
      [...scripts(id).difference(scripts(''))].filter((url) => !/\/ec\.|TableOfContents/.test(url)).length;
    expect(['tabs/', 'variants/', 'placeholders/', 'zoom/', 'plain/'].map(extra)).toEqual([1, 1, 1, 1, 0]);
  });
});

describe("Starlight's own formats", () => {
  const BAD = ['Lacks', 'Syntax', 'Throws', 'Loads', 'Script'];
  const FILES = {
    ...docs({
      'index.mdx': [
        "import { Card, LinkCard, Steps, TabItem, Tabs } from '@astrojs/starlight/components';\nimport { Image } from 'astro:assets';",
        "import Hello from '../parts/Hello.astro';\nimport picture from './a.svg';\nexport const names = ['x', 'y'];",
        '# Front\n\n<Hello name={names.join("+")}>**bold** [doc](tagged.mdoc)</Hello>',
        `<Tabs>\n<TabItem label="One">\n${fence('js', 'let a = 1;')}</TabItem>\n<TabItem label="Two">Second</TabItem>\n</Tabs>`,
        '## Part\n\n<Steps>\n\n1. First <Image src={picture} alt="pic" />\n2. Then\n\n</Steps>',
        '<Card title="Card">\n:::tip\nHint $a^2$\n:::\n</Card>\n\n<LinkCard title="Next" href="./throws.mdx" />',
      ].join('\n\n'),
      'a.svg': svg('red'),
      'tagged.mdoc': '# Tagged\n\n{% aside type="tip" %}\n[Home](index.mdx#part)\n{% /aside %}\n\n## Section',
      'throws.mdx': '# Throws\n\nexport const a = missing.property;\n\nStill here. {a}',
      'mixed.mdx': [
        BAD.map((name) => `import ${name} from '../parts/${name}.astro';`).join('\n'),
        "import Hello from '../parts/Hello.astro';\nimport { Kit } from 'kit';",
        ...BAD.map((name) => `<${name}>In ${name}</${name}>`),
        '<Hello name="still"><Throws><Kit /></Throws></Hello> {missing.property}',
      ].join('\n\n'),
    }),
    'parts/Hello.astro':
      '---\nimport { word } from \'~/word\';\n---\n<p id="hello">{word} {Astro.props.name} <slot /></p><style>p { color: rgb(9, 8, 7) }</style>',
    'parts/word.ts': "export const word: string = 'Hi';",
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["parts/*"] } } }',
    'parts/Lacks.astro': "---\nimport x from 'not-installed';\n---\n{x}",
    'parts/Syntax.astro': '---\nconst a = ;\n---',
    'parts/Throws.astro': "---\nthrow new Error('No luck');\n---",
    'parts/Loads.astro': "---\nimport './loads.ts';\n---",
    'parts/loads.ts': 'window.a = 1;',
    'parts/Script.astro': "<script>import go from 'confetti'; go();</script>",
    'node_modules/kit/package.json': '{ "type": "module", "exports": "./index.ts", "keywords": ["astro-component"] }',
    'node_modules/kit/index.ts': "export { default as Kit } from './Kit.astro';",
    'node_modules/kit/Kit.astro':
      "---\nimport { Badge } from '@astrojs/starlight/components';\nimport text from 'clsx';\n---\n<Badge {text} />",
    // The toolchain has a package of this name too.
    'node_modules/clsx/package.json': '{}',
    'node_modules/clsx/index.js': "module.exports = 'First edition';",
  };
  let repo, cache, built;
  beforeAll(async () => {
    [repo, cache] = [makeFolder(FILES), makeCache()];
    built = await build(repo, ['--base', 'w'], { cache });
  });

  test("MDX has Starlight's components and the repository's", async () => {
    const tab = await visit(built.site, '/', { base: '/w' });
    expect(await tab.locator('h1').allInnerTexts()).toEqual(['Front']);
    expect(
      await tab
        .locator('#hello')
        .evaluate((p) => [p.innerText, getComputedStyle(p).color, p.querySelector('a').pathname]),
    ).toEqual(['Hi x+y bold doc', 'rgb(9, 8, 7)', '/w/tagged/']);
    expect(
      await tab
        .locator(
          'starlight-tabs .ec-line, .card .starlight-aside .katex, .sl-steps img, .sl-link-card a[href="/w/throws/"], starlight-toc a[href="#part"]',
        )
        .count(),
    ).toBe(5);
    await tab.getByRole('tab', { name: 'Two' }).click();
    expect(await tab.getByText('Second').isVisible()).toBe(true);
  });

  test('Markdoc has the preset', async () => {
    const tab = await visit(built.site, '/tagged/', { base: '/w' });
    expect(await tab.locator('h1').allInnerTexts()).toEqual(['Tagged']);
    expect(await tab.getAttribute('.starlight-aside--tip a', 'href')).toBe('/w/#part');
  });

  test('a component that fails costs only itself', async () => {
    const tab = await visit(built.site, '/mixed/', { base: '/w' });
    expect((await tab.innerText('.sl-markdown-content')).replace(/\s+/g, ' ').trim()).toBe(
      `${BAD.map((name) => `In ${name}`).join(' ')} Hi still First edition`,
    );
    expect(await tab.locator('#hello .sl-badge').count()).toBe(1);
    expect(await tab.content()).not.toContain('docs-action:failed');
    for (const reason of [
      /mixed\.mdx:10 .*<Lacks>.* the package "not-installed", which is not installed\. Add a step/,
      /mixed\.mdx:12 .*<Syntax>.* parts\/Syntax\.astro:2 does not compile/,
      /mixed\.mdx:14 .*<Throws>.* it fails with "No luck"/,
      /mixed\.mdx:16 .*<Loads>.* it uses "window"/,
      /mixed\.mdx:18 .*<Script>.* the package "confetti"/,
      /mixed\.mdx:20 .*\{missing\.property\}.* "missing is not defined"/,
    ])
      expect(built.log).toMatch(reason);
  });

  test('a page whose own code fails keeps its text, and a warm build has the same problems', async () => {
    expect(read(built.site, 'throws/index.html')).toContain('Still here');
    expect(built.log.match(/^docs\S+ mdx/gm)).toEqual(['docs/throws.mdx:5 mdx']);
    const warm = await build(repo, ['--base', 'w'], { cache });
    expect(warm.log.match(/^ *docs\/.*/gm)).toEqual(built.log.match(/^ *docs\/.*/gm));
    expect(built.log).not.toContain('docs-action-');
    expect(warm.log).toContain('Astro does not start');
    expect(readTree(warm.site)).toEqual(readTree(built.site));
  });

  test('a change to a file of a package is seen', async () => {
    write(repo, { 'node_modules/clsx/index.js': "module.exports = 'Second edition';" });
    const { site } = await build(repo, ['--base', 'w'], { cache });
    expect(read(site, 'mixed/index.html')).toContain('Second edition');
  });
});

// The set-up installs TeX wherever there is apt.
describe.skipIf(process.platform !== 'linux' && !findProgram('latex'))('LaTeX', () => {
  const draw = async (source, store = new Store()) =>
    drawFigures({ machine: { tempDir: makeFolder() }, store }, (await page(source)).figures);

  test('is drawn, with its class', async () => {
    const source = fence(
      'tex compile class="wide"',
      '\\usepackage{tikz}\n% ===\n\\tikz \\draw[red] (0,0) circle (1) node {$x$};',
    );
    const tab = await visit((await build(makeFolder({ 'README.md': source }))).site, '/');
    await eventually(() => tab.locator('figure img.wide').evaluate((image) => image.naturalWidth)).toBeGreaterThan(90);
  });

  test("an error has the line in the author's file", async () => {
    const { problems } = await draw(`Text\n\n${fence('latex compile', '\\usepackage{bm}\n% ===\nFine\n\\nope')}`);
    expect(problems).toMatchObject([
      { code: 'latex', line: 7, message: expect.stringContaining('Undefined control sequence') },
    ]);
  });

  test('runs no command and reads no other file', async () => {
    const folder = makeFolder({ 'secret.tex': 'Secret' }).replaceAll('\\', '/');
    const { svgs, problems } = await draw(
      fence('tex compile', `\\input{${folder}/secret}`) +
        fence('tex compile', `A\\immediate\\write18{touch ${folder}/ran}`),
    );
    expect([svgs.size, problems.map(({ line }) => line), [...readTree(folder).keys()]]).toEqual([
      1,
      [2],
      ['secret.tex'],
    ]);
    expect(
      ['INPUT ./a.tex\nINPUT /tex/b.sty', 'INPUT /tex/../c.tex'].map((record) =>
        readsOutside(record, '/work', ['!!/tex']),
      ),
    ).toEqual([false, true]);
  });

  test('that never ends is stopped', async () => {
    expect((await draw(fence('tex compile', '\\def\\a{\\a}\\a'))).problems[0].message).toContain('did not finish');
  });

  test('once drawn needs no TeX, and anything new names the packages to install', async () => {
    const [store, path] = [new Store(), process.env.PATH];
    await draw(fence('tex compile', '$a$'), store);
    process.env.PATH = makeFolder();
    const { svgs, problems } = await draw(fence('tex compile', '$a$') + fence('tex compile', '$b$'), store).finally(
      () => (process.env.PATH = path),
    );
    expect([svgs.size, problems]).toMatchObject([
      1,
      [{ line: 4, message: expect.stringContaining('texlive-latex-base') }],
    ]);
  });
});
