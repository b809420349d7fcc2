import { expect, test } from 'vitest';
import { Mistakes } from '../../src/options/mistakes.ts';
import { selectVersions } from '../../src/pipeline/versions/select.ts';

const NAMES = 'v0.1.0 v0.2.0 v0.9.0 v0.10.0 v1 v1.0.0 v1.0.2 v1.0.10 v1.1.0 v2.0.0 v2.1.0-rc.1 v2.1.0-beta release/3.x';
const REFS = NAMES.split(' ').map((name) => ({ name, full: `refs/tags/${name}`, id: name, isRemote: false }));

function select(...entries) {
  const mistakes = new Mistakes();
  const versions = selectVersions(entries, REFS, mistakes);
  mistakes.throwIfAny();
  return versions.map(({ ref, folder }) => `${ref.name}>${folder}`);
}

test('a glob takes the newest patch of its five newest minor versions', () => {
  expect(select('v*')).toEqual(['v2.0.0', 'v1.1.0', 'v1.0.10', 'v0.10.0', 'v0.9.0'].map((name) => `${name}>${name}`));
});

test('labels name folders, and make a glob one version', () => {
  expect(select('release/3.x', 'v1.0.2 = Old One', 'v1.*=v1', 'v2.0.0=../up')).toEqual([
    'release/3.x>release-3.x',
    'v1.0.2>old-one',
    'v1.1.0>v1',
    'v2.0.0>-up',
  ]);
});

test('an unknown ref, or two at one URL, is a mistake', () => {
  expect(() => select('v1.1.1')).toThrow(
    'versions: "v1.1.1" is not a tag or branch of the repository. Did you mean "v1.1.0"?',
  );
  expect(() => select('v1.0.0=a', 'v1.1.0=A')).toThrow('would be published at /a/');
});
