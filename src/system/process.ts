import { spawn } from 'node:child_process';

export interface RunOptions {
  cwd: string;
  /** Added to the few variables that every child gets. */
  env?: Record<string, string | undefined>;
  timeoutMs?: number;
  /** Is given all of standard output so far, each time that there is more. `allow` sets a new limit of time, from now. */
  onOutput?(stdout: string, allow: (milliseconds: number) => void): void;
}

export interface RunResult {
  ok: boolean;
  /** The program is not installed. */
  missing: boolean;
  signal: NodeJS.Signals | null;
  stdout: string;
  /** Both streams, in the order written. */
  output: string;
}

/** What a program needs to run. Anything else may be a secret, so it is left out. */
const INHERITED =
  /^(PATH|PATHEXT|HOME|USER|LOGNAME|LANG|LC_\w+|TZ|TMPDIR|TEMP|TMP|XDG_\w+|CI|LD_LIBRARY_PATH|RUNNER_TRACKING_ID|SYSTEMROOT|SYSTEMDRIVE|WINDIR|COMSPEC|USERPROFILE|HOMEDRIVE|HOMEPATH|APPDATA|LOCALAPPDATA|PROGRAMDATA|PROGRAMFILES|NODE_OPTIONS|NODE_EXTRA_CA_CERTS|SSL_CERT_(FILE|DIR)|(HTTPS?|NO|ALL)_PROXY|(PYENV|ASDF|MISE|VOLTA)_(ROOT|HOME|DIR|DATA_DIR|VERSION))$/i;

/** The variables of this process whose names match, less any that holds one of the job's tokens. */
export function inherit(names: RegExp): Record<string, string | undefined> {
  const tokens = [process.env.INPUT_TOKEN, process.env.ACTIONS_RUNTIME_TOKEN].filter((token) => !!token) as string[];
  return Object.fromEntries(
    Object.entries(process.env).filter(
      ([name, value]) => names.test(name) && !tokens.some((token) => value?.includes(token)),
    ),
  );
}

/** The variables of a child: what any program needs, and `added`. */
export function environment(added: RunOptions['env']): NodeJS.ProcessEnv {
  return { ...inherit(INHERITED), NO_COLOR: '1', ...added };
}

/** Runs a program with no shell and no secrets. It never rejects: the result says what happened. */
export function run(command: string, args: string[], options: RunOptions): Promise<RunResult> {
  return new Promise((resolve) => {
    const child = spawn(command, args, {
      cwd: options.cwd,
      env: environment(options.env),
      stdio: ['ignore', 'pipe', 'pipe'],
      windowsHide: true,
    });
    let timer: NodeJS.Timeout | undefined;
    const allow = (milliseconds: number): void => {
      clearTimeout(timer);
      timer = setTimeout(() => child.kill('SIGKILL'), milliseconds);
    };
    if (options.timeoutMs) allow(options.timeoutMs);
    const result: RunResult = { ok: false, missing: false, signal: null, stdout: '', output: '' };
    const finish = (outcome: Partial<RunResult>): void => {
      clearTimeout(timer);
      resolve({ ...result, ...outcome });
    };
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      result.stdout += text;
      result.output += text;
      options.onOutput?.(result.stdout, allow);
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => (result.output += text));
    child.on('error', (error: NodeJS.ErrnoException) =>
      finish({ missing: error.code === 'ENOENT', output: error.message }),
    );
    child.on('close', (code, signal) => finish({ ok: code === 0, signal }));
  });
}

/** The end of a program's output, without stack frames, for an error message. */
export function lastLines(output: string, lines = 15): string {
  return output
    .split('\n')
    .filter((line) => line.trim() && !/^\s+at .*[\d)]( \{)?$/.test(line))
    .slice(-lines)
    .join('\n');
}
