import { rmSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { readTree } from '../../src/system/files.ts';
import { docs } from '../support/plan.ts';
import { makeCache, makeFolder, PNG, read, write } from '../support/repo.ts';
import { build, runCli } from '../support/run.ts';

const texts = (site) => Object.fromEntries([...readTree(site)].map(([name, content]) => [name, content.toString()]));
const PAGES = docs({ 'index.md': '# Home', 'guide/ä b.md': '# One\n\n```js\nlet a;\n```' });
const EDIT = docs({
  'new.md':
    '---\ndescription: Its own\n---\n# New\n\n## Part\n\n```rust title="a.rs" {1} del={2}\nlet b = 1;\nlet c = 2;\n```',
});

async function afterEdit(files, flags) {
  const [repo, cache] = [makeFolder({ ...PAGES, ...files }), makeCache()];
  await build(repo, flags, { cache });
  write(repo, EDIT);
  return { repo, ...(await build(repo, flags, { cache })) };
}

test('the kept renderer and our highlighter give what Astro does', async () => {
  const flags = ['--config', 'c.json', '--site', 'https://a.example', '--base', 'x', '--lang', 'de'];
  const direct = await afterEdit(
    { 'c.json': '{"routeMiddleware":["./m.ts"]}', 'm.ts': 'export const onRequest = () => {};' },
    flags,
  );
  expect(direct.log).toContain('Astro does not start');
  // Reading the collection leaves the frames to Astro, and a function among the options of code leaves it the blocks.
  write(direct.repo, {
    'm.ts':
      "import { getCollection } from 'astro:content';\nexport const onRequest = async () => void (await getCollection('docs'));",
    't.mjs': `export default () => ({ name: 't', hooks: { 'config:setup': ({ config, updateConfig }) => updateConfig({ expressiveCode: { ...config.expressiveCode, plugins: [{ name: 'idle' }] } }) } });`,
  });
  const byAstro = await build(direct.repo, [...flags, '--theme', './t.mjs']);
  expect(byAstro.log).toMatch(
    /Astro highlights 2 code blocks[^]*Astro renders 3 pages|Astro renders 3 pages[^]*Astro highlights 2/,
  );
  const bodyOf = ({ site }, file) => read(site, file).replace(/^[^]*?<body/, '');
  for (const file of ['new/index.html', 'guide/ä-b/index.html'])
    expect(bodyOf(direct, file)).toBe(bodyOf(byAstro, file));
});

test('a site with a theme and MDX gets a new page without Astro, and the same as a cold build', async () => {
  const flags = ['--theme', '@catppuccin/starlight@1.1.1'];
  const mdx = 'import { Card } from \'@astrojs/starlight/components\';\n\n# Tour\n\n<Card title="A">{1 + 1}</Card>';
  const warm = await afterEdit(docs({ 'tour.mdx': mdx }), flags);
  expect(warm.log).not.toMatch(/Astro (compiles|renders)/);
  expect(texts(warm.site)).toEqual(texts((await build(warm.repo, flags)).site));
});

test('components may use the toolchain, and only an image that Astro must write needs Astro', async () => {
  const { site, log } = await afterEdit(
    docs({
      'code.mdx':
        "import { Code } from '@astrojs/starlight/components';\n\n# Code\n\n<Code code={'let c' + ';'} lang=\"js\" />",
      'image.mdx':
        "import { Image } from 'astro:assets';\nimport dot from './dot.png';\n\n# Image\n\n<Image src={dot} alt=\"Dot\" />",
      'dot.png': PNG,
    }),
    [],
  );
  expect(log).toMatch(/Astro renders 1 page\.[^]*with 0 problems/);
  expect(read(site, 'code/index.html')).toMatch(/href="\/new\/"[^]*<span style="--0:[^>]*>let ?</);
  expect(readTree(site).get(/src="\/([^"]*dot[^"]*)"/.exec(read(site, 'image/index.html'))[1])).toEqual(PNG);
});

test('a build is skipped only while the repository and the output are as they were', async () => {
  const [repo, cache, site] = [makeFolder({ ...PAGES, 'docs/a.md': '[b](../b.txt)' }), makeCache(), makeFolder()];
  const skips = async (...flags) => {
    const { log } = await runCli(['build', repo, '--output', site, ...flags], { cache });
    return [log.includes('Nothing has changed'), /with (\d+) problem/.exec(log)[1]];
  };
  // A file as young as this could still change unseen.
  await sleep(2100);
  expect([await skips(), await skips()]).toEqual([
    [false, '1'],
    [true, '1'],
  ]);
  const whole = texts(site);
  write(site, { 'index.html': 'x'.repeat(Buffer.byteLength(whole['index.html'])) });
  rmSync(path.join(site, 'a.md'));
  expect([await skips(), texts(site), await skips()]).toEqual([[false, '1'], whole, [true, '1']]);
  expect(await skips('--no-cache')).toEqual([false, '1']);
  write(repo, { 'b.txt': '' });
  expect(await skips()).toEqual([false, '0']);
  write(repo, { 'docs/index.md': '# Hone' });
  await skips();
  expect(read(site, 'index.html')).toContain('Hone');
});
