import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { writeTree } from '../../src/system/files.ts';

export const PROJECT = path.resolve(import.meta.dirname, '../..');

/** A picture of one pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

export const svg = (colour, size = 200) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}"><rect width="100%" height="100%" fill="${colour}"/></svg>`;

export function makeFolder(files = {}) {
  const folder = mkdtempSync(path.join(process.env.TEST_ROOT, 'f-'));
  write(folder, files);
  return folder;
}

export function write(folder, files) {
  writeTree(folder, Object.entries(files));
}

export function read(folder, file) {
  return readFileSync(path.join(folder, file), 'utf8');
}

export const git = (folder, ...args) => gitOn('2024-03-05', folder, args);

function gitOn(day, folder, args) {
  const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgSign=false'];
  const env = { ...process.env, GIT_COMMITTER_DATE: `${day}T12:00:00Z` };
  return execFileSync('git', [...identity, ...args], { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

export function commit(folder, files = {}, day = '2024-03-05') {
  write(folder, files);
  git(folder, 'add', '--all', '--force');
  gitOn(day, folder, ['commit', '--quiet', '--allow-empty', '--message', 'Change']);
}

export function makeGitRepo(files, branch = 'main') {
  const folder = makeFolder();
  git(folder, 'init', '--quiet', '--initial-branch', branch);
  commit(folder, files);
  return folder;
}

/** Toolchains that every test shares, unless it is about getting them. */
const TOOLCHAINS = path.join(tmpdir(), 'docs-tests-toolchains');

/** A cache folder with no content, and the shared toolchains. */
export function makeCache(folder = makeFolder()) {
  mkdirSync(TOOLCHAINS, { recursive: true });
  mkdirSync(folder, { recursive: true });
  symlinkSync(TOOLCHAINS, path.join(folder, 'toolchains'), 'junction');
  return folder;
}

/** A folder for PATH with a script in place of a program. */
export function standIn(name, script) {
  const folder = makeFolder({ [name]: `#!/bin/sh\nhere=$(dirname "$0")\n${script}` });
  chmodSync(path.join(folder, name), 0o755);
  return { folder, env: { PATH: folder + path.delimiter + process.env.PATH } };
}

/** Commits a rename, and any other changes with it. */
export function move(folder, from, to, files = {}) {
  mkdirSync(path.dirname(path.join(folder, to)), { recursive: true });
  git(folder, 'mv', from, to);
  commit(folder, files);
}

/** A page with enough words of its own for git to know it under another name. */
export const prose = (title, more = '') => `# ${title}\n\n${`All about ${title}.\n`.repeat(12)}\n${more}`;
