import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isolate } from '../../src/template/islands/isolate.ts';

test('exactly the parts that fail are turned off, each with its own error', async () => {
  const parts = ['a', 'b', 'c', 'd', 'e'];
  await fc.assert(
    fc.asyncProperty(fc.subarray(parts), async (failing) => {
      const { result, errors } = await isolate(parts, async (off) => {
        const first = failing.find((part) => !off.includes(part));
        if (first) throw first;
        return off.toSorted();
      });
      expect([...errors]).toEqual(failing.map((part) => [part, part]));
      expect(result).toEqual(failing.length < parts.length ? failing : undefined);
    }),
    { seed: 1 },
  );
});

test('a component that needs its children is not blamed for the one among them that fails', async () => {
  const { errors } = await isolate(['tabs', 'tab', 'chart'], async (off) => {
    if (!off.includes('chart')) throw 'no data';
    if (off.includes('tab') && !off.includes('tabs')) throw 'no tab';
  });
  expect([...errors]).toEqual([['chart', 'no data']]);
});
