import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Store } from '../../src/cache/store.ts';
import { anyEdits, EDITABLE, EDITS } from '../support/edits.ts';
import { plan } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';

const saved = (store, version = 'v1') => Buffer.concat(store.save(version).map((part) => Buffer.from(part)));

test('a store keeps what the last build used, and nothing else', () => {
  const first = new Store();
  for (const key of ['used', 'unused']) first.set(key, new Map([[key, 1]]));
  const second = new Store(saved(first), 'v1');
  expect([second.get('used'), second.hasChanged]).toEqual([new Map([['used', 1]]), false]);
  expect(['used', 'unused'].map((key) => new Store(saved(second), 'v1').has(key))).toEqual([true, false]);
});

test('a store that is damaged, or from another version of the action, is empty', () => {
  const store = new Store();
  store.set('key', 'value');
  const [whole, flipped] = [saved(store), saved(store)];
  flipped[flipped.length - 4] ^= 1;
  const opened = [
    [whole, 'v1'],
    [whole, 'v2'],
    [flipped, 'v1'],
    [whole.subarray(0, -1), 'v1'],
    [Buffer.alloc(0), 'v1'],
  ];
  expect(opened.map(([bytes, version]) => new Store(bytes, version).has('key'))).toEqual([
    true,
    false,
    false,
    false,
    false,
  ]);
});

test('after any edits, a warm plan is the same as a cold one', async () => {
  const result = ({ articles, messages, published, navigation }) => ({
    messages,
    published,
    pages: articles.map(({ page, html }) => [page.id, page.parsed, html, navigation(page.id)]),
  });
  await fc.assert(
    fc.asyncProperty(anyEdits, async (edits) => {
      const site = { repo: makeFolder(EDITABLE), options: {} };
      let store = new Store();
      await plan(site.repo, site.options, store);
      for (const [name, number] of edits) {
        EDITS[name](site, number);
        store = new Store(saved(store), 'v1');
        expect(result(await plan(site.repo, site.options, store))).toEqual(result(await plan(site.repo, site.options)));
      }
    }),
    { seed: 6, numRuns: 25 },
  );
});
