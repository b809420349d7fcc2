import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { imageMetadata } from 'astro/assets/utils';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import { applyEdits, type Edit } from '../../src/markdown/raw-html/html-tags.ts';
import { listFiles, writeTree } from '../../src/system/files.ts';
import { isExternal, splitUrl } from '../../src/text/url.ts';
import { commitAll, makeHistory } from './history.ts';
import type { Command } from './measure.ts';

const PROJECT = path.resolve(import.meta.dirname, '../..');
const DOCMD = '@docmd/core@0.9.7';

/** A generator, with its own copy of the docs. */
export interface Contender {
  command: Command;
  /** Its copy of the docs folder. */
  docs: string;
  /** Removes what earlier builds left, but not the toolchain. */
  forget(): void;
  /** Runs after each edit, and is not timed. */
  settle?(): void;
}

const remove = (...folders: string[]): void =>
  folders.forEach((folder) => rmSync(folder, { recursive: true, force: true }));

function copy(from: string, to: string): void {
  remove(to);
  cpSync(from, to, { recursive: true, filter: (source) => !/^(\.git|node_modules)$/.test(path.basename(source)) });
}

function installOnce(folder: string, prepare: () => void, command: string): void {
  if (existsSync(path.join(folder, 'node_modules/.package-lock.json'))) return;
  mkdirSync(folder, { recursive: true });
  prepare();
  execSync(command, { cwd: folder, stdio: 'ignore' });
}

export function ours(work: string, repo: string, docs: string, flags: string[] = []): Contender {
  const [root, cache, output] = ['ours/repo', 'ours/cache', 'ours/site'].map((name) => path.join(work, name)) as [
    string,
    string,
    string,
  ];
  copy(repo, root);
  const argv: Command['argv'] = [
    process.execPath,
    path.join(PROJECT, 'dist/cli/index.js'),
    'build',
    '--docs',
    docs,
    '--site',
    'https://example.com',
    '--output',
    output,
    ...flags,
  ];
  return {
    command: { argv, cwd: root, env: { DOCS_ACTION_CACHE: cache }, output },
    docs: path.join(root, docs),
    forget: () => remove(path.join(cache, 'content'), output),
  };
}

/** Our CLI in a repository with a history, where each edit is a new commit. */
export function withHistory(work: string, repo: string, docs: string, commits: number): Contender {
  const contender = ours(path.join(work, 'history'), repo, docs);
  const root = contender.command.cwd;
  makeHistory(root, docs, commits);
  return { ...contender, settle: () => commitAll(root) };
}

/** The whole action, which forgets its toolchains too. `runner` is a program that takes `ACTION REPO OUT --cache DIR --with docs=DIR`, and writes `OUT/site`. */
export function action(work: string, repo: string, docs: string, runner: string): Contender {
  const [root, cache, output] = ['action/repo', 'action/cache', 'action/out'].map((name) => path.join(work, name)) as [
    string,
    string,
    string,
  ];
  copy(repo, root);
  const argv: Command['argv'] = [runner, PROJECT, root, output, '--cache', cache, '--with', `docs=${docs}`];
  return {
    command: { argv, cwd: root, output: path.join(output, 'site') },
    docs: path.join(root, docs),
    forget: () => remove(cache),
  };
}

export function docmd(work: string, repo: string, docs: string): Contender {
  const root = path.join(work, 'docmd');
  installOnce(root, () => writeTree(root, [['package.json', '{}']]), `npm install ${DOCMD}`);
  copy(path.join(repo, docs), path.join(root, 'docs'));
  const output = path.join(root, 'site');
  const argv: Command['argv'] = [process.execPath, 'node_modules/.bin/docmd', 'build'];
  return {
    command: { argv, cwd: root, output },
    docs: path.join(root, 'docs'),
    forget: () => remove(output, path.join(root, '.docmd')),
  };
}

/** `astro build` of our pinned Starlight, on the same pages with titles added and the images that it cannot read removed. */
export async function stock(work: string, repo: string, docs: string): Promise<Contender> {
  const root = path.join(work, 'stock');
  installOnce(
    root,
    () => cpSync(path.join(PROJECT, 'src/toolchains/site'), root, { recursive: true }),
    'npm ci --ignore-scripts --legacy-peer-deps --workspaces=false',
  );
  cpSync(path.join(import.meta.dirname, 'stock'), root, { recursive: true });
  const content = path.join(root, 'src/content/docs');
  copy(path.join(repo, docs), content);
  for (const name of listFiles(content).filter((file) => file.endsWith('.md')))
    await fitForStarlight(path.join(content, name));
  const output = path.join(root, 'dist');
  return {
    command: {
      argv: [process.execPath, 'node_modules/.bin/astro', 'build'],
      cwd: root,
      env: { ASTRO_TELEMETRY_DISABLED: '1' },
      output,
    },
    docs: content,
    forget: () =>
      remove(output, ...['.astro', 'node_modules/.astro', 'node_modules/.vite'].map((name) => path.join(root, name))),
  };
}

async function fitForStarlight(file: string): Promise<void> {
  const text = readFileSync(file, 'utf8').replace(/^---\r?\n[^]*?\n---\r?\n/, '');
  const tree = fromMarkdown(text);
  const urls = new Map<string, string>();
  const images: (Edit & { url?: string })[] = [];
  visit(tree, 'definition', ({ identifier, url }) => void urls.set(identifier, url));
  visit(tree, (node) => {
    if (node.type !== 'image' && node.type !== 'imageReference') return;
    const url = node.type === 'image' ? node.url : urls.get(node.identifier);
    images.push({ start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0, text: '', url });
  });
  const edits: Edit[] = [];
  for (const { url = '', ...edit } of images) {
    if (!isExternal(url))
      await readFile(path.join(path.dirname(file), splitUrl(url).path))
        .then(imageMetadata)
        .catch(() => edits.push(edit));
  }
  writeFileSync(file, `---\ntitle: ${JSON.stringify(path.basename(file, '.md'))}\n---\n${applyEdits(text, edits)}`);
}
