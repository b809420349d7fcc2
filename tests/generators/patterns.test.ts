import { expect, test } from 'vitest';
import { fnmatch, readRegExps } from '../../src/generators/shared/patterns.ts';
import { Repository } from '../../src/repository/repository.ts';
import { makeFolder } from '../support/repo.ts';

test.each([
  ['*.tmp', 'a/b.tmp', true],
  ['a*b*1c', 'a/b/b1c', true],
  ['a*b*c', 'acb', false],
  ['[!a]?.md', 'b😀.md', true],
  ['[*]', 'a', false],
  ['a+(b)[', 'a+(b)[', true],
  ['[z-a]', 'b', false],
  [`${'*a'.repeat(30)}*b`, 'a'.repeat(200), false],
])('the glob %s on %s', (glob, path, matches) => {
  expect(fnmatch(glob).test(path)).toBe(matches);
});

function read(source) {
  const problems = [];
  const repo = new Repository(makeFolder({ 'site.yml': `skip:\n  - ${source}` }));
  return { pattern: readRegExps(repo, 'site.yml', source, problems)[0], problems };
}

test.each([
  ['^(.*/?)*\\.bak$', `${'folder/'.repeat(30)}page.md`, -1],
  ['(?i)[[:upper:]]+\\.MD\\z', '1/a.md', 2],
  ['\\Q[old]\\E', 'a[old]', 1],
  ['\\Aa\\Z', 'a', 0],
  ['(?i)(?!public/).*\\.MD\\Z', 'inner/a.md', 0],
  ['(?P<name>\\w+)/(?P=name)', 'a/a', 0],
])('the regular expression %s on %s', (source, path, index) => {
  const { pattern, problems } = read(source);
  expect([path.search(pattern), pattern.test(path), problems]).toEqual([index, index >= 0, []]);
});

test('a regular expression that cannot be read covers every file, and is reported', () => {
  const { pattern, problems } = read('(inner');
  expect(pattern.test('a.md')).toBe(true);
  expect(problems).toMatchObject([{ code: 'withheld', file: 'site.yml', line: 2 }]);
});
