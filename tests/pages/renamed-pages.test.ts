import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { Store } from '../../src/cache/store.ts';
import { pageRenames } from '../../src/repository/renames.ts';
import { PAGE_EXTENSIONS } from '../../src/text/file-types.ts';
import { docs, plan } from '../support/plan.ts';
import { commit, git, makeFolder, makeGitRepo, move, prose } from '../support/repo.ts';

const repoWith = (files, others = {}) => makeGitRepo({ ...docs({ 'index.md': '# Home', ...files }), ...others });
const redirectsOf = async (repo, raw) => (await plan(repo, raw)).redirects;

function cloneOf(repo, flag) {
  const clone = makeFolder();
  git(repo, 'config', 'uploadpack.allowFilter', 'true');
  git(clone, 'clone', '--quiet', flag, pathToFileURL(repo).href, '.');
  return clone;
}

test('every earlier URL of a chain redirects, unless a page lives there now', async () => {
  const repo = repoWith({ 'First ä.md': prose('Setup') });
  move(repo, 'docs/First ä.md', 'docs/second.md');
  move(repo, 'docs/second.md', 'docs/third.md', docs({ 'third.md': prose('Setup', 'Edited as it moves.') }));
  move(repo, 'docs/third.md', 'docs/setup.md');
  commit(repo, docs({ 'second.md': prose('Another') }));
  expect(await redirectsOf(repo)).toEqual({ 'first-ä/index.html': 'setup/', 'third/index.html': 'setup/' });
  expect(await redirectsOf(cloneOf(repo, '--depth=2'))).toEqual({});
  expect(await redirectsOf(cloneOf(repo, '--filter=blob:none'))).toEqual({ 'third/index.html': 'setup/' });
});

test('a name that two pages have had leads to the one that had it last, and each keeps its own past', async () => {
  const repo = repoWith({ 'z.md': prose('One') });
  move(repo, 'docs/z.md', 'docs/a.md');
  move(repo, 'docs/a.md', 'docs/b.md');
  commit(repo, docs({ 'a.md': prose('Two') }));
  move(repo, 'docs/a.md', 'docs/c.md');
  expect(await redirectsOf(repo)).toEqual({ 'a/index.html': 'c/', 'z/index.html': 'b/' });
});

test('drafts, excluded pages and files from outside the docs reveal nothing', async () => {
  const draft = (title) => `---\ndraft: true\n---\n${prose(title)}`;
  const repo = repoWith(
    {
      'codename.md': draft('Launch'),
      'private/plan.md': prose('Plan'),
      'was-public.md': prose('Hidden'),
      'shown.md': prose('Gone'),
    },
    { 'notes/secret.md': prose('Notes') },
  );
  move(repo, 'docs/codename.md', 'docs/launch.md', docs({ 'launch.md': prose('Launch') }));
  move(repo, 'docs/private/plan.md', 'docs/roadmap.md');
  move(repo, 'notes/secret.md', 'docs/notes.md');
  move(repo, 'docs/was-public.md', 'docs/hidden.md', docs({ 'hidden.md': draft('Hidden') }));
  move(repo, 'docs/shown.md', 'docs/private/gone.md');
  expect(await redirectsOf(repo, { exclude: 'private' })).toEqual({});
});

test('history is followed into the folder that was the docs before', async () => {
  const repo = makeGitRepo({ 'doc/index.md': prose('Home'), 'doc/old.md': prose('Page') });
  move(repo, 'doc/old.md', 'doc/new.md');
  move(repo, 'doc', 'docs');
  expect(await redirectsOf(repo)).toEqual({ 'old/index.html': 'new/' });
});

test("an existing site's form of the URL redirects, in every language", async () => {
  const book = (name) => ({ 'book.toml': '[book]', 'src/SUMMARY.md': `- [Home](home.md)\n- [Page](${name}.md)` });
  const repo = makeGitRepo({ ...book('Old'), 'src/home.md': '# Home', 'src/Old.md': prose('Page') });
  move(repo, 'src/Old.md', 'src/new.md', book('new'));
  expect(await redirectsOf(repo)).toMatchObject({ 'Old.html': 'new.html', 'old/index.html': 'new.html' });

  const translated = repoWith({ 'old.md': prose('Page'), 'index.fr.md': '# Accueil' });
  move(translated, 'docs/old.md', 'docs/new.md');
  expect(await redirectsOf(translated)).toMatchObject({ 'old/index.html': 'new/', 'fr/old/index.html': 'fr/new/' });
});

test('a link to the old name is still a problem, and names the new one', async () => {
  const repo = repoWith({ 'old.md': prose('Page'), 'a.md': '[x](old.md) [y](/old/)' });
  move(repo, 'docs/old.md', 'docs/guide/setup.md');
  expect((await plan(repo)).messages).toEqual([
    'docs/a.md:1 broken-link: "old.md" does not exist. Did you mean "guide/setup.md"?',
    'docs/a.md:1 broken-link: "/old/" does not exist. Did you mean "guide/setup.md"?',
  ]);
});

test('history has the pages of every extension, in any case, and no file that only looks like one', async () => {
  const pages = [...PAGE_EXTENSIONS, 'MD'];
  const named = (folder, extension) => `${folder}/page${pages.indexOf(extension)}.${extension}`;
  const files = [...pages, 'map'].map((extension) => [named('old', extension), prose(extension)]);
  const repo = makeGitRepo({ ...Object.fromEntries(files), 'notes.mak': prose('Notes') });
  move(repo, 'old', 'new');
  move(repo, 'notes.mak', 'notes.md');
  const renames = (await pageRenames(repo, new Store())).flat().filter(({ from }) => from);
  expect(Object.fromEntries(renames.map(({ from, to }) => [from, to]))).toEqual(
    Object.fromEntries(pages.map((extension) => [named('old', extension), named('new', extension)])),
  );
});
