import { expect, test } from 'vitest';
import { baseCommitOf } from '../../src/github/runner.ts';
import { compare } from '../../src/pipeline/changes/compare.ts';
import { outlineOf } from '../../src/pipeline/changes/outline.ts';
import { docs, plan } from '../support/plan.ts';
import { commit, git, makeGitRepo } from '../support/repo.ts';

async function changes(before, after, { late = [], renamed = [] } = {}) {
  const [old, now] = [await plan(docs({ 'index.md': '', ...before })), await plan(docs({ 'index.md': '', ...after }))];
  const base = { name: 'main', outline: outlineOf(old, old.problems), renamed: new Map(renamed) };
  return compare(base, outlineOf(now, [...now.problems, ...late]), '/w');
}

test('a dead link is new only on a page that did not have it', async () => {
  const late = ['docs/a.md', 'docs/b.md'].map((file) => ({
    code: 'dead-link',
    file,
    line: 1,
    message: 'Gone.',
    cause: 'https://a.example/',
  }));
  const link = '<https://a.example/>';
  const { newProblems } = await changes(
    { 'a.md': link, 'b.md': '' },
    { 'a.md': `${link} Edited`, 'b.md': link },
    { late },
  );
  expect(newProblems).toEqual([late[1]]);
});

test('MDX that fails to render is new only if it changed', async () => {
  const late = ['docs/a.mdx', 'docs/b.mdx'].map((file) => ({ code: 'mdx', file, line: 1, message: 'Fails.' }));
  const mdx = (name) => `import { Card } from '@astrojs/starlight/components';\n\n<Card title="A">{${name}()}</Card>`;
  const { newProblems } = await changes(
    { 'a.mdx': mdx('f'), 'b.mdx': mdx('f') },
    { 'a.mdx': mdx('f'), 'b.mdx': mdx('g') },
    { late },
  );
  expect(newProblems).toEqual([late[1]]);
});

test('what only a component shows is new only if the component or its line changed', async () => {
  const files = (b) => ({
    'A.jsx': 'export default () => <a href="gone" />;',
    'a.mdx': "import A from './A';\n\n<A />",
    'b.mdx': `import A from './A';\n\n<A /> ${b}`,
    'c.md': `[Made](a.mdx#made) ${b && '[Other](a.mdx#other)'}`,
  });
  const late = [
    { code: 'broken-link', file: 'docs/a.mdx', line: 3, message: 'Gone.' },
    { code: 'broken-anchor', file: 'docs/c.md', line: 1, message: 'No.', cause: 'docs/a.mdx#made' },
    { code: 'component', file: 'docs/b.mdx', line: 3, message: 'Fails.' },
    { code: 'broken-anchor', file: 'docs/c.md', line: 1, message: 'Nor.', cause: 'docs/a.mdx#other' },
  ];
  expect((await changes(files(''), files('Edited'), { late })).newProblems).toEqual(late.slice(2));
});

test('a broken anchor stays old when the page that it leads to is renamed', async () => {
  const found = await changes(
    { 'a.md': '[x](b.md#no)', 'b.md': '' },
    { 'a.md': '[x](c.md#no)', 'c.md': '' },
    { renamed: [['docs/b.md', 'docs/c.md']] },
  );
  expect(found.newProblems).toEqual([]);
});

test('a new slug moves a page with no redirect from the old one, and a new title or footnote loses no anchor', async () => {
  const found = await changes(
    { 'a.md': '---\nslug: one\n---\n# A', 'b.md': '# Before\n\nText[^1]\n\n[^1]: Note' },
    { 'a.md': '---\nslug: two\n---\n# A', 'b.md': '# After' },
  );
  expect(found).toMatchObject({
    moved: [{ from: '/w/one/', url: '/w/two/', redirects: false }],
    brokenUrls: ['/w/one/'],
    brokenAnchors: [],
  });
});

test('each kind of run has its base', async () => {
  const workspace = makeGitRepo({});
  const parent = git(workspace, 'rev-parse', 'HEAD');
  commit(workspace);
  const baseOf = (event, strict = 'new') => baseCommitOf({ event, workspace }, { strict });
  expect([
    await baseOf({ pull_request: { base: { sha: 'b1' }, head: { sha: 'h1' } } }, 'false'),
    await baseOf({ merge_group: { base_sha: 'b2' } }, 'false'),
    await baseOf({ before: 'b3' }),
    await baseOf({ before: 'b3' }, 'true'),
    await baseOf({ before: '0000' }),
    await baseOf({}),
  ]).toEqual(['b1', 'b2', 'b3', undefined, parent, parent]);
});
