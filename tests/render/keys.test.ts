import { expect, test } from 'vitest';
import { Store } from '../../src/cache/store.ts';
import { describeProject } from '../../src/render/describe.ts';
import { keysFor } from '../../src/render/keys.ts';
import { docs, plan } from '../support/plan.ts';

async function keyOfA(files) {
  const site = await plan(
    docs({
      'index.md': '# Home',
      'guide/a.md': '# A',
      'guide/b.md': '# B',
      'more/b.md': '# M',
      'more/c.md': '# N',
      ...files,
    }),
  );
  const project = describeProject(site, site.articles, { days: new Map(), cards: new Map() }, new Set());
  return keysFor(project, 'toolchain', new Store()).frame('guide/a');
}

test("a frame's key follows its sidebar, and not the text of other pages", async () => {
  const key = await keyOfA({});
  expect(await keyOfA({ 'guide/b.md': '# B\n\nMore.' })).toBe(key);
  for (const change of [
    { 'more/b.md': '# Renamed' },
    { 'more/d.md': '# D' },
    { 'more/_section.json': '{ "collapsed": true }' },
  ])
    expect(await keyOfA(change)).not.toBe(key);
});
