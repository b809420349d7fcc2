import { readdirSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { plannedSite } from '../../src/site/planned-site.ts';
import { plan } from '../support/plan.ts';
import { commit, git, makeFolder, makeGitRepo, PNG, read } from '../support/repo.ts';
import { runAction, runCli } from '../support/run.ts';
import { testServices } from '../support/services.ts';

const DOCS = {
  'mkdocs.yml': 'site_name: Widget\nexclude_docs: secret.md\n',
  'docs/index.md': '# Home',
  'docs/guide.md': '# Guide\n\n## Use\n\n![A dot](dot.png)',
  'docs/dot.png': PNG,
  'docs/secret.md': '# Secret',
};

const html = (body) => `<title>Old</title><script src="/widget/js/theme.js"></script><main>${body}</main>`;

const REPLACED = {
  '.nojekyll': '',
  '404.html': html(''),
  'index.html': html('<h1 id="old-home">Home</h1>'),
  'guide/index.html': html('<h1>Guide</h1><h2 id="use">Use</h2>'),
  'secret/index.html': html('<h1>Secret</h1>'),
  'js/theme.js': '',
  'search/search_index.json': '{}',
  'sitemap.xml': '<urlset/>',
};

const OLD = {
  ...REPLACED,
  '1.0/index.html': html(''),
  '1.0/guide/index.html': html(''),
  'javadoc/index.html': html(''),
  'javadoc/Widget.html': html(''),
  'about/index.html': html(''),
  'index.yaml': 'entries: {}',
};

function withBranch(files, branch = 'gh-pages') {
  const repo = makeGitRepo(DOCS);
  git(repo, 'switch', '--quiet', '--orphan', branch);
  commit(repo, files);
  git(repo, 'switch', '--quiet', 'main');
  return repo;
}

function shallowClone(origin) {
  const clone = makeFolder();
  git(clone, 'clone', '--quiet', '--depth=1', pathToFileURL(origin).href, '.');
  return clone;
}

async function check(repo, ...flags) {
  const { code, stdout } = await runCli(['check', repo, '--json', ...flags]);
  const { against, ...rest } = JSON.parse(stdout);
  const lost = against?.groups.map(({ cause, items }) => [
    cause,
    items.map(({ url, part }) => (part ? `${url} ${part}` : url)),
  ]);
  return { ...rest, code, against, lost: Object.fromEntries(lost ?? []) };
}

test('check --against lists each loss by its cause, and fails only if strict', async () => {
  const old = makeFolder({
    ...OLD,
    'guide/index.html': html('<h1>Guide</h1><h2 id="use">Use</h2><h2 id="setup">Setup</h2>'),
    'news.xml': '<rss><channel><item><guid>1</guid></item></channel></rss>',
    'widget.min.js': '',
  });
  const repo = makeFolder(DOCS);
  const { code, lost, against } = await check(repo, '--against', old);
  expect(lost).toEqual({
    feed: ['/news.xml'],
    version: ['/1.0/guide/', '/1.0/'],
    folder: ['/javadoc/Widget.html', '/javadoc/'],
    page: ['/about/'],
    file: ['/index.yaml', '/widget.min.js'],
    anchor: ['/guide/ setup'],
    withheld: ['/secret/'],
  });
  expect([code, against.lost, against.themeFiles]).toEqual([0, 9, 2]);
  const strict = await runCli(['check', repo, '--against', old, '--strict']);
  expect(strict.code).toBe(1);
  expect(strict.stdout).toContain('    /1.0/ (2 URLs)\n');
  expect(strict.stdout).toContain('withheld (on purpose): 1 URL');
});

test('a feed that stays is compared by the ids of its entries', async () => {
  const feed = (...ids) => `<feed>${ids.map((id) => `<entry><id>${id}</id></entry>`).join('')}</feed>`;
  const repo = makeFolder({ ...DOCS, 'docs/news.xml': feed('b', 'c') });
  const { lost } = await check(repo, '--against', makeFolder({ 'news.xml': feed('a', 'b') }));
  expect(lost).toEqual({ 'feed-entry': ['/news.xml a'] });
});

test('with keep, nothing is lost, also from a shallow clone', async () => {
  const result = await check(shallowClone(withBranch(OLD)), '--against', 'gh-pages', '--keep', 'gh-pages', '--strict');
  expect([result.code, result.lost]).toEqual([0, { withheld: ['/secret/'] }]);
});

test("an alias of mike's leads to our pages, and is compared by their anchors", async () => {
  const repo = makeFolder({ ...DOCS, 'mkdocs.yml': 'site_name: Widget\nextra:\n  version:\n    provider: mike\n' });
  const old = makeFolder({ 'latest/guide/index.html': html('<h2 id="use">Use</h2><h2 id="gone">Gone</h2>') });
  expect((await check(repo, '--against', old)).lost).toEqual({ anchor: ['/latest/guide/ gone'] });
});

test('--against says why it cannot compare', async () => {
  const repo = withBranch({ '_layouts/page.html': '', 'index.md': '# Old' });
  for (const [name, why] of [
    ['nowhere', 'is no folder, branch, tag or commit'],
    ['gh-pages', 'holds sources, and no built site'],
    [makeFolder(), 'holds no files'],
  ])
    expect(await runCli(['check', repo, '--against', name])).toMatchObject({
      code: 1,
      log: expect.stringContaining(why),
    });
  expect((await check(repo)).offline).toContain('holds Jekyll sources');
});

test('check warns of a branch that the clone has, unless keep is set or nothing would be lost', async () => {
  const repo = withBranch(OLD);
  const { code, problems, offline } = await check(repo, '--strict');
  expect([code, problems]).toEqual([0, []]);
  expect(offline).toMatch(/"gh-pages" holds 6 URLs .*2 in \/1\.0\/.*\/index\.yaml.*add "keep: gh-pages"/);
  for (const args of [[repo, '--keep', 'none'], [withBranch(REPLACED)], [shallowClone(repo)]])
    expect((await check(...args)).offline).toBeUndefined();
});

test('init keeps a branch only if it has something to keep', async () => {
  const inputsAfter = async (repo, ...flags) => {
    const { stdout } = await runCli(['init', repo, ...flags]);
    return [
      parse(read(repo, '.github/workflows/docs.yml')).jobs.build.steps[1].with,
      stdout.includes('keep: gh-pages'),
    ];
  };
  expect(await inputsAfter(withBranch(OLD))).toEqual([{ keep: 'gh-pages' }, true]);
  expect(await inputsAfter(withBranch(OLD), '--keep', 'none')).toEqual([{ keep: 'none' }, false]);
  expect(await inputsAfter(withBranch(REPLACED))).toEqual([undefined, false]);
});

test('the action warns of the branch that Pages serves, and its site has the paths that check expects', async () => {
  const clone = shallowClone(withBranch(OLD, 'www'));
  const services = await testServices({ pages: { build_type: 'legacy', source: { branch: 'www', path: '/' } } });
  const run = await runAction(clone, { services, inputs: { strict: 'true', upload: 'false', social_cards: 'false' } });
  expect([run.code, run.outputs.problem_count]).toEqual([0, '0']);
  expect(run.log).toMatch(/::warning::The branch "www" holds 6 URLs .*add "keep: www"/);
  expect(run.summary).toMatch(/What would go offline.*keep: www/s);

  const built = readdirSync(run.outputs.site_dir, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) =>
      path.relative(run.outputs.site_dir, path.join(parentPath, name)).replaceAll(path.sep, '/'),
    )
    .filter((file) => !/^(_astro|pagefind)\//.test(file));
  expect(built.sort()).toEqual([...plannedSite(await plan(clone)).keys()].sort());
});
