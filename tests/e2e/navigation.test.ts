import { gunzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { readTree } from '../../src/system/files.ts';
import { PHONE, search, visit } from '../support/browser.ts';
import { docs } from '../support/plan.ts';
import { makeFolder, read, svg } from '../support/repo.ts';
import { build } from '../support/run.ts';

const DRAFT = '---\ndraft: true\nredirect_from: [/xyzzy-old/]\n---\n# Xyzzy\n\n[One](guide/one.md)\n';

/** Each holds the word "xyzzy", which no file of the site may. */
const WITHHELD = {
  'xyzzy.md': DRAFT,
  'guide/capital.md': '---\nDraft: true\n---\nXyzzy',
  'guide/unreadable.md': '---\ndraft: true\ntitle: [\n---\nXyzzy',
  'guide/unpublished.md': '---\npublished: false\n---\nXyzzy',
  'xyzzy-folder/index.md': DRAFT,
  'public/static.md': DRAFT,
  'cells.ipynb': JSON.stringify({ nbformat: 4, cells: [{ cell_type: 'markdown', source: DRAFT }] }),
  'twin.md': DRAFT,
  'twin.ipynb': '{ "cells": [], "metadata": { "title": "Xyzzy" } }',
  'internal/_section.json': '{ "devOnly": true, "label": "Xyzzy" }',
  'internal/page.md': 'Xyzzy',
  'internal/plan.svg': svg('xyzzy'),
  'excluded.txt': 'Xyzzy',
  '.notes.md': 'Xyzzy',
  'index.md': '# Home',
  // No test opens this page: its image is withheld, and a failed request fails a test.
  'links.md': [
    '# Links',
    '[a](/static.md) [b](cells.ipynb) [c](twin.md) [d](excluded.txt) ![e](internal/plan.svg) <!-- Xyzzy -->',
    '[//]: # (Xyzzy)',
    '[^unused]: Xyzzy',
    '<div>\n<!--\n\nXyzzy\n\n-->\n</div>',
  ].join('\n\n'),
};

describe('tabs', () => {
  let site;
  const TABS = '.da-sections a:visible';
  const shown = (tab) => tab.locator('.top-level a:visible').allInnerTexts();
  beforeAll(async () => {
    const pages = ['guide/one', 'guide/two', 'reference/flags', 'reference/keys'].map((name) => [`${name}.md`, 'Text']);
    const files = {
      ...WITHHELD,
      ...Object.fromEntries(pages),
      'zoology-of-the-southern-hemisphere/a.md': 'Text',
      'zoology-of-the-southern-hemisphere/b.md': '## Section',
      'zymurgy-and-other-very-long-names/a.md': 'Text',
      'zymurgy-and-other-very-long-names/b.md': '---\ntemplate: splash\n---\nText',
      'chat.link': 'https://chat.example',
      'quiet.md': '---\nhead: [{ tag: meta, attrs: { name: ROBOTS, content: noindex } }]\n---\n[Hush](guide/one.md)',
    };
    ({ site } = await build(makeFolder(docs(files)), [
      '--sidebar',
      'tabs',
      '--site',
      'https://acme.dev',
      '--exclude',
      'excluded.txt',
    ]));
  });

  test("are in the header, and the sidebar has the page's section", async () => {
    const tab = await visit(site, '/guide/two/');
    expect(await tab.locator('.da-sections [aria-current]:visible').allInnerTexts()).toEqual(['Guide']);
    expect(await shown(tab)).toEqual(['Overview', 'One', 'Two']);
    await tab.focus('.da-sections [aria-current]');
    await tab.keyboard.press('Tab');
    await tab.keyboard.press('Enter');
    await tab.waitForURL('**/reference/');
    expect(await shown(tab)).toEqual(['Overview', 'Flags', 'Keys']);
  });

  test('that do not fit are in a menu, which Escape closes', async () => {
    const tab = await visit(site, '/', { viewport: { width: 1600, height: 800 } });
    const all = await tab.locator(TABS).allInnerTexts();
    await tab.setViewportSize({ width: 820, height: 800 });
    expect(await tab.locator(TABS).allInnerTexts()).toEqual(all.slice(0, -1));
    await tab.press('.da-more summary', 'Enter');
    expect(await tab.locator(TABS).allInnerTexts()).toEqual(all);
    await tab.keyboard.press('Escape');
    expect(await tab.locator(TABS).allInnerTexts()).toEqual(all.slice(0, -1));
  });

  test('work in the mobile menu', async () => {
    const tab = await visit(site, '/', PHONE);
    expect(await tab.locator(`${TABS}, .top-level a:visible`).count()).toBe(0);
    await tab.getByRole('button', { name: 'Menu' }).click();
    expect(
      await tab.locator('a[data-external] span').evaluate((span) => getComputedStyle(span, '::after').maskImage),
    ).toContain('svg');
    await tab.click('.da-switch summary');
    await tab.click('.da-switch a:has-text("Reference")');
    await tab.waitForURL('**/reference/');
  });

  test('are links without JavaScript', async () => {
    const tab = await visit(site, '/', { javaScriptEnabled: false });
    await tab.click('.da-sections a:has-text("Guide")');
    await tab.waitForURL('**/guide/');
    expect(await shown(tab)).toEqual(['Overview', 'One', 'Two']);
  });

  test('leave the search box in one place, whatever columns a page has', async () => {
    const tab = await visit(site, '/', { viewport: { width: 1600, height: 800 } });
    const place = () => tab.locator('button[data-open-modal]').boundingBox();
    const first = await place();
    for (const url of ['/zoology-of-the-southern-hemisphere/b/', '/zymurgy-and-other-very-long-names/b/']) {
      await tab.goto(url);
      expect(await place()).toEqual(first);
    }
  });

  test('a nested page has breadcrumbs, on a row that "Copy page" and its Markdown share', async () => {
    const tab = await visit(site, '/guide/two/', PHONE);
    expect(await tab.getAttribute('.da-crumbs a', 'href')).toBe('/guide/');
    expect(await tab.getByRole('link', { name: 'View as Markdown' }).getAttribute('href')).toBe('/guide/two.md');
    const [crumbs, copy] = await Promise.all(['.da-crumbs', '.da-copy'].map((part) => tab.locator(part).boundingBox()));
    expect(copy.y + copy.height / 2).toBeCloseTo(crumbs.y + crumbs.height / 2, 0);
  });

  /** The files that match by name or content. Those of the search index are compressed. */
  const filesWith = (pattern) =>
    [...readTree(site)]
      .filter(([name, bytes]) => pattern.test(name + (/\.pf_\w+$/.test(name) ? gunzipSync(bytes) : bytes)))
      .map(([name]) => name)
      .sort();

  test('nothing that is withheld is in any file of the site', () => {
    expect(filesWith(/xyzzy/i)).toEqual([]);
    expect(filesWith(/Flags/)).toContainEqual(expect.stringContaining('.pf_fragment'));
  });

  test('an unlisted page has one robots tag, and only its own files name it', () => {
    expect(filesWith(/\/quiet\b|Hush/)).toEqual(['quiet.md', 'quiet/index.html']);
    expect(read(site, 'quiet/index.html').match(/<meta name="robots"[^>]*>/gi)).toEqual([
      '<meta name="robots" content="noindex"/>',
    ]);
  });
});

describe('languages with none at the root', () => {
  const FILES = docs({
    'en/index.md': '# Home',
    'en/a.md': '# Apple',
    'en/b.md': '# Pear',
    'fr/index.md': '# Accueil',
    'fr/a.md': '# Pomme\nFruit rouge',
    'legal.md': '',
    '404.md': '# Lost',
  });
  let site;
  beforeAll(async () => {
    ({ site } = await build(makeFolder({ ...FILES, 'docs/en/b.md': '# Pear\n\n## Skin' })));
  });

  test('leave the page for wrong URLs out of the picker', async () => {
    const tab = await visit(site, '/404.html');
    expect(await tab.textContent('h1')).toBe('Lost');
    expect(await tab.locator('starlight-lang-select, link[hreflang]').count()).toBe(0);
  });

  test('show "On this page" only where there are sections', async () => {
    const tocs = async (url) => (await visit(site, url)).locator('starlight-toc, mobile-starlight-toc').count();
    expect([await tocs('/en/a/'), await tocs('/en/b/')]).toEqual([0, 2]);
  });

  test('have a picker, a sidebar and a search each', async () => {
    const tab = await visit(site, '/');
    await tab.waitForURL('**/en/');
    await tab.click('nav.sidebar a:has-text("Apple")');
    await tab.waitForLoadState();
    await tab.selectOption('header starlight-lang-select select', { label: 'Français' });
    await tab.waitForURL('**/fr/a/');
    expect(await tab.locator('.top-level a').allInnerTexts()).toEqual(['Accueil', 'Pomme', 'Pear', 'Legal']);
    await tab.click('nav.sidebar a:has-text("Pear")');
    await tab.getByText('pas encore disponible').waitFor();
    await tab.click('button[data-open-modal]');
    await tab.fill('.da-search input', 'rouge');
    expect(await tab.getAttribute('.da-search [role=option]', 'href')).toBe('/fr/a/');
  });

  test('can have the README as their front door', async () => {
    const tab = await visit((await build(makeFolder({ ...FILES, 'README.md': '# Door\n\nWelcome' }))).site, '/');
    expect(await tab.textContent('h1')).toBe('Door');
    expect(await search(tab, 'welcome')).toEqual(['/']);
  });
});
