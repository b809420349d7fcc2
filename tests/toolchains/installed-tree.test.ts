import { expect, test } from 'vitest';
import { missingNatives, missingPeers } from '../../src/toolchains/installed-tree.ts';
import { makeFolder } from '../support/repo.ts';

const below = (packages) => Object.entries(packages).map(([name, entry]) => [`node_modules/${name}`, entry]);
const tree = (packages, installed = []) =>
  makeFolder({
    'package-lock.json': JSON.stringify({ packages: Object.fromEntries(below(packages)) }),
    ...Object.fromEntries(installed.map((name) => [`node_modules/${name}/package.json`, '{}'])),
  });

test('the peers that added packages require are missing, and no others', () => {
  const folder = tree({
    astro: { peerDependencies: { ours: '*' } },
    theme: {
      peerDependencies: { astro: '^1', may: '*', remote: 'https://example.com/a.tgz' },
      peerDependenciesMeta: { may: { optional: true } },
    },
    'theme/node_modules/deep': { peerDependencies: { typescript: '^5 || ^6', near: '*' } },
    'theme/node_modules/near': {},
  });
  expect(missingPeers(folder, { 'node_modules/astro': {} })).toEqual(['remote@latest', 'typescript@^5 || ^6']);
});

test("only this platform's native packages can be missing", () => {
  const natives = {
    'b-linux-x64-gnu': { os: ['linux'], cpu: ['x64'] },
    'b-linux-x64-musl': { os: ['linux'], cpu: ['x64'] },
    'b-darwin-arm64': { os: ['darwin'], cpu: ['arm64'] },
  };
  const packages = { b: { optionalDependencies: natives }, ...natives };
  const linux = { os: 'linux', cpu: 'x64', libc: 'glibc' };
  expect(missingNatives(tree(packages, ['b']), linux)).toEqual(['b-linux-x64-gnu']);
  expect(missingNatives(tree(packages, ['b']), { os: 'darwin', cpu: 'arm64' })).toEqual(['b-darwin-arm64']);
  expect(missingNatives(tree(packages, ['b', 'b-linux-x64-gnu']), linux)).toEqual([]);
});
