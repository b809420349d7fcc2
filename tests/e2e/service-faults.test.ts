import { mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { listFiles } from '../../src/system/files.ts';
import { makeFolder, write } from '../support/repo.ts';
import { runAction, warmRunnerTemp } from '../support/run.ts';
import { startServices, testServices } from '../support/services.ts';

let repo, temp, good;
const cache = [];

/** Runs in one job folder, which keeps every run but the first quick. */
const run = async (faults, options = {}) =>
  runAction(repo, { temp, services: await testServices({ faults }), ...options });

function expectWhole(result) {
  expect([result.code, result.errors, listFiles(result.site)]).toEqual([0, [], listFiles(good.site)]);
}

function expectNothing(result, reason) {
  expect([result.code, result.site, result.errors]).toEqual([1, undefined, [expect.stringMatching(reason)]]);
  expect(result.summary).toContain('not published');
  expect(result.log).not.toMatch(/\n\s+at /);
}

beforeAll(async () => {
  [repo, temp] = [makeFolder({ 'README.md': '# Home' }), warmRunnerTemp()];
  const services = await startServices({ cache });
  good = await runAction(repo, { temp, services }).finally(services.stop);
});

describe('the artifact service', () => {
  const drop = ({ request }) => Boolean(request.socket.destroy());
  const once = (fault) => (call) => call.attempt === 1 && fault(call);

  test('is asked again after a 5xx', async () => {
    expectWhole(await run({ CreateArtifact: once(({ reply }) => reply(503, { msg: 'busy' })) }));
  });

  test.each(['CreateArtifact', 'artifact', 'FinalizeArtifact'])(
    'is asked again after it drops the connection at %s',
    async (call) => {
      expectWhole(await run({ [call]: once(drop) }));
    },
  );

  test('that always drops the connection fails the run', async () => {
    expectNothing(await run({ FinalizeArtifact: drop }), /could not be uploaded/);
  });

  test('answers 409 to a second upload in one job, which another name avoids, and a re-run replaces', async () => {
    const services = await testServices();
    expectWhole(await run({}, { services }));
    const second = await run({}, { services });
    expect([second.code, second.errors]).toEqual([
      1,
      [expect.stringMatching(/already has an artifact named "github-pages".*"artifact_name"/)],
    ]);
    expectWhole(await run({}, { services, inputs: { artifact_name: 'other' } }));
    expectWhole(await run({}, { services, env: { GITHUB_RUN_ATTEMPT: '2' } }));
    expect(services.calls).toContain('DeleteArtifact');
  });
});

describe('the Pages API', () => {
  test.each([
    ['answers 403', ({ reply }) => reply(403, {}), 'Grant "pages: read"'],
    ['answers 404', ({ reply }) => reply(404, {}), 'Enable it in Settings > Pages'],
    ['gives no URL', ({ reply }) => reply(200, { html_url: null }), 'gave no URL'],
    ['gives no JSON', ({ reply }) => reply(200, Buffer.from('<html>')), 'could not be read'],
    ['hangs', () => true, 'did not answer'],
  ])('%s', async (_, pages, advice) => {
    const result = await run({ pages });
    expectWhole(result);
    expect([result.outputs.page_url, result.warnings]).toEqual([
      'https://acme.github.io/widget/',
      [expect.stringContaining(advice)],
    ]);
  });

  test("is missing for an owner's own site, which is at the root", async () => {
    const result = await run(
      { pages: ({ reply }) => reply(404, {}) },
      { env: { GITHUB_REPOSITORY: 'Acme/acme.github.io' } },
    );
    expect(result.outputs.page_url).toBe('https://acme.github.io/');
  });
});

describe('a cache that', () => {
  const forget = () => rmSync(path.join(temp, 'docs-action/content'), { recursive: true, force: true });

  test('is refused costs nothing else', async () => {
    forget();
    const refuse = ({ reply }) => reply(403, { code: 'permission_denied', msg: 'no' });
    const result = await run({ GetCacheEntryDownloadURL: refuse, CreateCacheEntry: refuse });
    expectWhole(result);
    expect(result.warnings).toEqual([]);
  });

  test('is truncated is replaced', async () => {
    forget();
    const entries = cache.map((entry) => ({ ...entry, data: entry.data.subarray(0, entry.data.length / 2) }));
    const result = await run({}, { services: await testServices({ cache: entries }) });
    expectWhole(result);
    expect([result.services.restored.length, entries.length]).toEqual([1, cache.length + 1]);
  });

  test('holds the wrong files for a toolchain is not used, and nor is one that was damaged on disk', async () => {
    // Only the small search toolchain is left to get.
    const own = makeFolder();
    const toolchains = path.join(own, 'docs-action/toolchains');
    const [shared, entries] = [path.join(temp, 'docs-action/toolchains'), []];
    mkdirSync(toolchains, { recursive: true });
    for (const name of readdirSync(shared).filter((item) => /^site-[\w-]+$/.test(item)))
      symlinkSync(path.join(shared, name), path.join(toolchains, name), 'junction');
    const again = async (words) => {
      write(repo, { 'README.md': `# Home\n\n${words}` });
      const result = await runAction(repo, { temp: own, services: await testServices({ cache: entries }) });
      expect([result.code, listFiles(result.site).includes('pagefind/pagefind.js')]).toEqual([0, true]);
      return result.log;
    };
    await again('One');
    const entry = entries.find(({ key }) => key.includes('-search-'));
    const folder = path.join(toolchains, entry.key.replace(/^docs-action-|-\w+$/g, ''));

    rmSync(path.join(folder, 'tree/node_modules/@pagefind'), { recursive: true });
    expect(await again('Two')).toContain('The search toolchain is damaged');

    rmSync(folder, { recursive: true });
    entry.data = entries.find(({ key }) => key.includes('-content-')).data;
    expect(await again('Three')).toMatch(/cached toolchain is damaged[^]*Installing the search toolchain/);
    write(repo, { 'README.md': '# Home' });
  });
});

test('on GitHub Enterprise Server, it says what to use instead, and that works', async () => {
  const env = { GITHUB_SERVER_URL: 'https://git.acme.example' };
  expectNothing(await run({}, { env }), /Enterprise Server.*"upload: false" and "output/);
  const result = await run({}, { env, inputs: { upload: 'false', output: makeFolder(), cache: 'false' } });
  expect([result.code, listFiles(result.outputs.site_dir)]).toEqual([0, expect.arrayContaining(['index.html'])]);
});

test('a release warns that Pages may already have its commit', async () => {
  const result = await run({}, { env: { GITHUB_EVENT_NAME: 'release', GITHUB_REF: 'refs/tags/v1.0.0' } });
  expect([result.code, result.warnings]).toEqual([0, [expect.stringContaining('already deployed')]]);
});
