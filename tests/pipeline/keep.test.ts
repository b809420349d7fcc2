import { describe, expect, test } from 'vitest';
import { Store } from '../../src/cache/store.ts';
import { SYNTAXES } from '../../src/generators/index.ts';
import { parsePage } from '../../src/markdown/parse-page.ts';
import { joinSite } from '../../src/pipeline/keep/join-site.ts';
import { sizeWarning } from '../../src/report/limits.ts';
import { openOldFolder } from '../../src/repository/old-site.ts';
import { redirectFiles } from '../../src/site/redirects.ts';
import { bytesOf, mergeLayers } from '../../src/site/site.ts';
import { VERSION_SLOTS } from '../../src/template/contract.ts';
import { servedFile } from '../../src/text/page-ids.ts';
import { plan } from '../support/plan.ts';
import { commit, git, makeFolder, makeGitRepo } from '../support/repo.ts';

const HOME = { 'docs/index.md': '# Home', 'docs/setup.md': '# Setup' };
const MIKE = { ...HOME, 'mkdocs.yml': 'site_name: W\nextra:\n  version:\n    provider: mike\n    default: stable' };
const html = (title) => `<title>${title} - W</title>`;
const pages = (...names) => Object.fromEntries(names.map((name) => [name, html('Old')]));
const parse = async (repo, requests) => requests.map((request) => parsePage(repo, request, SYNTAXES));

/** Joins an old site to one whose pages hold only their picker. */
async function join(files, old, raw = {}, past = []) {
  const planned = { ...(await plan(files, raw)), kept: old && openOldFolder(makeFolder(old), 'gh-pages') };
  const own = mergeLayers([
    planned.map.pages.map(({ url }) => [servedFile(url), `ours ${VERSION_SLOTS.options}`]),
    redirectFiles(planned),
  ]);
  const warnings = [];
  const machine = { tempDir: makeFolder(), log: { info() {}, warn: (text) => warnings.push(text) } };
  const { site, notes } = await joinSite({ machine, store: new Store() }, planned, own, past, parse);
  const text = (name) => bytesOf(site.get(name)).toString();
  return {
    site,
    notes,
    warnings,
    text,
    kept: [...site].flatMap(([name, file]) => ('copyOf' in file ? name : [])).sort(),
    leadsTo: (name) => /url=([^"]*)/.exec(text(name))?.[1],
    picker: (name) =>
      [...text(name).matchAll(/value="([^"]*)"[^>]*>([^<]*)/g)].map(([, to, label]) => `${label} ${to}`),
  };
}

describe('keep', () => {
  test('fills only the places where we serve nothing, and lists them by folder', async () => {
    const { kept, notes } = await join(HOME, pages('index.html', 'setup/index.html', 'api/a.html', 'index.yaml'));
    expect(kept).toEqual(['api/a.html', 'index.yaml']);
    expect(notes[0]).toBe('Kept 2 files from gh-pages: /api/ (1 file, 1 kB), / (1 file, 1 kB).');
  });

  test('lets no old x.html hide our x/', async () => {
    expect((await join(HOME, pages('setup.html'))).leadsTo('setup.html')).toBe('/w/setup/');
  });

  test('an inferred redirect replaces an old copy of its page, and gives way to another page', async () => {
    const files = { ...HOME, 'docs/api.md': '# API', 'mkdocs.yml': 'site_name: W\nuse_directory_urls: false' };
    const { kept, leadsTo } = await join(files, { 'setup/index.html': html('Setup'), 'api/index.html': html('Crate') });
    expect(kept).toEqual(['api/index.html']);
    expect(leadsTo('setup/index.html')).toBe('/w/setup.html');
  });

  test('publishes no Jekyll sources, and says so', async () => {
    const { kept, warnings } = await join(HOME, { '_config.yml': '', 'about.md': '# About', 'a.png': '' });
    expect(kept).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('holds Jekyll sources and no built site')]);
  });

  test('keeps a chart repository without the Jekyll page beside it', async () => {
    const { kept, notes } = await join(HOME, { '_config.yml': '', 'use.md': '---\n---\n', 'index.yaml': '---\n' });
    expect(kept).toEqual(['index.yaml']);
    expect(notes).toContain('Not kept from gh-pages, as they are Jekyll sources: use.md.');
  });

  test('keeps a template that the generator copied, unless its author has excluded it', async () => {
    const config = 'site_name: W\ntheme:\n  custom_dir: docs/theme\n';
    const keptWith = async (more) =>
      (await join({ ...HOME, 'docs/theme/a.html': '', 'mkdocs.yml': config + more }, pages('theme/a.html'))).kept;
    expect(await keptWith('')).toEqual(['theme/a.html']);
    expect(await keptWith('exclude_docs: theme/')).toEqual([]);
  });

  test('brings back no draft, excluded or deleted page, nor their files and indexes', async () => {
    const root = makeGitRepo({
      ...HOME,
      'docs/draft.md': '---\r\ndraft: true\r\nslug: soon\r\n---\r\n# Draft',
      'docs/private/plan.md': '# Plan',
      'docs/gone.md': '---\nslug: left\n---\n# Gone',
      'docs/gone.pdf': '',
    });
    git(root, 'rm', '--quiet', 'docs/gone.md', 'docs/gone.pdf');
    commit(root);
    const old = {
      ...pages('soon/index.html', 'soon/shot.png', 'soon.md', 'private/plan.html', 'left/index.html', 'gone.pdf'),
      ...pages('search/search_index.json', 'llms-full.txt', 'sitemap.xml.gz', 'latest/left/index.html'),
      ...pages('api/index.html', 'api/sitemap.xml'),
      'assets/js/1.js': '{"source":"@site/docs/draft.md"}',
      'assets/js/2.js': '{"source":"@site/docs/setup.md"}',
    };
    const { kept, notes } = await join(root, old, { exclude: 'private' });
    expect(kept).toEqual(['api/index.html', 'api/sitemap.xml', 'assets/js/2.js']);
    expect(notes).toContain(
      'Not kept from gh-pages, as their sources were deleted: gone.pdf, latest/left/index.html, left/index.html.',
    );
  });

  test('brings back no excluded page that is code', async () => {
    const files = {
      ...HOME,
      'docusaurus.config.js': "export default { presets: ['classic'] };",
      'src/pages/team/index.js': 'export default () => null;',
    };
    const { kept } = await join(files, pages('team/index.html', 'api/a.html'), { exclude: 'src/pages/team' });
    expect(kept).toEqual(['api/a.html']);
  });

  test('the warning about size names the largest kept folders', () => {
    const folders = Object.entries({ '/1.0/': 3e8, '/2.0/': 8e8 });
    expect(sizeWarning([['a.zip', 11e8]], folders)).toContain('kept folders: /2.0/ (800.0 MB), /1.0/ (300.0 MB).');
  });
});

describe('mike', () => {
  const OLD = {
    ...pages('2.0/index.html', '2.0/setup/index.html', '2.0/draft/index.html', '1.0/index.html', '0.9/index.html'),
    ...pages('latest/setup/index.html', 'latest/draft/index.html', '2.x/setup/index.html'),
    'versions.json': JSON.stringify([
      { version: '2.0', title: '2.0 <b>', aliases: ['latest', '2.x'] },
      { version: '1.0', title: '1.0', aliases: [] },
      { version: '0.9', title: '0.9', aliases: [], properties: { hidden: true } },
    ]),
  };

  test('with no input, aliases of the configuration and of the branch lead to our pages', async () => {
    const root = makeGitRepo(MIKE);
    git(root, 'switch', '--quiet', '--orphan', 'gh-pages');
    commit(root, { 'versions.json': '[{"version":"1.0","title":"1.0","aliases":["current","1.x"]}]' });
    git(root, 'switch', '--quiet', 'main');
    const { site, leadsTo, text } = await join(root);
    for (const alias of ['latest', 'stable', 'current']) expect(leadsTo(`${alias}/setup/index.html`)).toBe('/w/setup/');
    expect(text('latest/sitemap.xml')).toContain('<loc>https://acme.github.io/w/latest/setup/</loc>');
    expect(site.has('1.x/index.html')).toBe(false);
  });

  test('another site has no aliases', async () => {
    expect((await join({ ...HOME, 'mkdocs.yml': 'site_name: W' })).site.has('latest/index.html')).toBe(false);
  });

  test('numbered versions stay, and the pickers of both sides list each other', async () => {
    const built = new Map([['index.html', Buffer.from(VERSION_SLOTS.options)]]);
    const past = [{ label: 'v3', folder: 'v3', site: built, urls: new Map([['index.md', '']]) }];
    const files = { ...MIKE, 'docs/draft.md': '---\ndraft: true\n---' };
    const { kept, site, picker, leadsTo, text } = await join(files, OLD, {}, past);
    expect(kept).toEqual(
      Object.keys(OLD)
        .filter((name) => /^\d/.test(name))
        .sort(),
    );
    expect(site.has('latest/draft/index.html')).toBe(false);
    expect(leadsTo('latest/setup/index.html')).toBe('/w/setup/');
    expect(picker('setup/index.html')).toEqual([
      'Latest /w/setup/',
      'v3 /w/v3/',
      expect.stringMatching(/^2\.0 &.+ \/w\/2\.0\/setup\/$/),
      '1.0 /w/1.0/',
    ]);
    expect(picker('v3/index.html')).toHaveLength(4);
    const listed = JSON.parse(text('versions.json')).map(({ version, aliases }) => [version, ...aliases].join(' '));
    expect(listed).toEqual(['latest stable', 'v3', '2.0 2.x', '1.0', '0.9']);
  });

  test('a version with no number keeps a page that was deleted later, but no draft', async () => {
    const root = makeGitRepo({ ...MIKE, 'docs/gone.md': '# Gone', 'docs/draft.md': '---\ndraft: true\n---' });
    git(root, 'rm', '--quiet', 'docs/gone.md');
    commit(root);
    const old = {
      ...pages('dev/index.html', 'dev/gone/index.html', 'dev/draft/index.html', 'edge/gone/index.html'),
      'versions.json': '[{"version":"dev","title":"dev","aliases":["edge"]}]',
    };
    expect((await join(root, old)).kept).toEqual(['dev/gone/index.html', 'dev/index.html']);
  });

  test('"exclude" takes a version out of the site and the pickers', async () => {
    const { site, picker, text } = await join(MIKE, OLD, { exclude: '/1.0/' });
    expect(site.has('1.0/index.html')).toBe(false);
    expect(picker('index.html').join() + text('versions.json')).not.toContain('1.0');
  });
});
