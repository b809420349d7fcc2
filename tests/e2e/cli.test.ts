import { execSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';
import { eventually, newTab } from '../support/browser.ts';
import { commit, git, makeCache, makeFolder, makeGitRepo, PROJECT, read, write } from '../support/repo.ts';
import { runCli, start, startCli } from '../support/run.ts';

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

test('dev reloads when a page is edited, added or removed', async () => {
  const repo = makeFolder({ 'README.md': '# Home\n\nFirst', 'docs/a.md': '# Alpha' });
  const dev = startCli(['dev', repo, '--port', '0', '--base', 'x']);
  onTestFinished(() => (dev.child.kill(), dev.done));
  await expect.poll(() => dev.stdout, { timeout: 240_000 }).toContain('Serving');
  const tab = await newTab();
  await tab.goto(/http:\/\/127\.0\.0\.1\S+/.exec(dev.stdout)[0]);
  const shown = () => tab.innerText('body').catch(() => 'Beta reloading');

  write(repo, { 'README.md': '# Home\n\nSecond' });
  await eventually(shown).toContain('Second');
  write(repo, { 'docs/new/b.md': '# Beta page' });
  await eventually(shown).toContain('Beta page');
  rmSync(path.join(repo, 'docs/new'), { recursive: true });
  await eventually(shown).not.toContain('Beta');
});
