// Runs the bundle as a user would, to see that all that was released still works. Additions do not fail it.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { listFiles } from '../../src/system/files.ts';
import { git, makeFolder, makeGitRepo, PROJECT, read } from '../support/repo.ts';
import { build, runAction, runCli, startCli } from '../support/run.ts';
import { SITES } from './released-sites.ts';
import {
  BUILD_PROBLEMS,
  CHOICES,
  COMMANDS,
  CONFIGS,
  FLAGS,
  INPUTS,
  OPTION_FILES,
  OUTPUT_FOLDER,
  OUTPUTS,
  PROBLEM_FILES,
  PROBLEMS,
  SWITCHES,
} from './released.ts';

const ORIGIN = 'https://acme.github.io';
const BASE = '/widget';
const BROKEN = { 'docs/index.md': '# Home\n\n[a](one.md) [b](two.md)\n' };

async function expectExit(code, args, options) {
  const result = await runCli(args, options);
  expect(result.code, `${args.join(' ')}\n${result.log}`).toBe(code);
  return result;
}

/** What GitHub Pages answers for a URL, after any redirect pages. */
function visit(site, url) {
  const files = new Set(listFiles(site));
  let address = new URL(BASE + url, ORIGIN);
  for (let hops = 0; hops < 5 && address.href.startsWith(`${ORIGIN}${BASE}/`); hops++) {
    const name = decodeURIComponent(address.pathname).slice(BASE.length + 1);
    const names = address.pathname.endsWith('/') ? [`${name}index.html`] : [name, `${name}.html`, `${name}/index.html`];
    const file = names.find((candidate) => files.has(candidate));
    if (!file) break;
    const text = read(site, file);
    const target = file.endsWith('.html') && /<meta http-equiv="refresh" content="\d+;\s*url=([^"]+)"/i.exec(text)?.[1];
    if (!target) return text;
    address = new URL(target, `${ORIGIN}${BASE}/${file.split('/').map(encodeURIComponent).join('/')}`);
  }
  return undefined;
}

const titleOf = (html) =>
  /<h1[^>]*>(.*?)<\/h1>/s
    .exec(html ?? '')?.[1]
    .replace(/<[^>]*>/g, '')
    .trim();

function expectUrls(site, { pages, anyPages, texts }) {
  expect.soft(anyPages.filter((url) => !titleOf(visit(site, url)))).toEqual([]);
  expect.soft(Object.fromEntries(Object.keys(pages).map((url) => [url, titleOf(visit(site, url))]))).toEqual(pages);
  for (const [url, text] of Object.entries(texts)) expect.soft(visit(site, url) ?? '', url).toContain(text);
}

describe('action.yml', () => {
  const { inputs, outputs } = parse(read(PROJECT, 'action.yml'));

  test('keeps its inputs and their defaults', () => {
    const defaults = Object.entries(inputs).map(([name, input]) => [name, String(input.default ?? '')]);
    expect(Object.fromEntries(defaults)).toMatchObject(INPUTS);
  });

  test('requires no input', () => {
    expect(Object.keys(inputs).filter((name) => inputs[name].required)).toEqual([]);
  });

  test('keeps its outputs', () => {
    expect(Object.keys(outputs)).toEqual(expect.arrayContaining(OUTPUTS));
  });
});

describe('a run of the action on a plain repository', () => {
  let run;
  beforeAll(async () => {
    run = await runAction(makeGitRepo(SITES.plain.files));
    if (run.code !== 0) throw new Error(run.log);
  });

  test('sets every output', () => {
    expect(Object.keys(run.outputs)).toEqual(expect.arrayContaining(OUTPUTS));
    expect(run.outputs).toMatchObject({
      artifact_id: '4242',
      page_url: `${ORIGIN}${BASE}/`,
      page_count: expect.stringMatching(/^[1-9]\d*$/),
      problem_count: expect.stringMatching(/^\d+$/),
    });
    expect(read(run.outputs.site_dir, 'index.html')).toBe(read(run.site, 'index.html'));
  });

  test('keeps its URLs', () => expectUrls(run.site, SITES.plain));
});

test.for(Object.keys(SITES).filter((name) => name !== 'plain'))('a site for %s keeps its URLs', async (name) => {
  const { site } = await build(makeFolder(SITES[name].files), ['--site', ORIGIN, '--base', BASE]);
  expectUrls(site, SITES[name]);
});

describe('the command line', () => {
  let repo;
  beforeAll(() => {
    repo = makeGitRepo(OPTION_FILES);
    for (const tag of ['v1.0.0', 'v2.0.0']) git(repo, 'tag', tag);
  });

  test.for([[], ['help'], ['--help'], ['-h']].map((args) => ({ args })))(
    '$args lists the commands',
    async ({ args }) => {
      const { stdout } = await expectExit(0, args);
      for (const command of COMMANDS) expect(stdout).toMatch(new RegExp(`^\\s*${command}\\b`, 'm'));
    },
  );

  test.for(['--version', '-v'])('%s prints the version', async (flag) => {
    expect((await expectExit(0, [flag])).stdout).toMatch(/^\d+\.\d+\.\d+/);
  });

  const pairs = Object.entries(FLAGS).flatMap(([flag, values]) => values.map((value) => [flag, value]));
  test.for(
    Object.entries({
      '--flag value': pairs.flat(),
      '--flag=value': pairs.map((pair) => pair.join('=')),
      '--switch': SWITCHES.map((name) => `--${name}`),
      '--no-switch': SWITCHES.map((name) => `--no-${name}`),
      '--switch=true': SWITCHES.map((name) => `--${name}=true`),
      '--switch=false': SWITCHES.map((name) => `--${name}=false`),
      '--switch false': SWITCHES.flatMap((name) => [`--${name}`, 'false']),
      ...Object.fromEntries(CHOICES.map((choice) => [choice, [choice]])),
    }),
  )('accepts %s', async ([, flags]) => {
    await expectExit(0, ['check', ...flags], { cwd: repo });
  });

  test.for([
    ['--drafts', 2],
    ['--drafts=false', 1],
    ['--no-drafts', 1],
  ])('obeys %s', async ([flag, pages]) => {
    const folder = makeFolder({ 'docs/index.md': '# Home\n', 'docs/draft.md': '---\ndraft: true\n---\n# Draft\n' });
    expect(JSON.parse((await expectExit(0, ['check', folder, '--json', flag])).stdout)).toMatchObject({
      pages,
      problems: [],
    });
  });

  test('adds up a repeated list', async () => {
    await expectExit(0, ['check', makeFolder(BROKEN), '--ignore-links', 'one.md', '--ignore-links', 'two.md']);
  });

  test('check --json prints the pages and problems', async () => {
    const { stdout } = await expectExit(1, ['check', makeFolder(BROKEN), '--json']);
    const problem = { code: 'broken-link', file: 'docs/index.md', line: 3, message: expect.any(String) };
    expect(JSON.parse(stdout)).toMatchObject({ pages: 1, problems: [problem, problem] });
  });

  test.for(['check', 'build --strict -o site', 'build', 'check --no-such-flag', 'no-such-command'])(
    '"%s" exits with 1 on a failure',
    async (line) => {
      await expectExit(1, line.split(' '), { cwd: makeFolder(line.includes('no-such') ? OPTION_FILES : BROKEN) });
    },
  );

  test('init writes a workflow with the flags as inputs, and only once', async () => {
    const folder = makeGitRepo(BROKEN);
    await expectExit(0, ['init', folder, '--title', 'Widget']);
    const { jobs } = parse(read(folder, '.github/workflows/docs.yml'));
    expect(
      Object.values(jobs)
        .flatMap((job) => job.steps ?? [])
        .map((step) => step.with?.title),
    ).toContain('Widget');
    await expectExit(1, ['init', folder]);
  });

  test('dev serves the site on --port', async () => {
    const probe = createServer();
    await once(probe.listen(0, '127.0.0.1'), 'listening');
    const { port } = probe.address();
    await once(probe.close(), 'close');
    const dev = startCli(['dev', makeFolder({ 'docs/index.md': '# Home\n' }), '--port', String(port)]);
    onTestFinished(async () => {
      dev.child.kill();
      await dev.done;
    });
    const url = `http://127.0.0.1:${port}/`;
    await vi.waitUntil(() => dev.log.includes(url) || dev.child.exitCode !== null, { timeout: 280_000 });
    expect(dev.log).toContain(url);
    expect(titleOf(await (await fetch(url)).text())).toBe('Home');
  });
});

test.for(Object.keys(CONFIGS))('a config file with %s is accepted', async (name) => {
  const repo = makeFolder({ ...OPTION_FILES, 'config.json': JSON.stringify(CONFIGS[name]) });
  await expectExit(0, ['check', repo, '--config', 'config.json']);
});

describe('problem codes', () => {
  test('are reported by check', async () => {
    const { stdout } = await expectExit(1, [
      'check',
      makeFolder(PROBLEM_FILES),
      '--json',
      '--custom-css',
      'custom.css',
    ]);
    const found = JSON.parse(stdout).problems.map(({ code, file }) => `${code} ${file}`);
    for (const [code, file] of Object.entries(PROBLEMS))
      if (!BUILD_PROBLEMS.includes(code)) expect.soft(found).toContain(`${code} ${file}`);
  });

  test('are documented', () => {
    const text = read(PROJECT, 'docs/reference/problems.md');
    expect(Object.keys(PROBLEMS).filter((code) => !text.includes(`\`${code}\``))).toEqual([]);
  });
});

describe('a build into the output folder of a released version', () => {
  const own = { CNAME: 'docs.example.com\n', 'shared/notes.txt': 'Mine\n' };
  let output;
  let log;
  beforeAll(async () => {
    const faulty = BUILD_PROBLEMS.map((code) => [PROBLEMS[code], PROBLEM_FILES[PROBLEMS[code]]]);
    const repo = makeFolder({ 'docs/index.md': '# Home\n', ...Object.fromEntries(faulty) });
    output = makeFolder({ ...OUTPUT_FOLDER, ...own });
    ({ log } = await expectExit(0, ['build', repo, '-o', output]));
  });

  test('replaces the recorded files that the site still has', () => {
    expect(titleOf(read(output, 'index.html'))).toBe('Home');
    expect(read(output, '404.html')).toContain('<html');
  });

  test('removes the other recorded files', () => {
    const stale = ['_astro/old.css', 'gone.md', 'gone', 'shared/index.html'];
    expect(stale.filter((file) => existsSync(path.join(output, file)))).toEqual([]);
  });

  test("keeps the user's own files", () => {
    for (const [file, text] of Object.entries(own)) expect(read(output, file)).toBe(text);
  });

  test.for(BUILD_PROBLEMS)('reports the problem "%s", which check cannot find', (code) => {
    expect(log).toMatch(new RegExp(`${PROBLEMS[code]}:\\d+ ${code}: `));
  });
});
