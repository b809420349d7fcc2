import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { listFiles } from '../../src/system/files.ts';

const AUTHOR = { name: 'Bench', email: 'bench@example.com' };

function git(root: string, args: string[], input?: string): void {
  const settings = [`user.name=${AUTHOR.name}`, `user.email=${AUTHOR.email}`, 'commit.gpgsign=false', 'gc.auto=0'];
  execFileSync('git', [...settings.flatMap((setting) => ['-c', setting]), ...args], { cwd: root, input });
}

export function commitAll(root: string): void {
  git(root, ['add', '--all']);
  git(root, ['commit', '--quiet', '--allow-empty', '--no-verify', '--message', 'Edit']);
}

/** Makes a folder a repository with so many commits, each of one page, so that a shallow clone can be measured too. */
export function makeHistory(root: string, docs: string, commits: number): void {
  const pages = listFiles(path.join(root, docs)).filter((file) => file.endsWith('.md'));
  const stream = Array.from({ length: commits }, (_, index) =>
    [
      'commit refs/heads/main',
      `committer ${AUTHOR.name} <${AUTHOR.email}> ${1_500_000_000 + index * 3600} +0000`,
      'data 0',
      `M 644 inline ${JSON.stringify(path.posix.join(docs, pages[index % pages.length] ?? ''))}`,
      `data <<END\n${index}\nEND\n\n`,
    ].join('\n'),
  );
  git(root, ['init', '--quiet', '--initial-branch', 'main']);
  git(root, ['fast-import', '--quiet'], stream.join(''));
  commitAll(root);
}
