import { expect, test } from 'vitest';
import { docs, plan } from '../support/plan.ts';

const PAGES = docs({ 'index.md': '# Home', 'a.md': '# A', 'b.md': '# B', 'c.md': '# C' });

async function openGroups(files, id = '') {
  const open = (entries) =>
    entries.flatMap(({ type, label, collapsed, entries: inner }) =>
      type === 'group' ? [...(collapsed ? [] : [label]), ...open(inner)] : [],
    );
  return open((await plan({ ...PAGES, ...files })).navigation(id).sidebar);
}

test.each([
  ['', []],
  ['navigation.sections', ['Top']],
  ['navigation.tabs, navigation.sections', ['Top', 'Middle']],
  ['navigation.expand', ['Top', 'Middle', 'Low']],
])('Material with the features [%s]', async (features, open) => {
  const nav = '[index.md, { Top: [a.md, { Middle: [b.md, { Low: [c.md] }] }] }]';
  const config = `site_name: A\ntheme: { name: material, features: [${features}] }\nnav: ${nav}`;
  expect((await openGroups({ 'mkdocs.yml': config })).filter((label) => label !== 'Home')).toEqual(open);
});

test.each([
  ['', ['Open']],
  ['sidebarCollapsed: false', ['Plain', 'Open']],
  ['sidebarCollapsible: false', ['Plain', 'Open', 'Shut']],
])('Docusaurus with { %s }', async (option, open) => {
  const category = (label, id, collapsed) => ({ type: 'category', label, items: [id], collapsed });
  const main = ['index', category('Plain', 'a'), category('Open', 'b', false), category('Shut', 'c', true)];
  const files = {
    'docusaurus.config.js': `module.exports = { title: 'A', presets: [['classic', { docs: { sidebarPath: './sidebars.js', ${option} } }]] };`,
    'sidebars.js': `module.exports = ${JSON.stringify({ main })};`,
  };
  expect(await openGroups(files)).toEqual(open);
});

test.each([
  ['', ['Part', 'A', 'B']],
  ['enable = true', ['Part']],
  ['enable = true\nlevel = 1', ['Part', 'A']],
])('mdBook with the fold "%s"', async (fold, open) => {
  const files = {
    'book.toml': `[book]\nsrc = "docs"\n[output.html.fold]\n${fold}`,
    'docs/SUMMARY.md': '# Summary\n\n[Home](index.md)\n\n# Part\n\n- [A](a.md)\n  - [B](b.md)\n    - [C](c.md)',
  };
  expect(await openGroups(files)).toEqual(open);
});

test("a home page's long title is not its entry, unless its author made it so", async () => {
  const title = 'Widget: the quickest way to make widgets';
  const entryOf = async (front) =>
    (await plan({ ...PAGES, 'docs/index.md': `---\n${front}\n---\n# ${title}` })).sidebar()[0];
  expect([await entryOf(''), await entryOf(`sidebar_label: "${title}"`)]).toEqual(['Overview', title]);
});
