import { existsSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../report/errors.ts';
import type { Log } from '../report/log.ts';
import { inherit, lastLines, run, type RunResult } from '../system/process.ts';

/** Themes often carry stale peer ranges, and no package needs an install script. */
const FLAGS = [
  '--ignore-scripts',
  '--legacy-peer-deps',
  '--no-audit',
  '--no-fund',
  '--no-update-notifier',
  '--include=optional',
  '--loglevel=warn',
];

const NO_NPM =
  'npm is not on PATH, and docs-action needs it to install its toolchain. In a workflow, add a step with "uses: actions/setup-node@v6" before this one.';

/** Runs an npm install command, and tries once more if it fails for a reason that may pass. */
export async function npm(args: string[], cwd: string, log: Log): Promise<void> {
  // On a full disk, npm warns of each file that it cut short, and still exits 0.
  const attempt = async (): Promise<RunResult> => {
    const outcome = await spawnNpm(args, cwd);
    return { ...outcome, ok: outcome.ok && !/TAR_ENTRY_ERROR ENOSPC/.test(outcome.output) };
  };
  let result = await attempt();
  if (result.missing) throw new UserError(NO_NPM);
  const isFinal = (): boolean => /\b(E404|ETARGET|ENOSPC)\b/.test(result.output);
  if (!result.ok && !isFinal()) {
    log.info('npm failed. Trying once more.');
    result = await attempt();
  }
  if (result.ok) return;
  if (result.output.includes('ENOSPC')) throw new Error('ENOSPC');
  const hint = /\b(E404|ETARGET)\b/.test(result.output)
    ? 'A package or version does not exist. Check "theme" and "plugins".'
    : 'Check that the npm registry can be reached.';
  const packages = args.filter((arg) => !arg.startsWith('-')).slice(1);
  throw new UserError(
    `npm could not install ${packages.join(', ') || 'the toolchain'}. ${hint}\n${lastLines(result.output.replace(/^npm warn.*/gm, ''), 8)}`,
  );
}

function spawnNpm(args: string[], cwd: string): Promise<RunResult> {
  // `npm run` and `npx` export settings that would redirect the install to their own project.
  const env = inherit(
    /^(npm_config_(?!(local_|global_)?prefix$|global$|workspaces?$|package$|call$|omit$)|NODE_AUTH_TOKEN$|NPM_TOKEN$)/i,
  );
  if (process.platform !== 'win32') return run('npm', [...args, ...FLAGS], { cwd, env });
  const script = findWindowsNpm(process.env.PATH ?? '');
  if (!script) throw new UserError(NO_NPM);
  return run(process.execPath, [script, ...args, ...FLAGS], { cwd, env });
}

/** `npm.cmd` can only be started through a shell, which would read `^` and `>` in a version range. */
export function findWindowsNpm(searchPath: string): string | undefined {
  return searchPath
    .split(';')
    .map((folder) => path.join(folder.replaceAll('"', ''), 'node_modules', 'npm', 'bin', 'npm-cli.js'))
    .find((script) => existsSync(script));
}
