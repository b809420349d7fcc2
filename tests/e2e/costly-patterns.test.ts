// Each of these uses up the bound, which is too slow for the quick tests.
import { expect, test } from 'vitest';
import { Repository } from '../../src/repository/repository.ts';
import { boundedSite } from '../../src/sources/bounded-site.ts';
import { docs, plan } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';

const backtrack = () => /^(a+)+$/.test(`${'a'.repeat(60)}b`);

test('a file that a pattern cannot be matched against is withheld, even where a page uses it', async () => {
  const slow = `${'a'.repeat(60)}b`;
  const site = await plan({
    'mkdocs.yml': "site_name: Kit\nplugins:\n  - exclude:\n      regex: ['^(?=a)(a+)+$', '^secret']\n",
    ...docs({ 'index.md': `# Home\n\n[Data](${slow}.txt)`, [`${slow}.txt`]: '', 'secret.md': '', 'z.md': '' }),
  });
  expect([Object.keys(site.ids).sort(), site.published]).toEqual([['docs/index.md', 'docs/z.md'], []]);
  expect(site.messages).toContainEqual(expect.stringMatching(/^mkdocs.yml:1 too-costly: Matching "docs\/a+b.txt"/));
});

test('the folder of a configuration that cannot be read in time is withheld', async () => {
  const config = 'let all = [1]; for (let i = 0; i < 19; i++) all = [...all, ...all]; while (true) all.at(0);';
  const inner = { 'old/.vitepress/config.js': config, 'old/b.md': '' };
  const site = await plan(docs({ 'index.md': '# Home', ...inner }), { docs: 'docs' });
  expect(Object.keys(site.ids)).toEqual(['docs/index.md']);
  expect(site.messages).toEqual([expect.stringContaining('docs/old/.vitepress/config.js:1 too-costly')]);
});

test('a site whose pages cannot be placed publishes none', () => {
  const repo = new Repository(makeFolder(docs({ 'a.md': '' })));
  const site = boundedSite(repo, {
    docs: 'docs',
    configFile: 'site.toml',
    get places() {
      return backtrack();
    },
  });
  expect([site.publishes('docs/a.md'), site.places, site.publishes('docs/a.md')]).toEqual([true, undefined, false]);
  expect(repo.problems).toMatchObject([{ code: 'too-costly', file: 'site.toml' }]);
});

test('a page that a rewrite cannot be matched against keeps its own URL', async () => {
  const name = `${'a'.repeat(60)}b`;
  const config = 'export default { rewrites: { "^(a+)+$": "x.md" } }';
  const site = await plan(docs({ '.vitepress/config.js': config, 'index.md': '# Home', [`${name}.md`]: '# A' }));
  expect(site.addresses[`docs/${name}.md`]).toBe(`${name}/`);
  expect(site.messages).toEqual([expect.stringContaining('config.js:1 too-costly')]);
});
