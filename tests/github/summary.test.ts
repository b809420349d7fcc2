import { expect, test } from 'vitest';
import { renderSummary } from '../../src/github/summary.ts';

test("the summary stays under GitHub's limit, and says what it left out", () => {
  const problems = Array.from({ length: 20_000 }, (_, line) => ({
    code: 'broken-link',
    file: 'docs/指南.md',
    line,
    message: `${line} ${'x'.repeat(100)}`,
  }));
  const summary = renderSummary({ timings: [], problems });
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary).toMatch(/The log has \d+ more/);
});

test('names stay text in the summary', () => {
  const summary = renderSummary({
    timings: [],
    problems: [{ code: 'broken-link', file: '<img src=x>\n\n# a.md', line: 1, message: '</table>' }],
  });
  expect(summary).toContain(
    '<tr><td>&lt;img src=x&gt; # a.md:1</td><td>broken-link</td><td>&lt;/table&gt;</td><td>1</td></tr>',
  );
});

test('problems of one cause are one row, with a count', () => {
  const problems = [1, 2, 3, 4].map((line) => ({ code: 'math', file: 'a.md', line, message: 'Bad.' }));
  expect(renderSummary({ timings: [], problems })).toContain(
    '<td>a.md:1, a.md:2, a.md:3, …</td><td>math</td><td>Bad.</td><td>4</td>',
  );
});
