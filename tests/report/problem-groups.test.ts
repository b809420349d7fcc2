import { expect, test } from 'vitest';
import { formatGroup, formatOthers, groupProblems, mostVariedFirst } from '../../src/report/problem-groups.ts';

const problem = (code, line, message, cause) => ({ code, file: 'a.md', line, message, cause });

test('problems of one cause are one group, which loses none of them', () => {
  const groups = groupProblems([
    problem('unsupported', 1, 'x 1', 'x'),
    problem('math', 2, 'same'),
    problem('unsupported', 3, 'x 2', 'x'),
    problem('math', 4, 'same'),
    problem('math', 5, 'other'),
  ]);
  expect(groups.flatMap((group) => [formatGroup(group), ...formatOthers(group)])).toEqual([
    'a.md:1 unsupported: x 1 (and 1 more of the same cause)',
    '  a.md:3 x 2',
    'a.md:2 math: same (and 1 more of the same cause)',
    '  a.md:4',
    'a.md:5 math: other',
  ]);
});

test('a rare kind of problem comes before the second cause of a common kind', () => {
  const links = Array.from({ length: 30 }, (_, line) => problem('broken-link', line, `link ${line % 15}`));
  const groups = mostVariedFirst(groupProblems([...links, problem('submodule', 99, 'empty')]));
  expect(groups.slice(0, 3).map(([{ message }]) => message)).toEqual(['link 0', 'empty', 'link 1']);
});
