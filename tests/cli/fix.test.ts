import { readFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { fixLinks } from '../../src/cli/fix.ts';
import { docs, plan } from '../support/plan.ts';
import { git, makeFolder, makeGitRepo, move, PNG, prose, read } from '../support/repo.ts';
import { runCli } from '../support/run.ts';

const TARGETS = docs({
  'index.md': '# Home',
  'guide/set up.md': '# Set\n\n## Part',
  'guide/über.md': '# Ü',
  'b.md': '# B',
  'dot.png': PNG,
});

async function fixed(page, others = {}) {
  const repo = makeFolder({ ...TARGETS, ...others, 'docs/a.md': page });
  fixLinks(await plan(repo));
  return readFileSync(path.join(repo, 'docs/a.md'));
}

test.each([
  ['[B.md](B.md "B.md") `[x](B.md)` B.md', '[B.md](b.md "B.md") `[x](B.md)` B.md'],
  ['[x](./Guide/Set%20Up.md?a=B#part)', '[x](./guide/set%20up.md?a=B#part)'],
  ['[x](<Guide/Set Up.md>)', '[x](<guide/set up.md>)'],
  ['[x](/Docs/B) [y](B.html)', '[x](/docs/b) [y](b.html)'],
  ['[x](Guide/%C3%9Cber.md) [y](guide/Über.md)', '[x](guide/%C3%BCber.md) [y](guide/über.md)'],
  ['[two\nlines](B.md)\n\n```\n[x](B.md)\n```', '[two\nlines](b.md)\n\n```\n[x](B.md)\n```'],
  ['[x][B.md]\n\n[B.md]:   B.md', '[x][B.md]\n\n[B.md]:   b.md'],
  [
    '<img alt="Dot.png" src=Dot.png srcset="DOT.png 1x, Dot.PNG 2x">',
    '<img alt="Dot.png" src=dot.png srcset="dot.png 1x, dot.png 2x">',
  ],
  ['[![Dot](Dot.png)](B.md) [x](bb.md)', '[![Dot](dot.png)](b.md) [x](bb.md)'],
])('%j', async (before, after) => {
  expect(String(await fixed(before))).toBe(after);
});

test.each([
  ['a mark and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16', (text) => iconv.encode(text, 'utf16be', { addBOM: true })],
  ['Windows-1252', (text) => iconv.encode(text, 'win1252')],
  ['a stray byte', (text) => Buffer.concat([Buffer.from(text), Buffer.from([0xe9])])],
])('no other byte changes in a file saved with %s', async (_, save) => {
  const page = (link) => save(`# Café  \n\n*  Déjà vu à la crème\t\n\n[x](${link})\n\n\n`);
  expect(await fixed(page('Guide/über.md'))).toEqual(page('guide/über.md'));
});

test.skipIf(process.platform !== 'linux')('a link that fits two files is left', async () => {
  expect(String(await fixed('[x](ab.txt)', docs({ 'Ab.txt': '', 'aB.txt': '' })))).toBe('[x](ab.txt)');
});

test('check --fix follows what git shows was moved, lists it, and reports the rest', async () => {
  const repo = makeGitRepo(
    docs({
      'index.md': '# Home\n\n[a](./old.md#part) ![b](dot.png) [c](never.md)',
      'old.md': prose('Page', '## Part\n\n[home](index.md) ![b](dot.png)'),
      'dot.png': PNG,
    }),
  );
  move(repo, 'docs/old.md', 'docs/guide/new (1).md');
  git(repo, 'mv', 'docs/dot.png', 'docs/guide/point.png');
  const { code, stdout } = await runCli(['check', repo, '--fix']);
  expect([code, stdout.trim().split('\n').slice(2)]).toEqual([
    1,
    [
      'docs/guide/new (1).md:18 fixed: "index.md" is now "../index.md".',
      'docs/guide/new (1).md:18 fixed: "dot.png" is now "point.png".',
      'docs/index.md:3 fixed: "./old.md" is now "./guide/new%20%281%29.md".',
      'docs/index.md:3 fixed: "dot.png" is now "guide/point.png".',
      'docs/index.md:3 broken-link: "never.md" does not exist.',
      'Fixed 4 links.',
      'Found 1 problem in 2 pages.',
    ],
  ]);
  expect(read(repo, 'docs/index.md')).toBe(
    '# Home\n\n[a](./guide/new%20%281%29.md#part) ![b](guide/point.png) [c](never.md)',
  );
});
