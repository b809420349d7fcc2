import { beforeAll, expect, test } from 'vitest';
import { eventually, visit } from '../support/browser.ts';
import { makeFolder } from '../support/repo.ts';
import { build } from '../support/run.ts';

let site;
let log;
beforeAll(async () => {
  const labels = { 'search.label': '找一找', 'docsAction.copied': '好了' };
  const repo = makeFolder({
    'docs/index.md': '# 首页\n\n欢迎阅读这份说明。请先看[设置](setup.md)。\n',
    'docs/setup.md': '# 设置\n\n安装之后请检查网络连接是否正常。\n\n> [!WARNING]\n> 请先备份。\n',
    'labels.json': JSON.stringify({ labels }),
  });
  ({ site, log } = await build(repo, ['--config', 'labels.json']));
});

test('a Chinese site is detected, and its search finds a word inside a sentence', async () => {
  expect(log).toContain('language is zh-CN, as detected');
  const tab = await visit(site, '/');
  expect(await tab.getAttribute('html', 'lang')).toBe('zh-CN');
  await tab.click('button[data-open-modal]');
  await tab.fill('.da-search input', '网络');
  await eventually(() => tab.locator('.da-search-title').allInnerTexts()).toContain('设置');
});

test("its labels are in Chinese, and the user's replace ours and Starlight's", async () => {
  const tab = await visit(site, '/setup/');
  const texts = ['.starlight-aside__title', '.da-backlinks p', '.da-copy', 'button[data-open-modal] > span'];
  expect(await Promise.all(texts.map((selector) => tab.textContent(selector)))).toEqual([
    '警告',
    '链接到本页的页面',
    '复制页面',
    '找一找',
  ]);
  await tab.click('.da-copy');
  await eventually(() => tab.textContent('.da-copy')).toBe('好了');
});
