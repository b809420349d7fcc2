import { once } from 'node:events';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { hashFolder } from '../../src/cache/hash.ts';
import { newTab } from '../support/browser.ts';
import { docs } from '../support/plan.ts';
import { commit, git, makeFolder, makeGitRepo, move, prose, read, write } from '../support/repo.ts';
import { runAction, runCli, startCli, warmRunnerTemp } from '../support/run.ts';
import { testServices } from '../support/services.ts';

const MAIN = docs({
  'index.md': '# Home\n\n[Long broken](ancient.md)',
  'install.md': prose('Install', '## Steps\n\n[Also broken](lost.md)'),
  'usage.md': '# Usage\n\n## Flags\n\n## Exit codes',
});

/** The checkout of a pull request: its merge commit, and no history. */
function openPullRequest(change) {
  const origin = makeGitRepo(MAIN);
  const stale = git(origin, 'rev-parse', 'HEAD');
  git(origin, 'switch', '--quiet', '--create', 'topic');
  change(origin);
  git(origin, 'switch', '--quiet', 'main');
  commit(origin, docs({ 'meanwhile.md': '# Meanwhile\n\n[Broken on main](nowhere.md)' }));
  git(origin, 'switch', '--quiet', '--create', 'merge');
  git(origin, 'merge', '--quiet', '--no-edit', 'topic');
  const clone = makeFolder();
  git(clone, 'clone', '--quiet', '--depth=1', pathToFileURL(origin).href, '.');
  const payload = { pull_request: { base: { sha: stale }, head: { sha: git(origin, 'rev-parse', 'topic') } } };
  const env = { GITHUB_EVENT_NAME: 'pull_request', GITHUB_REF: 'refs/pull/1/merge', GITHUB_RUN_ID: '77' };
  return { clone, origin, options: { payload, env, temp: warmRunnerTemp() } };
}

const rowsUnder = (summary, heading) =>
  [
    ...summary
      .split(`<h3>${heading}`)[1]
      .split('</table>')[0]
      .matchAll(/<tr><td>(.*)<\/td><\/tr>/g),
  ].map(([, row]) => row.replaceAll('&quot;', '"').split('</td><td>'));

describe('a pull request that renames a page, removes a heading and adds a broken link', () => {
  let pull;
  beforeAll(() => {
    pull = openPullRequest((repo) =>
      move(
        repo,
        'docs/install.md',
        'docs/guide/setup.md',
        docs({ 'usage.md': '# Usage\n\n## Flags\n\n[New](typo.md)' }),
      ),
    );
  });

  test('gets a summary that says exactly that, and fails for the new problem alone', async () => {
    const before = hashFolder(pull.clone);
    const run = await runAction(pull.clone, { ...pull.options, inputs: { strict: 'new', preview: 'true' } });
    expect(rowsUnder(run.summary, 'What changes for readers')).toEqual([
      ['Page moved', '/widget/install/ → /widget/guide/setup/ (Install), with a redirect'],
      ['Anchor stops working', '/widget/usage/#exit-codes'],
    ]);
    expect(rowsUnder(run.summary, 'New problems')).toEqual([
      ['docs/usage.md:5', 'broken-link', '"typo.md" does not exist.', '1'],
    ]);
    expect([run.code, run.errors, run.outputs.problem_count]).toEqual([
      1,
      [expect.stringContaining('1 new problem')],
      '4',
    ]);
    expect(run.warnings[0]).toContain('typo.md');
    expect(hashFolder(pull.clone)).toBe(before);
  });

  test('check --since says the same, and fetches the branch', async () => {
    const { code, stdout } = await runCli(['check', pull.clone, '--since', 'origin/main']);
    expect([code, stdout.trim().split('\n').slice(2)]).toEqual([
      1,
      [
        'docs/usage.md:5 broken-link: "typo.md" does not exist.',
        'Page moved: /install/ → /guide/setup/ (Install), with a redirect',
        'Anchor stops working: /usage/#exit-codes',
        '1 new problem since origin/main.',
        'Found 4 problems in 4 pages.',
      ],
    ]);
  });

  test('a base that cannot be read fails only a run that needs it', async () => {
    git(pull.clone, 'remote', 'set-url', 'origin', makeFolder());
    const [plain, strict] = [
      await runAction(pull.clone, pull.options),
      await runAction(pull.clone, { ...pull.options, inputs: { strict: 'new' } }),
    ];
    expect([plain.code, plain.log]).toEqual([0, expect.stringContaining('are not compared')]);
    expect(strict.errors).toEqual([expect.stringContaining('since: git could not read the remote')]);
  });
});

test("a preview is an ordinary artifact that the summary's command serves, and needs no address", async () => {
  const { clone, options } = openPullRequest((repo) => move(repo, 'docs/install.md', 'docs/setup.md'));
  const services = await testServices({ faults: { pages: ({ reply }) => reply(403, {}) } });
  const run = await runAction(clone, { ...options, services, inputs: { strict: 'new', preview: 'true' } });
  expect([run.code, [...services.artifacts.keys()]]).toEqual([0, ['docs-preview']]);
  expect(run.warnings.filter((warning) => !warning.includes('broken-link'))).toEqual([]);

  const [download, serve] = /<code>(.*)<\/code>/.exec(run.summary)[1].split(' &amp;&amp; ');
  expect(download).toBe('gh run download 77 --repo acme/widget --name docs-preview --dir docs-preview-77');
  const cwd = makeFolder();
  write(path.join(cwd, 'docs-preview-77'), unzipSync(services.artifacts.get('docs-preview')));
  const server = startCli([...serve.split(' ').slice(2), '--port', '0'], { cwd });
  onTestFinished(() => (server.child.kill(), server.done));
  await Promise.race([once(server.child.stdout, 'data'), server.done]);
  const tab = await newTab();
  await tab.goto(`${/http\S+/.exec(server.log)[0]}install/#steps`);
  await tab.waitForURL('**/widget/setup/#steps');
  expect(await tab.innerText('h1')).toBe('Install');
});

describe('check --since', () => {
  const changesOf = async (repo, ...flags) => {
    const { code, log, stdout } = await runCli(['check', repo, '--since', 'main', '--json', ...flags]);
    return stdout ? { code, ...JSON.parse(stdout).changes } : log;
  };

  test('lists what is added and removed, committed or not, and tells a repeated problem from the old one', async () => {
    const repo = makeGitRepo({ ...MAIN, ...docs({ 'old.md': '# Old', 'manual.pdf': '' }) });
    for (const name of ['usage.md', 'old.md', 'manual.pdf']) rmSync(path.join(repo, 'docs', name));
    write(
      repo,
      docs({
        'index.md': '# Welcome\n\n[Again](ancient.md)\n\n[Long broken](ancient.md)',
        'faq.md': `---\nredirect_from: /old/\n---\n${prose('FAQ')}`,
      }),
    );
    expect(await changesOf(repo)).toMatchObject({
      code: 1,
      added: [{ title: 'FAQ', url: '/faq/' }],
      moved: [],
      removed: [{ url: '/old/' }, { url: '/usage/' }],
      brokenUrls: ['/manual.pdf', '/usage/'],
      brokenAnchors: [],
      newProblems: [{ file: 'docs/index.md', line: 3 }],
    });
  });

  test('compares with where the branch began, and passes with old problems', async () => {
    const repo = makeGitRepo(MAIN);
    git(repo, 'branch', 'topic');
    commit(repo, docs({ 'later.md': '# Later' }));
    git(repo, 'switch', '--quiet', 'topic');
    write(repo, { 'new.css': '' });
    expect(await changesOf(repo, '--custom-css', 'new.css')).toMatchObject({
      code: 0,
      added: [],
      removed: [],
      newProblems: [],
    });
  });

  test('takes a base with no docs, and refuses an unknown one', async () => {
    const repo = makeGitRepo({ 'a.txt': '' }, 'main');
    write(repo, docs({ 'index.md': '# Home' }));
    expect(await changesOf(repo)).toMatchObject({ code: 0, added: [{ url: '/' }] });
    expect(await changesOf(repo, '--since', 'mian')).toContain('since: "mian" is not a branch, tag or commit');
  });
});

test('init writes the workflow for pull requests', async () => {
  const repo = makeGitRepo(MAIN);
  await runCli(['init', repo, '--pull-requests', '--docs', 'docs']);
  expect(read(repo, '.github/workflows/check-docs.yml')).toMatch(
    /on: pull_request[^]*strict: new\n +preview: true\n +docs: docs\n$/,
  );
});

test('build refuses "strict: new" with nothing to compare with, and serve a folder that is no site', async () => {
  const repo = makeFolder(MAIN);
  expect((await runCli(['build', repo, '--strict', 'new', '--output', makeFolder()])).log).toContain(
    'Add "--since main"',
  );
  expect(await runCli(['serve', repo])).toMatchObject({ code: 1, log: expect.stringContaining('is not a built site') });
});
