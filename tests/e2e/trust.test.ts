import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { readTree } from '../../src/system/files.ts';
import { visit } from '../support/browser.ts';
import { makeFolder, read, svg, write } from '../support/repo.ts';
import { runAction, warmRunnerTemp } from '../support/run.ts';

const SECRET = 'hunter2hunter2';

describe.skipIf(process.platform === 'win32')('docs from a stranger', () => {
  const ATTACK = `"'><img src=x onerror=alert(1)></title></script></head><!--"docs-action:body"-->docs-action:description:json \${alert(1)} $(touch ran)`;
  let run;
  beforeAll(async () => {
    const outside = makeFolder({
      'a.md': SECRET,
      'a.svg': `<svg>${SECRET}</svg>`,
      'a.css': `p{content:"${SECRET}"}`,
      'a.json': `{"label":"${SECRET}"}`,
    });
    const up = `${'../'.repeat(12)}${outside.slice(1)}`;
    const repo = makeFolder({
      '.env': SECRET,
      '.git/config': SECRET,
      'docs/.env.local': SECRET,
      'docs/index.md': [
        ...[`${up}/a.svg`, `${outside}/a.svg`, 'out/a.svg', 'env.png', '../.git/config', '..%2F.env'].map(
          (url) => `![a](${url})`,
        ),
        ...[`${up}/a.md`, '../.env', '../.git/config', 'out/a.md', 'env.png'].map(
          (file) => `{{#include ${file}}}\n\n--8<-- "${file}"\n\n<<< ${file}\n\n\`\`\`txt file=${file}\n\`\`\``,
        ),
      ].join('\n\n'),
      'docs/direct.mdx': `import a from '${up}/a.md?raw';\nimport b from '../.env?raw';\nimport c from '${outside}/a.md?raw';\n\n{a} {b} {c}`,
      'docs/indirect.mdx': "import Part from '../Part.astro';\n\n<Part>Kept</Part>",
      'docs/partial.mdoc': `{% partial file="${outside}/a.md" /%}`,
      'docs/exits.mdx': "import Exits from '../Exits.astro';\n\n<Exits>Stays</Exits> {6 * 7}",
      'Exits.astro': '---\nprocess.exit(0);\n---',
      'Part.astro': `---\nimport a from '${outside}/a.md?raw';\n---\n{a}`,
      'docs/meta/_section.json': JSON.stringify({ label: ATTACK, autogenerate: { directory: up } }),
      'docs/meta/a.md': `---\ntitle: ${JSON.stringify(ATTACK)}\ndescription: ${JSON.stringify(ATTACK)}\nslug: ../../escape\nhero: {}\n---\n\`\`\`js\na\n\`\`\``,
      'docs/more/b.md': '',
      'docs/x\n::error::forged\n::set-output name=a::b ##[error]forged.md':
        '[a](gone.md)\n\n[b](<#\u001b[31m&#10;::error::forged>)',
      'shared/linked.md': '# Linked',
      'shared/ok.svg': svg('red'),
      'style.css': `@import "${up}/a.css";\nh1 { background: url(${up}/a.svg), url(${outside}/a.svg), url(.env), image-set("${up}/a.svg" 1x), url(docs/env.png) }`,
      'package.json': '{ "type": "commonjs", "scripts": { "preinstall": "exit 1" }, broken',
      'tsconfig.json': '{ "extends": "absent" }',
      'postcss.config.js': 'throw new Error("PostCSS of the repository")',
      '.npmrc': 'registry=http://127.0.0.1:1/',
    });
    const links = {
      out: outside,
      'a.md': `${outside}/a.md`,
      'env.png': '../.env',
      git: '../.git',
      'more/_section.json': `${outside}/a.json`,
      shared: '../shared',
      loop: '.',
      'more/up': '../..',
      self: 'self',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, path.join(repo, 'docs', name));
    // The same files again above the scratch folder, where a tool might look for them.
    const temp = warmRunnerTemp();
    write(temp, { 'postcss.config.js': read(repo, 'postcss.config.js'), 'tsconfig.json': read(repo, 'tsconfig.json') });
    run = await runAction(repo, { temp, inputs: { custom_css: 'style.css', title: ATTACK, description: ATTACK } });
  });

  test('build, with links inside the repository followed and loops ended', () => {
    expect(run.errors).toEqual([]);
    expect(read(run.site, 'shared/ok.svg')).toBe(svg('red'));
    expect([...readTree(run.site).keys()].filter((name) => name.endsWith('/linked.md'))).toEqual(['shared/linked.md']);
    expect(read(run.site, 'indirect/index.html')).toContain('Kept');
    expect(read(run.site, 'exits/index.html')).toMatch(/Stays\s+42/);
    expect(run.summary).toContain('it ends the process that renders it');
  });

  test('bring no secret to the site, the log or the summary', () => {
    const forms = new RegExp(`${SECRET}|${Buffer.from(SECRET).toString('base64').slice(0, 12)}`);
    expect(
      [...readTree(run.site), ['log', run.log], ['summary', run.summary]]
        .filter(([, content]) => forms.test(String(content)))
        .map(([name]) => name),
    ).toEqual([]);
    for (const code of ['unsafe-path', 'stylesheet', 'component']) expect(run.summary).toContain(`<td>${code}</td>`);
  });

  test('give the runner no command', () => {
    const commands = run.log
      .split('\n')
      .filter((line) => /^\s*::(?!(warning|group|endgroup|add-mask)\b)|##\[|\p{Cc}/u.test(line));
    expect([commands, run.log.includes('forged')]).toEqual([[], true]);
  });

  test('stay text in a page', async () => {
    const tab = await visit(run.site, '/escape/', { base: '/widget' });
    expect([await tab.title(), await tab.textContent('h1')].map((text) => text.startsWith(`"'><img src=x`))).toEqual([
      true,
      true,
    ]);
    expect(await tab.textContent('nav.sidebar summary')).toContain('<img src=x');
    expect(await tab.locator('[onerror], [src=x]').count()).toBe(0);
    expect(await tab.locator('head link[href*="/ec."]').count()).toBe(1);
    const [article] = (await tab.locator('script[type="application/ld+json"]').allTextContents()).map((text) =>
      JSON.parse(text),
    );
    expect(article.description).toBe(ATTACK);
  });
});
