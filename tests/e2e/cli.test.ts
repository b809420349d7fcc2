import { execSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { commit, git, makeCache, makeFolder, makeGitRepo, PROJECT, read, write } from '../support/repo.ts';
import { runCli, start } from '../support/run.ts';

const npm = (command, cwd) => execSync(`npm ${command}`, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

describe('installed outside the checkout', () => {
  const install = (...specs) => {
    const folder = makeFolder({ 'package.json': '{}' });
    npm(`install ${specs.join(' ')}`, folder);
    return folder;
  };
  const buildWith = async (node, folder) => {
    const repo = makeGitRepo({ 'README.md': 'Only a README.' }, 'trunk');
    git(repo, 'remote', 'add', 'origin', 'git@github.com:acme/gadget.git');
    const bin = path.join(
      folder,
      'node_modules/docs-action',
      JSON.parse(read(PROJECT, 'package.json')).bin['docs-action'],
    );
    const run = await start(node, [bin, 'build', repo, '--output', 'out'], {
      cwd: folder,
      env: { DOCS_ACTION_CACHE: makeCache() },
    }).done;
    expect(run.code, run.log).toBe(0);
    expect(read(folder, 'out/index.html')).toMatch(
      /<title>gadget \| gadget[^]*href="\/_astro\/[^]*acme\/gadget\/edit\/trunk\/README\.md/,
    );
    return run;
  };

  test('from a tarball, on Node 20, it fetches Node 24 and says so', async () => {
    const packed = makeFolder();
    const folder = install(path.join(packed, npm(`pack --silent --pack-destination ${packed}`, PROJECT)), 'node@20');
    const node = path.join(folder, 'node_modules/node/bin', process.platform === 'win32' ? 'node.exe' : 'node');
    expect((await buildWith(node, folder)).log).toMatch(/Node 20\.\S+ is too old for Astro\. Using Node 24/);
  });

  test('from a git URL', async () => {
    const source = makeGitRepo({});
    for (const name of ['package.json', '.gitignore', 'dist'])
      cpSync(path.join(PROJECT, name), path.join(source, name), { recursive: true });
    commit(source);
    const folder = install(`git+${pathToFileURL(source)}`);
    expect(npm('exec -- docs-action --version', folder)).toMatch(/^\d+\.\d+\.\d+$/);
    await buildWith(process.execPath, folder);
  });
});

test('build lists every mistake by its flag', async () => {
  const run = await runCli(['build', makeFolder({ 'docs/a.md': '' }), '--custom-css', 'x.css']);
  expect([run.code, ...run.log.match(/^error: \S+/gm)]).toEqual([1, 'error: --output:', 'error: --custom-css:']);
});

test('init writes the workflow for the default branch, once', async () => {
  const repo = makeFolder();
  git(repo, 'clone', '--quiet', makeGitRepo({ 'a.md': '' }, 'develop'), '.');
  git(repo, 'switch', '--quiet', '--create', 'topic');
  expect((await runCli(['init', '--title', 'A: b'], { cwd: repo })).stdout).toContain('Settings > Pages');
  const { on, jobs } = parse(read(repo, '.github/workflows/docs.yml'));
  expect(on.push.branches).toEqual(['develop']);
  expect(jobs.build.steps[1]).toEqual({ uses: 'org/docs-action@v1', with: { title: 'A: b' } });
  expect([jobs.build.permissions, jobs.deploy.permissions]).toEqual([
    { contents: 'read', pages: 'read' },
    { pages: 'write', 'id-token': 'write' },
  ]);

  write(repo, { '.github/workflows/docs.yml': 'mine' });
  expect(await runCli(['init', repo])).toMatchObject({ code: 1, log: expect.stringContaining('already exists') });
  expect(read(repo, '.github/workflows/docs.yml')).toBe('mine');
});

test('init refuses a bad flag, and writes nothing', async () => {
  const repo = makeGitRepo({ 'a.txt': '' });
  const run = await runCli(['init', repo, '--sidebar', 'flat', '--logo', 'no.svg']);
  expect([run.code, ...run.log.match(/^error: \S+/gm)]).toEqual([1, 'error: --sidebar:', 'error: --logo:']);
  expect(existsSync(path.join(repo, '.github'))).toBe(false);
});

test.each(['build', 'check', 'dev', 'init', 'serve'])('%s has help of its own', async (command) => {
  const { stdout } = await runCli([command, '--help']);
  expect(stdout).toMatch(new RegExp(`^Usage: docs-action ${command} [^]*Example:\\n  docs-action ${command} `));
  expect([stdout.includes('  --port'), stdout.includes('  --format')]).toEqual([
    command === 'dev' || command === 'serve',
    command === 'check',
  ]);
});

test('check prints JSON', async () => {
  const { stdout } = await runCli(['check', makeFolder({ 'README.md': '\n[a](b.md)' }), '--format', 'json']);
  expect(JSON.parse(stdout)).toMatchObject({
    pages: 1,
    problems: [{ code: 'broken-link', file: 'README.md', line: 2 }],
  });
});
