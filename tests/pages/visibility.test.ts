import { describe, expect, test } from 'vitest';
import { LIMITS } from '../../src/report/limits.ts';
import { describeProject } from '../../src/render/describe.ts';
import { filesForModels } from '../../src/site/for-models.ts';
import { searchDocuments } from '../../src/site/search-documents.ts';
import { docs, page, plan } from '../support/plan.ts';

const robots = (content) => `{ tag: meta, attrs: { name: robots, content: '${content}' } }`;
const NOINDEX = `---\nhead: [${robots('noindex')}]\n---\n`;
const DRAFT = '---\ndraft: true\n---\n';

const notebook = (source) =>
  JSON.stringify({ nbformat: 4, metadata: {}, cells: [{ cell_type: 'markdown', metadata: {}, source }] });

const headOf = (site, id) =>
  describeProject(site, [], { days: new Map(), cards: new Map() }, new Map()).entries.get(id).data.head;

describe('an unlisted page', () => {
  const FILES = docs({
    'index.md': '# Home\n\n[A door](guide/quiet.md)',
    'guide/one.md': '# One',
    'guide/two.md': '# Two',
    'guide/quiet.md': `${NOINDEX}# Quiet\n\n[One](one.md)`,
  });

  test('can be linked to, and is in no list of ours', async () => {
    const site = await plan(FILES);
    const files = new Map(filesForModels(site));
    expect([site.messages, site.urls('')]).toEqual([[], ['/w/guide/quiet/']]);
    expect(site.sidebar()).toEqual(['Home', { Guide: ['Overview', 'One', 'Two'] }]);
    expect(site.urls('guide')).toEqual(['/w/guide/one/', '/w/guide/two/']);
    expect([...searchDocuments(site.articles).keys()].join()).not.toContain('quiet');
    expect(JSON.stringify([...site.graph])).not.toContain('quiet');
    expect(site.article('guide/one').appendix).toBe('');
    expect(files.get('llms.txt') + files.get('llms-full.txt')).not.toContain('Quiet');
    expect(files.get('guide/quiet.md')).toContain('# Quiet');
  });

  test("stays in its author's sidebar, but not in the lists made from that", async () => {
    const config = JSON.stringify({ sidebar: [{ label: 'All', items: ['guide/one', 'guide/quiet'] }] });
    const site = await plan({ ...FILES, 'docs/index.md': '# Home', 'site.json': config }, { config: 'site.json' });
    expect(site.sidebar()).toEqual([{ All: ['One', 'Quiet'] }]);
    expect(site.urls('')).toEqual(['/w/guide/one/']);
  });

  test('is unlisted where it stands in for a translation', async () => {
    const site = await plan(docs({ 'en/index.md': '# Home', 'fr/index.md': '# Accueil', 'en/quiet.md': NOINDEX }));
    expect(site.article('fr/quiet').page.hints.visibility).toBe('unlisted');
    expect([...searchDocuments(site.articles).keys()].sort()).toEqual(['en/index.html', 'fr/index.html']);
  });

  test.each([
    [[robots('noindex')], 'noindex'],
    [[robots('NOINDEX, nofollow')], 'noindex, nofollow'],
    [[robots('index,noarchive'), robots('none')], 'noindex, noarchive, none'],
  ])('has one robots tag, from %j', async (tags, content) => {
    const { site } = await page(`---\nhead: [${tags.join(', ')}]\n---\nText`);
    expect(headOf(site, 'page')).toEqual([{ tag: 'meta', attrs: { name: 'robots', content } }]);
  });
});

test.each([
  ['pagefind: false', 'unsearched'],
  ['pagefind: true', 'listed'],
  [`head: [${robots('nofollow')}]`, 'listed'],
  [`pagefind: false\nhead: [${robots('noindex')}]`, 'unlisted'],
])('a page with %j is %s', async (keys, visibility) => {
  expect((await page(`---\n${keys}\n---\nText`)).page.hints.visibility).toBe(visibility);
});

test('a site that is noindex as a whole keeps its navigation, but for a page that hides itself', async () => {
  const head = "[{ tag: 'meta', attrs: { name: 'robots', content: 'noindex' } }]";
  const site = await plan({
    'astro.config.mjs': `import starlight from '@astrojs/starlight';
      export default { integrations: [starlight({ title: 'W', head: ${head} })] };`,
    'src/content/docs/index.md': '# Home',
    'src/content/docs/guide/one.md': '# One',
    'src/content/docs/guide/two.md': '# Two',
    'src/content/docs/guide/quiet.md': NOINDEX,
  });
  expect(new Set(site.map.pages.map(({ hints }) => hints.visibility))).toEqual(new Set(['unlisted']));
  expect(JSON.stringify(site.sidebar()).match(/One|Two|Quiet/g)).toEqual(['One', 'Two']);
  expect(site.urls('guide')).toEqual(['/w/guide/one/', '/w/guide/two/']);
});

test('an unsearched page is in every list but search', async () => {
  const { site } = await page('---\npagefind: false\n---\n# Plain');
  expect([...searchDocuments(site.articles).keys()]).toEqual(['index.html']);
  expect([site.sidebar(), headOf(site, 'page')]).toEqual([['Home', 'Plain'], undefined]);
  expect(new Map(filesForModels(site)).get('llms.txt')).toContain('[Plain]');
});

describe('a draft', () => {
  test.each(['Draft: true', 'DRAFT: yes', 'devonly: true', 'draft: false\nDraft: true'])(
    'is marked by %j',
    async (keys) => {
      expect((await page(`---\n${keys}\n---\nText`)).site.ids).toEqual({ 'docs/index.md': '' });
    },
  );

  test('is not offered as a notebook, nor is its twin', async () => {
    const files = docs({
      'index.md': '[a](a.ipynb) [b](b.ipynb)',
      'a.ipynb': notebook(`${DRAFT}# A`),
      'b.md': `${DRAFT}# B`,
      'b.ipynb': notebook('# B'),
      'c.md': '# C',
      'c.ipynb': notebook('# C'),
    });
    expect((await plan(files)).published).toEqual(['c.ipynb']);
    expect((await plan(files, { drafts: 'true' })).published).toEqual(['a.ipynb', 'b.ipynb', 'c.ipynb']);
  });

  test('is not offered as a notebook that is too large to be a page', async () => {
    const large = (front) => notebook(`${front}${'a'.repeat(LIMITS.pageBytes)}`);
    const site = await plan(
      docs({
        'index.md': '[a](a.ipynb) [b](b.ipynb)',
        'a.ipynb': large(DRAFT),
        'b.ipynb': large('---\ndraft: false\n---\n'),
      }),
    );
    expect(site.published).toEqual(['b.ipynb']);
    expect(site.messages).toContainEqual(expect.stringMatching(/^docs\/a\.ipynb:1 withheld: .* may be a draft/));
  });

  test('is not copied from a folder of static files', async () => {
    const site = await plan(docs({ 'index.md': '[Plan](/plan.md) ![](/plan.md)', 'public/plan.md': DRAFT }));
    expect(site.published).toEqual([]);
  });

  test('that is the README gives the sidebar no names', async () => {
    const readme = `${DRAFT}# Plans\n\n- [Moon base](docs/b.md)\n- [Mars base](docs/a.md)`;
    const site = await plan({ 'README.md': readme, ...docs({ 'index.md': '# Home', 'a.md': 'x', 'b.md': 'x' }) });
    expect(site.sidebar()).toEqual(['Home', 'A', 'B']);
  });

  test('is what `drafts` makes of a page that its generator only previews', async () => {
    const files = { 'mkdocs.yml': 'site_name: W\ndraft_docs: soon.md', ...docs({ 'index.md': 'x', 'soon.md': 'x' }) };
    const site = await plan(files, { drafts: 'true' });
    expect(['', 'soon'].map((id) => site.article(id).page.hints.draft)).toEqual([false, true]);
  });
});

describe('notes in the source', () => {
  test.each([
    [
      'a definition',
      '[//]: # (secret)\n\n[old]: https://example.com/secret\n\n[shown]\n\n[shown]: https://example.com',
    ],
    ['a footnote', 'a[^1]\n\n[^1]: b[^2]\n[^2]: shown\n[^3]: secret[^4]\n[^4]: [secret](https://example.com/secret)'],
    ['a comment', 'shown <!-- secret -->\n\n<?php secret ?>\n\n<!secret>'],
    ['a comment with no end', 'shown\n\n<!-- secret\n\nsecret'],
    [
      'a comment with blank lines',
      '<div>\n<!-- secret\n\n## secret\n\n```\nsecret --> secret\n```\n\nsecret --> shown\n</div>',
    ],
    ['a script', 'shown\n\n<script>secret()</script>'],
    ['a cell beyond the table', '| a |\n| - |\n| shown | secret |'],
  ])('%s is in neither the page, its Markdown copy nor the graph', async (_, source) => {
    const { html, markdown, site } = await page(source);
    expect(html + markdown + JSON.stringify([...site.graph])).not.toContain('secret');
    for (const output of [html, markdown]) expect(output).toContain('shown');
  });
});
