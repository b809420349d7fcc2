import { existsSync } from 'node:fs';
import path from 'node:path';
import { hash } from '../cache/hash.ts';
import type { Store } from '../cache/store.ts';
import { inherit, run, type RunResult } from '../system/process.ts';

type Variables = Record<string, string>;

/** Keeps a partial clone from fetching what it lacks: into the checkout, slowly, and without the token. */
export const OFFLINE = ['-c', 'protocol.allow=never'];

/** By folder, the variables that lead git to a repository that it refuses to find by itself. */
const refusedRepositories = new Map<string, Promise<Variables | undefined>>();

/** Runs git. In a container job the checkout belongs to another user, which git would refuse. */
export async function runGit(cwd: string, args: string[], env: Variables = {}): Promise<RunResult> {
  const result = await spawnGit(cwd, args, env);
  if (result.ok || result.missing || env.GIT_DIR) return result;
  if (!refusedRepositories.has(cwd)) refusedRepositories.set(cwd, nameIfRefused(cwd));
  const named = await refusedRepositories.get(cwd);
  return named ? spawnGit(cwd, args, { ...named, ...env }) : result;
}

function spawnGit(cwd: string, args: string[], env: Variables): Promise<RunResult> {
  const inherited = inherit(/^(GIT_(SSH\w*|ASKPASS|EXEC_PATH|SSL_\w+)|SSH_AUTH_SOCK)$/);
  return run('git', ['-c', 'safe.directory=*', '-c', 'core.quotePath=false', ...args], {
    cwd,
    env: { ...inherited, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', ...env },
  });
}

/** Before 2.38, git ignores `-c safe.directory`. It checks the owner only of a repository that it searched for. */
async function nameIfRefused(cwd: string): Promise<Variables | undefined> {
  const { output } = await spawnGit(cwd, ['rev-parse', '--git-dir'], {});
  if (!output.includes('safe.directory')) return undefined;
  let top = path.resolve(cwd);
  while (!existsSync(path.join(top, '.git')) && top !== path.dirname(top)) top = path.dirname(top);
  return { GIT_DIR: path.join(top, '.git'), GIT_WORK_TREE: top };
}

/** What a git command prints, or nothing if it fails or git is missing. */
export async function git(cwd: string, ...args: string[]): Promise<string | undefined> {
  const result = await runGit(cwd, args);
  return result.ok ? result.stdout.trim() : undefined;
}

/** The commit that is checked out, if the clone has all of its history. */
export async function headWithHistory(root: string): Promise<string | undefined> {
  const [shallow, head] = (await git(root, 'rev-parse', '--is-shallow-repository', 'HEAD'))?.split('\n') ?? [];
  return shallow === 'false' ? head : undefined;
}

/** A shallow clone hides them from other commands. */
export async function parentsOfHead(root: string): Promise<string[]> {
  const header = (await git(root, 'cat-file', 'commit', 'HEAD'))?.split('\n\n')[0] ?? '';
  return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id);
}

/** The day of each file's last commit. A shallow clone would give every file the same one, so it gives none. */
export async function lastUpdatedDays(root: string, paths: string[], store: Store): Promise<Map<string, string>> {
  const head = await headWithHistory(root);
  if (!head) return new Map();
  return store.remember(`dates:${hash(head, paths)}`, async () => {
    const format = ['--format=%x01%cs', '--name-only', '--relative', '--no-renames', '--no-show-signature', '-z'];
    const log = await git(root, '--literal-pathspecs', 'log', ...format, '--', ...paths.map((item) => item || '.'));
    const days = new Map<string, string>();
    for (const commit of log?.split('\x01') ?? []) {
      const [day = '', ...files] = commit.split(/\0\n?/);
      for (const file of files) if (!days.has(file)) days.set(file, day);
    }
    return days;
  });
}
