import axe from 'axe-core';
import { beforeAll, expect, test } from 'vitest';
import { eventually, PHONE, search, visit } from '../support/browser.ts';
import { makeGitRepo } from '../support/repo.ts';
import { build } from '../support/run.ts';

let site;
beforeAll(async () => {
  const repo = makeGitRepo({
    'docs/index.md': '# Kiln\n\nAll about firing.',
    'docs/craft/firing.md': '# Firing\n\nSlowly.\n\n## Cooling down\n\nLeave the porcelain overnight.',
    'docs/craft/glazing.md': '# Glazing\n\nIt comes before firing.',
  });
  ({ site } = await build(repo, []));
});

const status = (tab) => eventually(() => tab.innerText('.da-search [role=status]'));

test('nothing loads until "/" opens the search, and the keys lead to a result', async () => {
  const tab = await visit(site, '/');
  await tab.waitForLoadState('networkidle');
  expect(tab.requests.filter((url) => /pagefind|dialog/.test(url))).toEqual([]);
  await tab.keyboard.press('/');
  await tab.keyboard.type('firing');
  await status(tab).toBe('Results: 3');
  await tab.keyboard.press('Escape');
  expect(await tab.locator('dialog[open]').count()).toBe(0);
  await tab.keyboard.press('Control+k');
  await tab.keyboard.type('cooling');
  await status(tab).toBe('Results: 1');
  expect(await tab.innerText('[role=option][aria-selected=true]')).toMatch(/^Craft\s+Firing › Cooling down/);
  await tab.keyboard.press('Enter');
  await tab.waitForURL('**/craft/firing/#cooling-down');
});

test('the arrow keys choose among the results', async () => {
  const tab = await visit(site, '/');
  const [first, second] = await search(tab, 'firing');
  expect(first).toBe('/craft/firing/');
  for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp']) await tab.keyboard.press(key);
  expect(await tab.getAttribute('[role=option][aria-selected=true]', 'href')).toBe(second);
});

test.each([[{}], [{ colorScheme: 'dark' }], [PHONE]])(
  'a link with a typo gets a suggestion, and axe finds nothing in %j',
  async (options) => {
    const tab = await visit(site, '/?q=porcleain', options);
    await status(tab).toBe('Results: 1');
    expect(await tab.innerText('[data-suggest]')).toBe('Did you mean “porcelain”?');
    expect(await tab.getAttribute('[role=option]', 'href')).toBe('/craft/firing/#cooling-down');
    await tab.evaluate(axe.source);
    const { violations } = await tab.evaluate(() => globalThis.axe.run('site-search', { preload: false }));
    expect(violations.map(({ id }) => id)).toEqual([]);
  },
);
