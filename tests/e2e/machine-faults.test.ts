import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { findProgram } from '../../scripts/find-program.mjs';
import { listFiles, readIfPresent } from '../../src/system/files.ts';
import { makeFolder, read, standIn } from '../support/repo.ts';
import { RUNTIME_TOKEN, runAction, startAction, TOKEN, warmRunnerTemp } from '../support/run.ts';
import { testServices } from '../support/services.ts';

const README = { 'README.md': '# Home' };
const isWindows = process.platform === 'win32';

function expectNothing(result, reason) {
  expect([result.code, result.site, result.errors]).toEqual([1, undefined, [expect.stringMatching(reason)]]);
  expect(result.log).not.toMatch(/(\n|%0A)\s+at .*:\d+/);
}

const withTheme = (code, options = {}) => [
  makeFolder({ ...README, 'theme.mjs': code }),
  { inputs: { theme: './theme.mjs' }, ...options },
];

const isRunning = (pid) =>
  !/^\s*(Z.*)?$/s.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout);

test('npm is missing', async () => {
  expectNothing(
    await runAction(makeFolder(README), { temp: makeFolder(), env: { PATH: makeFolder() } }),
    /npm is not on PATH.*actions\/setup-node/,
  );
});

test.skipIf(isWindows)(
  'npm fails once, while two builds run at once and share its work, and it never sees a secret',
  async () => {
    const npm = standIn(
      'npm',
      `env >> "$here/env"\nif mkdir "$here/failed" 2>/dev/null; then exit 1; fi\nexec "${findProgram('npm')}" "$@"`,
    );
    const options = {
      temp: makeFolder(),
      env: { ...npm.env, GITHUB_TOKEN: 'other-secret', npm_config_note: TOKEN },
      inputs: { title: 'input-value', cache: 'false' },
    };
    const runs = await Promise.all(
      ['One', 'Two'].map((words) => runAction(makeFolder({ 'README.md': words }), options)),
    );
    expect(runs.map(({ site }) => read(site, 'index.md').trim().split('\n').at(-1))).toEqual(['One', 'Two']);
    const log = runs.map((run) => run.log).join();
    expect([log.match(/Trying once more/g).length, log.match(/Installing the site/g).length]).toEqual([1, 1]);
    expect(read(npm.folder, 'env')).toContain('PATH=');
    for (const secret of [TOKEN, RUNTIME_TOKEN, 'other-secret', 'INPUT_'])
      expect(read(npm.folder, 'env')).not.toContain(secret);
  },
);

describe('the theme', () => {
  test('does not exist', async () => {
    expectNothing(
      await runAction(makeFolder(README), { inputs: { theme: 'starlight-theme-rapide@999' } }),
      /could not install starlight-theme-rapide@999.*does not exist/,
    );
  });

  test.each([
    ['throws', 'export default () => { throw new Error("No such colour") }', /theme\.mjs" failed: No such colour/],
    ['has no export to call', 'export const a = 1', /needs its export named/],
    ['crashes Astro', 'process.abort()', /Astro crashed/],
    ['ends Astro early, with no error', 'process.exit(0)', /Astro finished without rendering/],
  ])('%s', async (_, code, reason) => {
    expectNothing(await runAction(...withTheme(code)), reason);
  });

  test('runs Astro out of memory', async () => {
    const hoard = 'const kept = []; for (;;) kept.push(Array(1e6).fill(1.5))';
    expectNothing(
      await runAction(...withTheme(hoard, { env: { NODE_OPTIONS: '--max-old-space-size=400' } })),
      /out of memory/,
    );
  });
});

const canMount =
  process.platform === 'linux' && spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', '/tmp']).status === 0;

test.skipIf(!canMount).each(['1m', '40m'])('the disk is full after %s', async (size) => {
  const temp = makeFolder();
  const wrap = ['unshare', '-rm', 'sh', '-c', `mount -t tmpfs -o size=${size} none "$RUNNER_TEMP" && exec "$@"`, 'sh'];
  expectNothing(await runAction(makeFolder(README), { temp, wrap }), /The disk is full/);
});

describe.skipIf(isWindows)('a cancelled run', () => {
  const cancel = async (running, marker, signal) => {
    await expect.poll(() => existsSync(marker) && read(marker, '').includes('\n'), { timeout: 240_000 }).toBe(true);
    const pids = read(marker, '').match(/\d+/g);
    expect(pids.map(isRunning)).toEqual(pids.map(() => true));
    running.child.kill(signal);
    const result = await running.done;
    await expect.poll(() => pids.filter(isRunning), { timeout: 10_000 }).toEqual([]);
    expect([result.code > 128, result.site, result.services.cache]).toEqual([true, undefined, []]);
  };

  test('during Astro leaves no process or scratch folder', async () => {
    const [marker, temp] = [path.join(makeFolder(), 'pids'), warmRunnerTemp()];
    const theme = `import { spawn } from 'node:child_process'; import { writeFileSync } from 'node:fs';
      writeFileSync(${JSON.stringify(marker)}, process.pid + ' ' + spawn('sleep', ['300']).pid + '\\n'); await new Promise(() => {});`;
    const [repo, options] = withTheme(theme, { temp });
    await cancel(startAction(repo, await testServices(), options), marker, 'SIGINT');
    expect(readdirSync(path.join(temp, 'docs-action'))).toEqual(['toolchains']);
  });

  test('during an install leaves nothing that a later run trusts', async () => {
    const npm = standIn(
      'npm',
      'mkdir -p node_modules/astro\ncase "$PWD" in *site-*) echo $$ > "$here/pids";; esac\nexec sleep 300',
    );
    const [repo, temp] = [makeFolder(README), makeFolder()];
    await cancel(
      startAction(repo, await testServices(), { temp, env: npm.env }),
      path.join(npm.folder, 'pids'),
      'SIGTERM',
    );
    const later = await runAction(repo, { temp, inputs: { cache: 'false' } });
    expect([later.log.includes('Installing the site toolchain'), listFiles(later.site).includes('index.html')]).toEqual(
      [true, true],
    );
  });
});

test.skipIf(process.platform !== 'linux')(
  'no program that a run starts sees a secret: Astro, TeX, TypeDoc or any other',
  async () => {
    const repo = makeFolder({
      'README.md': '```tex compile\n\\count1=0 \\loop\\advance\\count1 1 \\ifnum\\count1<3000000 \\repeat A\n```',
      'a.ts': 'export const a = 1;',
    });
    const running = startAction(repo, await testServices(), { inputs: { api: 'a.ts', cache: 'false' } });
    const { pid } = running.child;
    const seen = new Map();
    const watch = setInterval(() => {
      for (const child of readIfPresent(`/proc/${pid}/task/${pid}/children`)?.match(/\d+/g) ?? []) {
        const [command, environment] = ['cmdline', 'environ'].map((name) => readIfPresent(`/proc/${child}/${name}`));
        // Until it has started its program, a child is a copy of the action.
        if (command && environment && !command.includes('dist/action')) seen.set(command, environment);
      }
    }, 10);
    await running.done.finally(() => clearInterval(watch));
    for (const program of ['run.ts', 'figure.tex', 'run.mjs']) expect([...seen.keys()].join()).toContain(program);
    for (const secret of [TOKEN, RUNTIME_TOKEN, 'INPUT_']) expect([...seen].join()).not.toContain(secret);
  },
);
