import { expect, test } from 'vitest';
import { plan } from '../support/plan.ts';

const docusaurus = (options) => ({
  'docusaurus.config.js': `export default { presets: [['classic', { docs: ${options} }]] };`,
});
const vitepress = (options) => ({ 'docs/.vitepress/config.js': `export default ${options}` });
const docsify = (more) => ({ 'docs/index.html': `<script>window.$docsify = {};</script>${more}` });
const honkit = (plugins) => ({ 'book.json': JSON.stringify({ root: 'docs', plugins }), 'docs/SUMMARY.md': '' });

const formulas = (html) => [...html.matchAll(/data-source="(\w+)"/g)].map(([, source]) => source).join('');

test.each([
  ['no generator', {}, 'ab'],
  ['Docusaurus', docusaurus('{ id: undefined, x: Math.PI }'), ''],
  ['Docusaurus with a plugin', docusaurus(`{ remarkPlugins: [require('remark-math')] }`), 'ab'],
  ['a package with a plugin', { ...docusaurus('{}'), 'package.json': '{"dependencies":{"remark-math":"6"}}' }, 'ab'],
  ['VitePress', vitepress('{ markdown: { math: false } }'), ''],
  ['VitePress with maths', vitepress('{ markdown: { math: true } }'), 'ab'],
  ['Docsify', docsify(''), ''],
  ['Docsify with a plugin', docsify('<script src="docsify-katex.js"></script>'), 'ab'],
  ['HonKit', honkit([]), ''],
  ['HonKit with a plugin', honkit(['katex']), 'ab'],
  ['gitbook.com', { '.gitbook.yaml': 'root: docs' }, 'b'],
])('dollars are read as by %s', async (_, files, expected) => {
  const site = await plan({ ...files, 'docs/page.md': 'Take $a$ and $$b$$ here.' });
  expect(formulas(site.article('page').html)).toBe(expected);
  expect(site.messages).toEqual([]);
});

test("the README keeps github.com's maths", async () => {
  const site = await plan({ ...docusaurus('{}'), 'docs/page.md': '# Page', 'README.md': '# Kiln\n\nTake $a$.' });
  expect(formulas(site.article('').html)).toBe('a');
});

test('useBaseUrl starts at the root, and require at the page', async () => {
  const site = await plan({
    ...docusaurus('{}'),
    'static/img/a.svg': '<svg/>',
    'docs/guide/img/a.svg': '<svg id="own"/>',
    'docs/guide/page.mdx': [
      `import useBaseUrl from '@docusaurus/useBaseUrl';\nimport ThemedImage from '@theme/ThemedImage';`,
      `<img src={useBaseUrl('img/a.svg')} />`,
      `<img src={useBaseUrl('/img/a.svg')} />`,
      `<ThemedImage sources={{ light: useBaseUrl('img/a.svg') }} />`,
      `<img src={require('./img/a.svg').default} />`,
    ].join('\n\n'),
  });
  const urls = site.urls('guide/page').map((url) => url.replace(/#.*/, ''));
  expect(urls.map((url) => url === '/w/img/a.svg')).toEqual([true, true, true, false]);
  expect(site.messages).toEqual([]);
});
