import { expect, test } from 'vitest';
import { cutShort, wrap } from '../../src/render/cards/wrap.ts';

const fits = (line) => line.length <= 8;

test.each([
  ['Set up a proxy, fast', ['Set up a', 'proxy,', 'fast']],
  ['abcdefghij k', ['abcdefgh', 'ij k']],
  ['安装配置快速开始。下一步', ['安装配置快速', '开始。下一步']],
])('%s breaks between words, and never before punctuation', (text, lines) => expect(wrap(text, fits)).toEqual(lines));

test('what is cut off is marked', () => {
  expect([cutShort(['one', 'abcdefgh', 'more'], 2, fits), cutShort(['one'], 2, fits)]).toEqual([
    ['one', 'abcdefg…'],
    ['one'],
  ]);
});
