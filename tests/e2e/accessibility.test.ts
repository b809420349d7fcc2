import axe from 'axe-core';
import { beforeAll, expect, test } from 'vitest';
import { PHONE, visit } from '../support/browser.ts';
import { commit, git, makeGitRepo } from '../support/repo.ts';
import { RICH_PAGES } from '../support/rich-pages.ts';
import { build } from '../support/run.ts';

const ALERTS = ['NOTE', 'TIP', 'IMPORTANT', 'WARNING', 'CAUTION'].map(
  (name) => `> [!${name}]\n> Text with \`code\` and a [link](index.md).`,
);

let site;
beforeAll(async () => {
  const repo = makeGitRepo({ 'docs/index.md': '# Old' });
  git(repo, 'tag', 'v1.0.0');
  commit(repo, {
    ...RICH_PAGES,
    'docs/github.md': [
      ...ALERTS,
      '```mermaid\ngraph LR\nA --> B\n```',
      'A note[^1]\n\n[^1]: Here\n\n[[toc]]\n\n## Part',
    ].join('\n\n'),
    'docs/group/a.md': '# A\n\nAbout A.',
    'docs/group/chat.link': 'https://chat.example',
  });
  ({ site } = await build(repo, ['--sidebar', 'tabs', '--graph', '--versions', 'v1.0.0']));
});

test.each([
  ['light', {}],
  ['dark', { colorScheme: 'dark' }],
  ['phone', PHONE],
])('axe finds nothing serious in the %s layout', async (layout, options) => {
  const tab = await visit(site, '/', options);
  const found = [];
  const audit = async () => {
    await tab.evaluate(axe.source);
    const { violations } = await tab.evaluate(() =>
      globalThis.axe.run({ preload: false, resultTypes: ['violations'] }),
    );
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    found.push(
      ...serious.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${new URL(tab.url()).pathname} ${id}: ${html.slice(0, 150)}`),
      ),
    );
  };
  const ready = {
    '/': '.da-graph svg',
    '/github/': '.da-mermaid svg',
    '/tabs/': '.da-tabs[data-ready]',
    '/variants/': '.da-variant[data-ready]',
    '/placeholders/': '.da-token',
  };
  for (const url of [
    '/',
    '/github/',
    '/plain/',
    '/tabs/',
    '/variants/',
    '/placeholders/',
    '/group/',
    '/v1.0.0/',
    '/zoom/',
  ]) {
    await tab.goto(url);
    await tab.waitForSelector(ready[url] ?? 'h1');
    await audit();
  }
  await tab.click('img[data-zoom]');
  await audit();
  if (layout === 'phone') {
    await tab.keyboard.press('Escape');
    await tab.getByRole('button', { name: 'Menu' }).click();
    await audit();
  }
  expect(found).toEqual([]);
});
