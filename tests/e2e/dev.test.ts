import { once } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually, newTab, search } from '../support/browser.ts';
import { makeFolder, svg, write } from '../support/repo.ts';
import { startCli } from '../support/run.ts';

let repo, dev, url;
beforeAll(async () => {
  repo = makeFolder({ 'README.md': '# Home\n\nFirst', 'docs/a.md': '# Alpha\n\n[old](old.md)', 'c.json': '{}' });
  dev = startCli(['dev', repo, '--port', '0', '--base', 'x', '--config', 'c.json']);
  await Promise.race([once(dev.child.stdout, 'data'), dev.done.then(({ log }) => Promise.reject(new Error(log)))]);
  [url] = /http:\/\/127\.0\.0\.1\S+/.exec(dev.stdout);
});
afterAll(() => (dev.child.kill(), dev.done));

/** In one step. A plain write first empties the file, and on a busy machine that is built and logged too. */
function save(file, text) {
  write(repo, { [`${file}.tmp`]: text });
  renameSync(path.join(repo, `${file}.tmp`), path.join(repo, file));
}

async function open(page = '') {
  const tab = await newTab();
  await tab.goto(url + page);
  const before = dev.log.length;
  const shown = (selector) => () => tab.innerText(selector, { timeout: 2000 }).catch(() => 'Beta, reloading');
  return { tab, shown, logged: () => dev.log.slice(before).trim().split('\n') };
}

test('a page that is edited, added or removed is shown, and then found by search', async () => {
  const { tab, shown } = await open();
  write(repo, { 'README.md': '# Home\n\n## Second\n\n```js\nlet quokka;\n```' });
  await eventually(shown('starlight-toc')).toContain('Second');
  expect(await tab.innerText('.expressive-code')).toContain('let quokka;');
  write(repo, { 'docs/new/b.md': '# Beta page' });
  await eventually(shown('nav.sidebar')).toContain('Beta page');
  expect(await (await fetch(`${url}a/`)).text()).toContain('Beta page');
  await eventually(async () => (await tab.reload(), search(tab, 'beta'))).toEqual(['/x/new/b/']);
  rmSync(path.join(repo, 'docs/new'), { recursive: true });
  await eventually(shown('nav.sidebar')).not.toContain('Beta');
});

test("a page's own problems can be dismissed, and the terminal has only those that changed", async () => {
  const { tab, shown, logged } = await open('a/');
  await eventually(shown('[role=alert]')).toMatch(/1 problem on this page.*docs\/a\.md:3 broken-link/s);
  await tab.getByRole('button', { name: 'Dismiss' }).click();
  save('docs/a.md', '# Alpha\n\nMore\n\n[old](old.md)');
  await eventually(shown('main')).toContain('More');
  expect(await tab.isVisible('[role=alert]')).toBe(false);
  save('docs/a.md', '# Alpha\n\nText\n\n[x](#%3Cb%3E)');
  await eventually(shown('[role=alert]')).toContain('"#<b>" is not an anchor');
  await eventually(() => logged().filter((line) => !line.startsWith('Rebuilt'))).toEqual([
    expect.stringMatching(/^docs\/a\.md:5 broken-anchor/),
    expect.stringMatching(/^fixed: docs\/a\.md:5 broken-link/),
  ]);
  const lines = logged();
  expect(lines[lines.findIndex((line) => line.includes('broken-anchor')) - 1]).toMatch(
    /^Rebuilt in [\d.]+ s for docs\/a\.md, with 1 problem\.$/,
  );
  expect(await (await open()).tab.isVisible('[role=alert]')).toBe(false);
});

test('a failed build shows its error over the last good site', async () => {
  const { tab, shown } = await open();
  write(repo, { 'c.json': '{ "titel": "x" }' });
  await eventually(shown('[role=alert]')).toMatch(/The build failed.*unknown option "titel"/s);
  expect(await tab.innerText('h1')).toBe('Home');
  write(repo, { 'c.json': '{ "title": "Mended" }' });
  await eventually(shown('.site-title')).toBe('Mended');
  expect(await tab.isVisible('[role=alert]')).toBe(false);
});

test('a new logo outside the docs is seen, and the page says that it is rebuilding', async () => {
  const { tab } = await open();
  const rebuilding = tab.getByText('Rebuilding…').waitFor();
  write(repo, { 'logo.svg': svg('red') });
  await rebuilding;
  await eventually(() =>
    tab
      .locator('.site-title img')
      .count()
      .catch(() => 0),
  ).toBe(1);
});
