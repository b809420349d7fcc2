import { expect, test } from 'vitest';
import { renderSummary } from '../../src/github/summary.ts';
import { formatEach, formatGroup, formatOthers, groupProblems, mostTelling } from '../../src/report/problem-groups.ts';
import { docs, plan } from '../support/plan.ts';

const problem = (code, line, message, cause?) => ({ code, file: 'a.md', line, message, cause });

const linesOf = (problems) => groupProblems(problems).flatMap((group) => [formatGroup(group), ...formatOthers(group)]);

/** The place of each cause, with those of what follows from it. */
const outlineOf = (problems) =>
  groupProblems(problems).map((group) =>
    [group.problems, group.consequences.flat()].map((list) => list.map(({ file, line }) => `${file}:${line}`).join()),
  );

test('problems of one cause are one group, which loses none of them', () => {
  expect(
    linesOf([
      problem('unsupported', 1, 'x 1', 'x'),
      problem('math', 2, 'same'),
      problem('unsupported', 3, 'x 2', 'x'),
      problem('math', 4, 'same'),
      problem('math', 5, 'other'),
    ]),
  ).toEqual([
    'a.md:1 unsupported: x 1 (and 1 more of the same cause)',
    '  a.md:3 x 2',
    'a.md:2 math: same (and 1 more of the same cause)',
    '  a.md:4',
    'a.md:5 math: other',
  ]);
});

test('what costs readers most comes first, by its kind and its number', () => {
  const groups = groupProblems([
    problem('letter-case', 1, 'case'),
    { ...problem('unsupported', 2, 'marker'), loss: 'detail' },
    problem('broken-link', 3, 'rare link'),
    problem('include', 4, 'include'),
    ...Array.from({ length: 9 }, (_, line) => problem('broken-link', 10 + line, 'common link')),
    problem('submodule', 99, 'submodule'),
  ]);
  expect(groups.map(({ problems }) => problems[0].message).join()).toBe(
    'submodule,common link,include,rare link,marker,case',
  );
});

test('a rare kind of problem is singled out before the second cause of a common kind', () => {
  const links = Array.from({ length: 30 }, (_, line) => problem('broken-link', line, `link ${line}`));
  const groups = groupProblems([...links, problem('math', 99, 'formula')]);
  expect([...mostTelling(groups, 3)].map(({ problems }) => problems[0].message)).toEqual([
    'link 0',
    'formula',
    'link 1',
  ]);
  expect(mostTelling(groups, -1).size).toBe(0);
});

test('broken anchors into a page that lacks content stand below its problem, wherever problems are shown', async () => {
  const { problems } = await plan({
    'mkdocs.yml': 'site_name: W',
    ...docs({
      'index.md': '# Home\n\n[a](cli.md#run)\n[b](cli.md#stop)\n[c](cli.md#run)',
      'cli.md': '# CLI\n\n--8<-- "docs/_part.md"',
      '_part.md': '--8<-- "made.md"',
    }),
  });
  expect(linesOf(problems)).toEqual([
    expect.stringMatching(/^docs\/_part.md:1 include: .* \(3 other problems may follow from it\)$/),
    '    docs/index.md:3 broken-anchor: "#run" is not an anchor of docs/cli.md. (also at docs/index.md:5)',
    '    docs/index.md:4 broken-anchor: "#stop" is not an anchor of docs/cli.md.',
  ]);
  expect(renderSummary({ timings: [], problems }).match(/<tr><td>[^<]*/g)).toEqual([
    '<tr><td>docs/_part.md:1',
    '<tr><td>↳ docs/index.md:3, docs/index.md:5, docs/index.md:4',
  ]);
  const links = problems.filter(({ code }) => code === 'broken-anchor');
  expect(links[0].follows).toEqual({ file: 'docs/_part.md', line: 1, code: 'include' });
  expect(groupProblems(links)).toHaveLength(2);
  expect(formatEach(links)[0]).toMatch(/It may follow from docs\/_part.md:1\.$/);
});

test('a misspelt anchor, or one of a page that lacks no content, stands alone', async () => {
  const { problems } = await plan({
    'mkdocs.yml': 'site_name: W',
    ...docs({
      'index.md': '# Home\n\n[a](a.md#instal)\n[b](b.md#gone)',
      'a.md': '# A\n\n## Install\n\n--8<-- "made.md"',
      'b.md': '# B\n\nText {: .big}',
    }),
  });
  expect(problems).toHaveLength(4);
  expect(problems.filter(({ follows }) => follows)).toEqual([]);
});

test('links to the pages that code makes stand below that code', async () => {
  const { problems } = await plan({
    'hugo.toml': 'title = "W"',
    'content/_index.md': '# Home\n\n[a](/books/one/)\n[b](/songs/one/)',
    'content/books/_content.gotmpl': '',
  });
  expect(outlineOf(problems)).toEqual([
    ['content/books/_content.gotmpl:1', 'content/_index.md:3'],
    ['content/_index.md:4', ''],
  ]);
});

test('missing packages are one cause, and what uses them follows from it', async () => {
  const { problems } = await plan(
    docs({
      'index.mdx': "import { size } from 'left/pad';\n\n# Home\n\nIt is {size}.",
      'other.mdx': "import Chart from 'right';\n\n# Other\n\n<Chart />",
    }),
  );
  expect(outlineOf(problems)).toEqual([['docs/index.mdx:1,docs/other.mdx:1', 'docs/index.mdx:5']]);
});
