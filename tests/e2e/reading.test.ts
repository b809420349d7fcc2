import { beforeAll, expect, test } from 'vitest';
import { clipboard, eventually, visit } from '../support/browser.ts';
import { makeFolder, svg } from '../support/repo.ts';
import { build } from '../support/run.ts';

const base = '/manual';
const LONG = 'Supercalifragilistic'.repeat(6);
const SUM = Array.from({ length: 30 }, (_, index) => `x_{${index}}`).join('+');
const WIDE = [
  `# ${LONG}`,
  `## ${LONG}`,
  `${LONG} https://example.com/${LONG} \`${LONG}\` <kbd>${LONG}</kbd>`,
  `A short $y^2$ and a long $\\sqrt{${SUM}}$ formula, then $\\frac{a+b+c+d+e+f+g+h}{i+j+k+l}$ in a line.`,
  `| ${LONG} | b |\n| - | - |\n| \`${LONG}\` | c |`,
  '<img src="wide.svg" alt="Wide" width="1200">',
  '<iframe src="wide.svg" title="Wide" width="1200"></iframe>',
  `<div>${LONG}</div><hr width="900"><dl><dt>${LONG}</dt><dd>${LONG}</dd></dl>`,
  `> [!NOTE]\n> ${LONG}`,
  `<details open><summary>${LONG}</summary>${LONG}</details>`,
];

let site;
beforeAll(async () => {
  const repo = makeFolder({
    'docs/index.md': '# Home\n\n```console\n$ oven on\nwarm\n$ oven off\n```\n\n```js del={1}\nold()\nnext()\n```\n',
    'docs/guide/installing.md': '# Installing <the> oven\n\nInstalling takes a minute.',
    'docs/guide/install-notes.md': '# Install notes',
    'docs/guide/installer.md': '---\nunlisted: true\n---\n# Installer',
    'docs/tabs.md':
      '# Tabs\n\n=== "Gas"\n\n    Light it.\n\n=== "Coal"\n\n    Shovel it.\n\n<details><summary>More</summary>Sweep it.</details>\n',
    'docs/wide.md': WIDE.join('\n\n'),
    'docs/wide.svg': svg('red', 1200),
  });
  ({ site } = await build(repo, ['--base', base]));
});

test('the copy button leaves out prompts, output and removed lines', async () => {
  const tab = await visit(site, '/', { base });
  const copied = [];
  for (const button of await tab.locator('.expressive-code .copy button').all()) {
    await button.click();
    copied.push(await clipboard(tab));
  }
  expect(copied).toEqual(['oven on\noven off', 'next()']);
});

test('print shows every tab under its label, and closed notes', async () => {
  const tab = await visit(site, '/tabs/', { base });
  const shown = () => tab.innerText('.sl-markdown-content');
  expect(await shown()).not.toMatch(/Shovel|Sweep/);
  await tab.emulateMedia({ media: 'print' });
  expect(await shown()).toMatch(/Light it.*Shovel it.*Sweep it/s);
  const labels = await tab
    .locator('.da-tabs > [role=tabpanel]')
    .evaluateAll((panels) => panels.map((panel) => getComputedStyle(panel, '::before').content));
  expect(labels).toEqual(['"Gas"', '"Coal"']);
});

test.each(['/wide/', '/tabs/', `/${LONG}/`])("nothing widens a phone's page: %s", async (url) => {
  const tab = await visit(site, url, { base, viewport: { width: 360, height: 800 }, allowMissing: true });
  await tab.waitForLoadState('networkidle');
  expect(await tab.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test('the 404 page offers listed pages near the URL, and a search for its words', async () => {
  const tab = await visit(site, '/old/Installing.html', { base, allowMissing: true });
  await eventually(() => tab.locator('.da-nearest a').count()).toBeGreaterThan(0);
  expect(await tab.getAttribute('.da-nearest a', 'href')).toBe('/manual/guide/installing/');
  expect(await tab.innerText('.da-nearest')).not.toMatch(/installer/i);
  await tab.getByRole('button', { name: 'Search for “installing”' }).click();
  await eventually(() => tab.locator('.da-search-title').allInnerTexts()).toContain('Installing <the> oven');
});

test('markup in a wrong URL is only words, and no other page loads the lists', async () => {
  const tab = await visit(site, '/', { base, allowMissing: true });
  expect(tab.requests.join()).not.toContain('_assets/pages');
  await tab.goto(`${base}/<b>bold$&`);
  expect(await tab.innerHTML('.da-nearest button')).toBe('Search for “b bold”');
});
