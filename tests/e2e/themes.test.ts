import { expect, test } from 'vitest';
import { eventually, visit } from '../support/browser.ts';
import { makeFolder } from '../support/repo.ts';
import { build } from '../support/run.ts';

const FILES = { 'docs/index.md': '# Home\n\n```js\nlet a;\n```', 'docs/guide/a.md': '# A', 'docs/guide/b.md': '# B' };

async function openWith(...flags) {
  const tab = await visit((await build(makeFolder(FILES), flags)).site, '/', { colorScheme: 'dark' });
  expect(await tab.locator('nav.sidebar a[href="/guide/b/"]').count()).toBe(1);
  expect(await tab.locator('.expressive-code').count()).toBe(1);
  return tab;
}

test('Rapide, with a name for its default export, has a working theme switch', async () => {
  const tab = await openWith('--theme', 'starlight-theme-rapide@0.5.2', '--theme-plugin', 'starlightThemeRapide');
  await tab.click('header starlight-rapide-theme-select button');
  await eventually(() => tab.getAttribute('html', 'data-theme')).toBe('light');
});

test('Catppuccin takes its options', async () => {
  const tab = await openWith(
    '--theme',
    '@catppuccin/starlight@1.1.1',
    '--theme-options',
    '{"dark":{"flavor":"frappe"}}',
  );
  expect(await tab.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(48, 52, 70)');
});

test('Ion has its export inferred, and its sidebar used', async () => {
  const tab = await openWith('--theme', 'starlight-ion-theme@2.4.1', '--sidebar', 'tabs');
  expect(await tab.locator('.da-sections').count()).toBe(0);
  expect(await tab.locator('nav.sidebar a.flex-link').count()).toBeGreaterThan(2);
});
