import { beforeAll, expect, test } from 'vitest';
import { clipboard, eventually, PHONE, search, visit } from '../support/browser.ts';
import { makeFolder, read } from '../support/repo.ts';
import { build } from '../support/run.ts';

const PAGE = `# Home

---

## :material-cog: Icons :material-nonesuch:

:fontawesome-solid-play: :fontawesome-regular-bell: :fontawesome-brands-python: :octicons-tag-24: :simple-linux:

\`\`\`yaml
size: f(1) # (1)!
name: a
\`\`\`

1. In furlongs. See [the icons](#icons).

${['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map((kind) => `> [!${kind}]\n> Text`).join('\n\n')}
`;

let site;
beforeAll(async () => {
  ({ site } = await build(makeFolder({ 'mkdocs.yml': 'site_name: W', 'docs/index.md': PAGE })));
});

test('icons of each set are drawn and credited, and an unknown one stays text', async () => {
  const tab = await visit(site, '/');
  expect(await tab.locator('.da-icon > svg:visible').count()).toBe(6);
  expect(await tab.innerText('main h2')).toContain(':material-nonesuch:');
  expect(read(site, 'index.html')).toContain('creativecommons.org/licenses/by/4.0');
});

test('an annotation opens by keyboard within a phone’s width, and is searched and printed but not copied', async () => {
  const tab = await visit(site, '/', PHONE);
  const note = tab.locator('[data-note]');
  expect(await note.isVisible()).toBe(false);
  await tab.getByRole('button', { name: '(1)' }).press('Enter');
  const { x, width } = await note.boundingBox();
  expect([x >= 0, x + width <= PHONE.viewport.width]).toEqual([true, true]);
  await tab.keyboard.press('Tab');
  expect(await tab.innerText(':focus')).toBe('the icons');
  await tab.keyboard.press('Escape');
  expect(await note.isVisible()).toBe(false);
  await tab.click('.expressive-code .copy button');
  await eventually(() => clipboard(tab)).toBe('size: f(1)\nname: a');
  await tab.emulateMedia({ media: 'print' });
  expect(await note.isVisible()).toBe(true);
  await tab.emulateMedia({ media: 'screen' });
  expect(await search(tab, 'furlongs')).toEqual(['/']);
});

test('each alert has a colour of its own, and the title has one rule', async () => {
  const tab = await visit(site, '/');
  const colours = await tab.$$eval('.starlight-aside', (all) =>
    all.map((box) => getComputedStyle(box).backgroundColor),
  );
  expect(new Set(colours).size).toBe(5);
  expect(await tab.isVisible('.sl-markdown-content > hr')).toBe(false);
});
