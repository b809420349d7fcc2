import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Watcher } from '../../src/cli/watcher.ts';
import { observe, stillHold } from '../../src/repository/observations.ts';
import { Repository } from '../../src/repository/repository.ts';
import { makeFolder } from '../support/repo.ts';

const LAUNCH = new Date('2031-05-04');
let repo;

beforeEach(() => {
  vi.useFakeTimers({ now: new Date('2031-01-01'), toFake: ['Date', 'setInterval', 'clearInterval'] });
  repo = new Repository(makeFolder());
  for (const date of [new Date('2030-01-01'), new Date('2032-01-01'), LAUNCH]) repo.hasArrived(date);
});
afterEach(() => vi.useRealTimers());

test('what a build saw holds until the first date that lay ahead of it', () => {
  const observations = observe(repo);
  vi.setSystemTime(LAUNCH.getTime() - 1);
  expect(stillHold(repo.root, observations)).toBe(true);
  vi.setSystemTime(LAUNCH);
  expect(stillHold(repo.root, observations)).toBe(false);
});

test('a preview wakes when that date arrives, though the machine slept', async () => {
  const watcher = new Watcher(makeFolder());
  watcher.follow(repo, Date.now());
  vi.advanceTimersToNextTimer();
  expect(vi.getTimerCount()).toBe(1);
  vi.setSystemTime(LAUNCH);
  vi.advanceTimersToNextTimer();
  expect([await watcher.next(), vi.getTimerCount()]).toEqual([['a date that has arrived'], 0]);
});
