import { appendFileSync, cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hash } from '../../src/cache/hash.ts';
import { readTree } from '../../src/system/files.ts';
import { EDITABLE, EDITS, everyEdit } from '../support/edits.ts';
import { commit, makeCache, makeFolder, makeGitRepo, PROJECT, read } from '../support/repo.ts';
import { build, runAction } from '../support/run.ts';
import { testServices } from '../support/services.ts';

const digests = (site) => Object.fromEntries([...readTree(site)].map(([name, content]) => [name, hash(content)]));

test('through every kind of edit, a warm build gives the same files and warnings as a cold one', async () => {
  await fc.assert(
    fc.asyncProperty(everyEdit, async (edits) => {
      const site = { repo: makeFolder(EDITABLE), options: { site: 'https://acme.dev' } };
      const cache = makeCache();
      const run = async (...flags) => {
        const built = await build(
          site.repo,
          [...Object.entries(site.options).map(([name, value]) => `--${name}=${value}`), ...flags],
          { cache },
        );
        return { files: digests(built.site), warnings: built.log.match(/^\S+:\d+ .*/gm) };
      };
      await run();
      for (const [name, number] of edits) {
        EDITS[name](site, number);
        const [warm, cold] = await Promise.all([run(), run('--no-cache')]);
        expect(warm, name).toEqual(cold);
      }
    }),
    { seed: 6, numRuns: 1, endOnFailure: true },
  );
}, 600_000);

test('each new runner restores only what its change needs, and a new version of the action starts afresh', async () => {
  const [repo, temp, cache] = [makeGitRepo(EDITABLE), makeFolder(), []];
  const onNewRunner = async (options) => {
    rmSync(path.join(temp, 'docs-action'), { recursive: true, force: true });
    const run = await runAction(repo, { temp, services: await testServices({ cache }), ...options });
    return { ...run, restored: run.services.restored.map((key) => key.split('-')[2]).sort() };
  };
  const cold = await onNewRunner();
  expect(cold.log).toContain('Installing the site toolchain');
  expect(cache.map(({ key }) => key.split('-')[2]).sort()).toEqual(['content', 'search', 'site']);

  const unchanged = await onNewRunner();
  expect([unchanged.restored, unchanged.warnings, digests(unchanged.site), cache.length]).toEqual([
    ['content'],
    cold.warnings,
    digests(cold.site),
    3,
  ]);
  expect(unchanged.warnings).toHaveLength(1);

  commit(repo, { 'docs/faq.md': '# FAQ\n\nNew words, [use](guide/use.md) $x$' }, '2025-01-02');
  const edited = await onNewRunner();
  expect(edited.restored).toEqual(['content', 'search']);
  expect(read(edited.site, 'faq/index.html')).toContain('<meta name="description" content="New words, use x"');
  expect(read(edited.site, 'faq/index.html')).toContain('<time datetime="2025-01-02T00:00:00.000Z">Jan 2, 2025</time>');

  commit(repo, { 'docs/added.md': '# Added\n\n## Part\n\n```go\nvar a\n```' });
  const added = await onNewRunner();
  expect(added.restored).toEqual(['content', 'search']);
  expect(read(added.site, 'added/index.html')).toContain('data-language="go"');

  const action = makeFolder();
  cpSync(path.join(PROJECT, 'dist'), path.join(action, 'dist'), { recursive: true });
  appendFileSync(path.join(action, 'dist/worker/index.js'), '\n// A new version.');
  const upgraded = await onNewRunner({ action });
  expect([upgraded.restored, digests(upgraded.site)]).toEqual([['search', 'site'], digests(added.site)]);
  expect(upgraded.log).not.toContain('Installing');
});
