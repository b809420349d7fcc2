import { hash } from '../cache/hash.ts';
import type { Store } from '../cache/store.ts';
import { inherit, run, type RunResult } from '../system/process.ts';

/** Runs git. In a container job the checkout belongs to another user, which git would refuse. */
export function runGit(cwd: string, args: string[], env: Record<string, string> = {}): Promise<RunResult> {
  const inherited = inherit(/^(GIT_(SSH\w*|ASKPASS|EXEC_PATH|SSL_\w+)|SSH_AUTH_SOCK)$/);
  return run('git', ['-c', 'safe.directory=*', '-c', 'core.quotePath=false', ...args], {
    cwd,
    env: { ...inherited, GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', ...env },
  });
}

/** What a git command prints, or nothing if it fails or git is missing. */
export async function git(cwd: string, ...args: string[]): Promise<string | undefined> {
  const result = await runGit(cwd, args);
  return result.ok ? result.stdout.trim() : undefined;
}

/** The day of each file's last commit. A shallow clone would give every file the same one, so it gives none. */
export async function lastUpdatedDays(root: string, paths: string[], store: Store): Promise<Map<string, string>> {
  const [shallow, head] = (await git(root, 'rev-parse', '--is-shallow-repository', 'HEAD'))?.split('\n') ?? [];
  if (shallow !== 'false') return new Map();
  return store.remember(`dates:${hash(head, paths)}`, async () => {
    const format = ['--format=%x01%cs', '--name-only', '--relative', '--no-renames', '--no-show-signature', '-z'];
    const log = await git(root, '--literal-pathspecs', 'log', ...format, '--', ...paths.map((path) => path || '.'));
    const days = new Map<string, string>();
    for (const commit of log?.split('\x01') ?? []) {
      const [day = '', ...files] = commit.split(/\0\n?/);
      for (const file of files) if (!days.has(file)) days.set(file, day);
    }
    return days;
  });
}
