import path from 'node:path';
import { expect, test } from 'vitest';
import { Store } from '../../src/cache/store.ts';
import { drawIcons } from '../../src/site/icons.ts';
import { Toolchain } from '../../src/toolchains/toolchain.ts';
import { plan } from '../support/plan.ts';
import { makeCache, makeFolder, PROJECT } from '../support/repo.ts';

async function draw(source, store, cacheDir) {
  const { articles } = await plan({ 'mkdocs.yml': 'site_name: W', 'docs/index.md': source });
  const logged = [];
  const log = { info: (line) => logged.push(line) };
  const toolchain = new Toolchain({ log, distDir: path.join(PROJECT, 'dist'), cacheDir });
  const [{ html }] = await drawIcons({ store, toolchain }, articles);
  return { html, logged };
}

test('a site with no icon installs no set', async () => {
  expect((await draw('Text', new Store(), makeFolder())).logged).toEqual([]);
});

test('a warm build installs no set, even for a name that none has', async () => {
  const [source, store] = ['A :material-cog: :material-constructor:', new Store()];
  const { html } = await draw(source, store, makeCache());
  expect(html).toMatch(/<svg viewBox="0 0 24 24".*<\/span> :material-constructor:/);
  store.forgetUnused();
  expect(await draw(source, store, makeFolder())).toEqual({ html, logged: [] });
});
