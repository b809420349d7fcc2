import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { hash } from '../../src/cache/hash.ts';
import { readTree } from '../../src/system/files.ts';
import { clipboard, eventually, search, visit } from '../support/browser.ts';
import { commit, git, makeFolder, makeGitRepo, PNG, read } from '../support/repo.ts';
import { build, runAction, warmRunnerTemp } from '../support/run.ts';

const GITHUB = 'https://github.com/acme/widget';
const open = (site, url) => visit(site, url, { base: '/widget' });
const digests = (folder) => [...readTree(folder)].map(([name, content]) => [name, hash(content)]);

describe('versions, from a shallow clone', () => {
  let clone, before, run, options;
  beforeAll(async () => {
    const origin = makeGitRepo({ 'README.md': 'No docs yet.' });
    git(origin, 'tag', 'v0.1.0');
    commit(origin, {
      'docs/index.md': '# Home',
      'docs/a.md': '# A\n\nZebra. [Code](../lib.py)',
      'docs/old.md': '# Old',
      'lib.py': 'def first(): ...',
    });
    git(origin, 'tag', 'v1.0.0');
    git(origin, 'tag', '--annotate', '--message=Release', 'v1.0.1');
    git(origin, 'rm', '--quiet', 'docs/old.md');
    commit(origin, {
      'docs/a.md': '# A\n\nKoala.',
      'docs/new.md': '# New',
      'lib.py': 'def second(): ...',
      'logo.png': PNG,
    });
    clone = makeFolder();
    git(clone, 'clone', '--quiet', '--depth=1', '--no-tags', pathToFileURL(origin).href, '.');
    before = digests(clone);
    options = { inputs: { versions: 'v*', api: 'lib.py' }, temp: warmRunnerTemp() };
    run = await runAction(clone, options);
  });

  test('are published without touching the clone, and one with no docs is skipped', () => {
    expect([run.code, run.warnings]).toEqual([0, [expect.stringContaining('"v0.1.0" has no docs')]]);
    expect(digests(clone)).toEqual(before);
    expect([read(run.site, 'api/lib.md'), read(run.site, 'v1.0.1/api/lib.md')]).toEqual([
      expect.stringContaining('def second'),
      expect.stringContaining('def first'),
    ]);
  });

  test('the picker keeps the page where it exists', async () => {
    const tab = await open(run.site, '/a/');
    const pick = async (label, url) => {
      await tab.waitForLoadState();
      await tab.selectOption('header .da-versions select', { label });
      await tab.waitForURL(`**/widget${url}`);
    };
    await pick('v1.0.1', '/v1.0.1/a/');
    await tab.goto('/widget/v1.0.1/old/');
    await pick('Latest', '/');
    expect(await tab.locator('.sl-banner').count()).toBe(0);
  });

  test('an older one has a banner, its own search and source links, and points search engines at the current page', async () => {
    const tab = await open(run.site, '/v1.0.1/a/');
    expect(await tab.getAttribute('.sl-banner a', 'href')).toBe('/widget/a/');
    expect(await tab.getAttribute('link[rel=canonical]', 'href')).toBe('https://acme.github.io/widget/a/');
    expect(await tab.getAttribute('main a:text("Code")', 'href')).toBe(`${GITHUB}/blob/v1.0.1/lib.py`);
    expect(await search(tab, 'zebra')).toEqual(['/widget/v1.0.1/a/']);
    expect(await search(await open(run.site, '/'), 'zebra')).toEqual([]);
  });

  test('an unchanged one comes from the cache, and still follows the current pages', async () => {
    commit(clone, { 'docs/old.md': '# Back again' });
    const again = await runAction(clone, options);
    expect(again.log).toContain('v1.0.1 has not changed');
    expect(read(again.site, 'v1.0.1/old/index.html')).toContain('<option value="/widget/old/">Latest</option>');
  });

  test('an unknown ref is an error', async () => {
    const failed = await runAction(clone, { inputs: { versions: 'v1.0.2' } });
    expect([failed.code, failed.site, failed.errors]).toEqual([
      1,
      undefined,
      [expect.stringMatching(/"v1.0.2" is not a tag or branch.*Did you mean/)],
    ]);
  });
});

describe('API reference, the graph and the files for models', () => {
  let run;
  beforeAll(async () => {
    const secret = makeFolder({ 'secret.md': 'Outside words' }).replaceAll('\\', '/');
    const repo = makeFolder({
      'package.json': JSON.stringify({
        name: 'kit',
        exports: { '.': { import: './dist/index.js' } },
        dependencies: { absent: '1' },
      }),
      'tsconfig.json': '{"extends": "absent/tsconfig.json"}',
      'src/index.ts': `import type { Thing } from 'absent';\n\n/** Greets a wombat. See {@link bare}. */\nexport function greet(to: Thing): string { return ''; }\nexport const bare = 1;`,
      'pyproject.toml': '[project]\nname = "pykit"',
      'pykit/__init__.py': 'def run():\n    """Runs a quokka."""\n',
      'docs/openapi.yaml':
        'openapi: 3.1.0\ninfo: { title: HTTP, version: "1" }\npaths:\n  /n:\n    get: { summary: List numbats }',
      'docs/index.md': '# Home\n\n[Guide](guide/use.md)',
      'docs/guide/use.md': `---\ndescription: A "quoted" </script> one\n---\n# Use </script>&\n\n[greet](../api/kit/functions/greet.md)\n\n${'Line.\n\n'.repeat(60)}`,
      'docs/guide/other.md': '',
      'docs/logo.png': PNG,
      'src/leak.ts': `/** {@include ${secret}/secret.md} */\nexport const leak = 1;`,
    });
    run = await runAction(repo, { inputs: { api: 'auto', graph: 'true' } });
    run.leaking = await runAction(repo, { inputs: { api: 'src/leak.ts' } });
  });

  test('each kind joins the sidebar and search, and links to its source line', async () => {
    expect([run.code, run.warnings]).toEqual([0, []]);
    for (const [word, url, source] of [
      ['wombat', 'kit/functions/greet', 'src/index.ts#L4'],
      ['quokka', 'pykit', 'pykit/__init__.py#L1'],
      ['numbats', 'openapi/operations', 'docs/openapi.yaml#L5'],
    ]) {
      const tab = await open(run.site, `/api/${url}/`);
      expect(await tab.getAttribute('nav.sidebar [aria-current=page]', 'href')).toBe(`/widget/api/${url}/`);
      expect(await tab.locator(`main a[href="${GITHUB}/blob/main/${source}"]`).count()).toBeGreaterThan(0);
      expect(await search(tab, word)).toContain(`/widget/api/${url}/`);
    }
    expect(run.summary).toContain('<td>kit</td><td>50% (1 of 2)</td>');
  });

  test('TypeDoc reads nothing outside the repository', () => {
    expect(run.leaking.log).toContain('TypeDoc reads kit');
    expect(run.leaking.log + [...readTree(run.leaking.site ?? makeFolder()).values()].join()).not.toContain(
      'Outside words',
    );
  });

  test('the graph loads when it is reached, and its pages can be dragged and followed', async () => {
    const tab = await open(run.site, '/guide/use/');
    expect(await tab.locator('.da-backlinks a').allInnerTexts()).toEqual(['Home']);
    expect(tab.requests.join()).not.toMatch(/sitegraph|draw-graph/);
    await tab.locator('.da-graph').scrollIntoViewIfNeeded();
    const node = tab.locator('.da-graph a[href="/widget/"]');
    const start = await node.getAttribute('transform');
    await node.locator('circle').dragTo(tab.locator('.da-graph svg'), { targetPosition: { x: 60, y: 60 } });
    expect([await node.getAttribute('transform'), tab.url()]).toEqual([
      expect.not.stringContaining(start),
      expect.stringContaining('/guide/use/'),
    ]);
    await tab.click('.da-graph a[href$="/greet/"] circle');
    await tab.waitForURL('**/functions/greet/');
  });

  test('a page can be copied as Markdown, and describes itself to machines', async () => {
    const tab = await open(run.site, '/guide/use/');
    await tab.getByRole('button', { name: 'Copy page' }).click();
    await eventually(() => clipboard(tab)).toContain('[greet](https://acme.github.io/widget/api/kit/functions/greet/)');
    const [article, crumbs] = (await tab.locator('script[type="application/ld+json"]').allTextContents()).map((text) =>
      JSON.parse(text),
    );
    expect(article).toMatchObject({
      '@type': 'TechArticle',
      headline: 'Use </script>&',
      description: 'A "quoted" </script> one',
    });
    expect(crumbs.itemListElement.map(({ item }) => item)).toEqual(
      ['', 'guide/', 'guide/use/'].map((id) => `https://acme.github.io/widget/${id}`),
    );
    expect(await tab.getAttribute('meta[property="og:description"]', 'content')).toBe(article.description);
    expect(await tab.getAttribute('meta[property="og:image"]', 'content')).toBe(
      'https://acme.github.io/widget/logo.png',
    );
    expect(read(run.site, 'llms.txt')).toContain('/widget/guide/use.md');
  });
});

test('a plugin gets its options, and can read the pages and add its own', async () => {
  const plugin = `export const extra = ({ pattern, page }) => ({ name: 'extra', hooks: { 'config:setup'({ addIntegration }) {
    addIntegration({ name: 'extra', hooks: { 'astro:config:setup': ({ injectRoute }) => injectRoute({ pattern, entrypoint: page }) } });
  } } });`;
  const page = `---\nimport StarlightPage from '@astrojs/starlight/components/StarlightPage.astro';\nimport { getEntry } from 'astro:content';
    const { body } = await getEntry('docs', 'index');\n---\n<StarlightPage frontmatter={{ title: 'Extra' }}><p id="copy">Platypus {body}</p></StarlightPage>`;
  const plugins = [
    { package: './extra.mjs', export: '{ extra }', options: { pattern: '/extra', page: './Extra.astro' } },
  ];
  const { site } = await build(
    makeFolder({
      'README.md': 'First *words*',
      'extra.mjs': plugin,
      'Extra.astro': page,
      'c.json': JSON.stringify({ plugins }),
    }),
    ['--config', 'c.json'],
  );
  const tab = await visit(site, '/extra/');
  expect([await tab.innerText('#copy'), await tab.locator('.top-level a').count()]).toEqual([
    'Platypus First *words*',
    1,
  ]);
  expect(await search(tab, 'platypus')).toEqual(['/extra/']);
  expect(read(site, 'index.html').match(/First <em>words/g)).toHaveLength(1);
});
