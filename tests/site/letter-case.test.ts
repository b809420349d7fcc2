import { expect, test } from 'vitest';
import { withoutCaseTwins } from '../../src/site/letter-case.ts';

test('on a disk that ignores case, a redirect does not replace its own page', () => {
  const site = new Map([
    ['Setup/index.html', 'page'],
    ['setup/index.html', 'redirect'],
    ['other.html', 'other'],
  ]);
  expect([...withoutCaseTwins(site).values()]).toEqual(['page', 'other']);
});
