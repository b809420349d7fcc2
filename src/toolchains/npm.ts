import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../report/errors.ts';
import type { Log } from '../report/log.ts';
import { lastLines, run, type RunResult } from '../system/process.ts';
import { npmSettings } from './npm-settings.ts';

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

export interface NpmRun {
  cwd: string;
  /** npm picks versions, and passes over native packages, by the Node that it runs under. */
  node: string;
  log: Log;
}

/** The registry has a package, but not in a version that is asked for. */
export class NoSuchVersion extends UserError {}

/** A field of a package's manifest in the registry. */
export async function npmView(spec: string, field: string, options: NpmRun): Promise<string> {
  return (await spawnNpm(['view', spec, field], options)).stdout.trim();
}

/** Runs an npm install command, and tries once more if it fails for a reason that may pass. */
export async function npm(args: string[], options: NpmRun): Promise<void> {
  // On a full disk, npm warns of each file that it cut short, and still exits 0.
  const attempt = async (): Promise<RunResult> => {
    const outcome = await spawnNpm(args, options);
    return { ...outcome, ok: outcome.ok && !/TAR_ENTRY_ERROR ENOSPC/.test(outcome.output) };
  };
  let result = await attempt();
  if (result.missing) throw new UserError(NO_NPM);
  const isFinal = (): boolean => /\b(E404|ETARGET|ENOSPC)\b/.test(result.output);
  if (!result.ok && !isFinal()) {
    options.log.info('npm failed. Trying once more.');
    result = await attempt();
  }
  if (result.ok) return;
  if (result.output.includes('ENOSPC')) throw new Error('ENOSPC');
  const packages = args.filter((arg) => !arg.startsWith('-')).slice(1);
  throw new (/\bETARGET\b/.test(result.output) ? NoSuchVersion : UserError)(
    `npm could not install ${packages.join(', ') || 'the toolchain'}. ${hintFor(result.output)}\n${lastLines(result.output.replace(/^npm warn.*/gm, ''), 8)}`,
  );
}

function hintFor(output: string): string {
  if (/\b(E404|ETARGET)\b/.test(output)) return 'A package or version does not exist. Check "theme" and "plugins".';
  if (/\b(E401|E403|ENEEDAUTH)\b/.test(output)) return "The registry refused it. Check npm's credentials.";
  const isNetwork = /\b(ECONN\w+|ENOTFOUND|ETIMEDOUT|EAI_AGAIN|E5\d\d|\w*CERT\w*|network)\b/.test(output);
  return isNetwork ? 'Check that the npm registry can be reached.' : 'It said:';
}

function spawnNpm(args: string[], { cwd, node }: NpmRun): Promise<RunResult> {
  const searchPath = process.env.PATH ?? '';
  const program = findNpm(searchPath);
  if (!program) throw new UserError(NO_NPM);
  // A version manager's wrapper cannot be handed to Node, but may look for one on PATH.
  const env = { ...npmSettings(), PATH: path.dirname(node) + path.delimiter + searchPath };
  const [command, ...script] = program.endsWith('npm-cli.js') ? ([node, program] as const) : ([program] as const);
  return run(command, [...script, ...args, ...FLAGS], { cwd, env });
}

/** On Windows it is npm's script: `npm.cmd` needs a shell, which would read `^` and `>` in a version range. */
export function findNpm(searchPath: string, platform = process.platform): string | undefined {
  const isWindows = platform === 'win32';
  const found = searchPath
    .split(isWindows ? ';' : ':')
    .filter(Boolean)
    .map((folder) => path.join(folder.replaceAll('"', ''), isWindows ? 'node_modules/npm/bin/npm-cli.js' : 'npm'))
    .find((file) => existsSync(file));
  return found && realpathSync(found).endsWith('npm-cli.js') ? realpathSync(found) : found;
}
