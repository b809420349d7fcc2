import { expect, test } from 'vitest';
import { Bound, TOO_COSTLY } from '../../src/system/bound.ts';

const backtrack = () => /^(a+)+$/.test(`${'a'.repeat(60)}b`);
const small = () => new Bound(undefined, 0.2);

test('a costly piece leaves the others their results', () => {
  expect(small().map([1, 2, 3], (item) => (item === 2 ? backtrack() : item))).toEqual([1, TOO_COSTLY, 3]);
});

test('a series of costly pieces ends', () => {
  expect(new Set(small().map(Array.from({ length: 5000 }), backtrack))).toEqual(new Set([TOO_COSTLY]));
});

test('a long series earns its time by the files that it reads', () => {
  let files = 0;
  const read = () => {
    for (const start = performance.now(); performance.now() - start < 2;);
    return ++files;
  };
  expect(new Bound(() => files, 0.1).map(Array.from({ length: 400 }), read)).not.toContain(TOO_COSTLY);
});

test('time in which the work does not have the processor is not counted', () => {
  const wait = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500);
  expect(small().run(wait)).toBe('timed-out');
});

test('an error of the work is not taken for its cost', () => {
  expect(() => small().run(() => JSON.parse('{'))).toThrow(SyntaxError);
});
