import { expect, test } from 'vitest';
import { Repository } from '../../src/repository/repository.ts';
import { boundedSite } from '../../src/sources/bounded-site.ts';
import { Bound, TOO_COSTLY } from '../../src/system/bound.ts';
import { docs, plan } from '../support/plan.ts';
import { makeFolder } from '../support/repo.ts';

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

test('a file that a pattern cannot be matched against is withheld, even where a page uses it', async () => {
  const slow = `${'a'.repeat(60)}b`;
  const site = await plan({
    'mkdocs.yml': "site_name: Kit\nplugins:\n  - exclude:\n      regex: ['^(?=a)(a+)+$', '^secret']\n",
    ...docs({ 'index.md': `# Home\n\n[Data](${slow}.txt)`, [`${slow}.txt`]: '', 'secret.md': '', 'z.md': '' }),
  });
  expect([Object.keys(site.ids).sort(), site.published]).toEqual([['docs/index.md', 'docs/z.md'], []]);
  expect(site.messages).toContainEqual(expect.stringMatching(/^mkdocs.yml:1 too-costly: Matching "docs\/a+b.txt"/));
});

test('a site whose pages cannot be placed publishes none', () => {
  const repo = new Repository(makeFolder(docs({ 'a.md': '' })));
  const site = boundedSite(repo, {
    docs: 'docs',
    configFile: 'site.toml',
    get places() {
      return backtrack();
    },
  });
  expect([site.publishes('docs/a.md'), site.places, site.publishes('docs/a.md')]).toEqual([true, undefined, false]);
  expect(repo.problems).toMatchObject([{ code: 'too-costly', file: 'site.toml' }]);
});
