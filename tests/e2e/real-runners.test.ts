import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findProgram } from '../../scripts/find-program.mjs';
import { hashFolder } from '../../src/cache/hash.ts';
import { listFiles } from '../../src/system/files.ts';
import { AUTHORIZATION, serveRepository } from '../support/git-server.ts';
import { commit, git, makeFolder, makeGitRepo, PNG, read, standIn } from '../support/repo.ts';
import { build, runAction, runCli, warmRunnerTemp } from '../support/run.ts';

const isWindows = process.platform === 'win32';

test.skipIf(isWindows)("neither an old Node on PATH nor a project's npm settings spoil the install", async () => {
  const old = makeFolder({ 'package.json': '{ "allowScripts": { "node": true } }' });
  execSync('npm install --no-audit --no-fund node@22.11.0', { cwd: old, stdio: 'pipe' });
  const repo = makeFolder({ 'README.md': '# Home', '.npmrc': 'os=aix\n' });
  const run = await runAction(repo, {
    temp: makeFolder(),
    inputs: { cache: 'false' },
    env: {
      PATH: path.join(old, 'node_modules/node/bin') + path.delimiter + process.env.PATH,
      // What `npm run` exports in such a project.
      npm_config_local_prefix: repo,
      npm_config_userconfig: path.join(repo, '.npmrc'),
      npm_config_allow_scripts: 'esbuild',
      npm_config_os: 'aix',
    },
  });
  expect([run.errors, read(run.site, 'index.html')]).toEqual([[], expect.stringContaining('>Home</h1>')]);
  expect(run.log).not.toMatch(/damaged|Trying once more/);
});

describe('versions, from a server that demands the token', () => {
  const temp = warmRunnerTemp();
  let origin, server;
  beforeAll(async () => {
    origin = makeGitRepo({ 'README.md': 'No docs yet.' });
    commit(origin, { 'docs/index.md': '# Home\n\nZebra' });
    git(origin, 'tag', 'v1.0.0');
    if (findProgram('git-lfs')) git(origin, 'lfs', 'install', '--local');
    commit(origin, { '.gitattributes': '*.png filter=lfs -text', 'docs/dot.png': PNG });
    git(origin, 'tag', 'v2.0.0');
    git(origin, 'rm', '--quiet', 'docs/dot.png');
    commit(origin, { 'docs/index.md': '# Home\n\nKoala' });
    server = await serveRepository(origin);
  });
  afterAll(() => server.stop());

  async function publish(clone, inputs) {
    const [before, output] = [hashFolder(clone), makeFolder()];
    const run = await runAction(clone, {
      temp,
      env: { GITHUB_SERVER_URL: server.url },
      inputs: { upload: 'false', cache: 'false', output, ...inputs },
    });
    expect(hashFolder(clone)).toBe(before);
    return { ...run, output };
  }

  test('a clone with no old blobs gets them, and stays as it is', async () => {
    const { errors, output } = await publish(await server.clone('--filter=blob:none'), { versions: 'v1.0.0=old' });
    expect([errors, read(output, 'old/index.md')]).toEqual([[], expect.stringContaining('Zebra')]);
  });

  test.skipIf(!findProgram('git-lfs'))(
    'LFS files are fetched, also where the checkout has stored the token',
    async () => {
      const clone = await server.clone('--depth=1');
      git(clone, 'lfs', 'install', '--local');
      git(clone, 'config', `http.${server.url}/.extraheader`, `AUTHORIZATION: ${AUTHORIZATION}`);
      const { errors, output } = await publish(clone, { versions: 'v2.0.0=old' });
      expect([errors, readFileSync(path.join(output, 'old/dot.png'))]).toEqual([[], PNG]);
    },
  );

  test('a wrong token is named as the cause', async () => {
    const { errors } = await publish(await server.clone('--depth=1'), { versions: 'v1.0.0', token: 'wrong' });
    expect(errors).toEqual([expect.stringContaining('The token needs "contents: read"')]);
  });
});

test.skipIf(isWindows)("dates and versions come from another user's checkout with a git before 2.38", async () => {
  // Such a git has the check of ownership, and does not heed `-c safe.directory`. The machine's own settings may allow all.
  const oldGit = standIn(
    'git',
    `[ "$2" = 'safe.directory=*' ] && shift 2\nGIT_TEST_ASSUME_DIFFERENT_OWNER=1 GIT_CONFIG_NOSYSTEM=1 GIT_CONFIG_GLOBAL=/dev/null exec "${findProgram('git')}" "$@"`,
  );
  const repo = makeGitRepo({ 'docs/index.md': '# Home\n\nZebra' });
  git(repo, 'tag', 'v1.0.0');
  commit(repo, { 'docs/index.md': '# Home\n\nKoala' }, '2025-01-02');
  const { errors, site } = await runAction(repo, { env: oldGit.env, inputs: { versions: 'v*=old' } });
  expect(errors).toEqual([]);
  expect(read(site, 'index.html')).toContain('datetime="2025-01-02');
  expect(read(site, 'old/index.md')).toContain('Zebra');
});

test('what install has filled a folder with builds a site, with no npm, and is not written to', async () => {
  const sealed = makeFolder();
  expect((await runCli(['install'], { cache: sealed })).code).toBe(0);
  const before = listFiles(sealed);
  const repo = makeFolder({ 'README.md': '# Home\n\n```mermaid\ngraph TD; a-->b\n```' });
  const env = { DOCS_ACTION_TOOLCHAINS: sealed, PATH: makeFolder() };
  const { site } = await build(repo, [], { cache: makeFolder(), env });
  expect(listFiles(site)).toEqual(
    expect.arrayContaining(['pagefind/pagefind.js', '_vendor/mermaid/mermaid.esm.min.mjs']),
  );
  expect(listFiles(sealed)).toEqual(before);
});
