import { expect, test } from 'vitest';
import { filesForModels } from '../../src/site/for-models.ts';
import { docs, page, plan, urlsIn } from '../support/plan.ts';

const FILES = docs({
  'index.md':
    '# Home\n\nStart.\n\n[a](g/a.md#x) [again](g/a.md) [self](#home) [out](https://out.example/) [gone](gone.md)',
  'g/a.md': '---\ntags: [one, two]\n---\n## X\n\n[b](b.md)',
  'g/b.md': '# B',
  'hidden.md': '---\nnav_exclude: true\n---\n<!-- private -->\n',
});

test('the graph has pages, outside links and dead ends', async () => {
  const { graph, article } = await plan(FILES);
  expect(graph.get('/w/').links).toEqual(['/w/g/a/', 'gone.md', 'https://out.example/']);
  expect(graph.get('/w/g/a/')).toEqual({
    title: 'A',
    exists: true,
    external: false,
    links: ['/w/g/b/'],
    backlinks: ['/w/'],
    tags: ['one', 'two'],
  });
  expect([graph.get('gone.md'), graph.get('https://out.example/')]).toMatchObject([
    { exists: false },
    { external: true },
  ]);
  expect([urlsIn(article('g/b').appendix), article('hidden').appendix]).toEqual([['/w/g/a/'], '']);
});

test('models get an index, every page, and links that work anywhere', async () => {
  const files = Object.fromEntries(filesForModels(await plan(FILES)));
  const root = 'https://acme.github.io/w';
  expect(files['llms.txt']).toBe(
    `# widget\n\n## Docs\n\n- [Home](${root}/index.md): Start.\n\n## G\n\n- [A](${root}/g/a.md)\n- [B](${root}/g/b.md)\n\n## Optional\n\n- [Hidden](${root}/hidden.md)\n`,
  );
  expect(files['g/a.md']).toBe(`# A\n\n## X\n\n[b](${root}/g/b/)\n`);
  expect(files['llms-full.txt'].match(/^# .*/gm)).toEqual(['# widget', '# Home', '# A', '# B', '# Hidden']);
  expect(files['llms-full.txt']).not.toContain('private');
});

test('the Markdown of a page is plain, whatever it was written for', async () => {
  const { markdown } = await page('!!! tip\n    $a_b$ [[Home]]\n\n=== "A"\n    {{#include a.txt}}', {
    'docs/a.txt': 'In',
  });
  expect(markdown).toBe('> **Tip**\n>\n> $a_b$ [Home](https://acme.github.io/w/)\n\n**A**\n\nIn\n');
});
