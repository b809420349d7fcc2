import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../report/errors.ts';
import { listFiles } from '../system/files.ts';
import { missingNatives, missingPeers, readLockfile, thisPlatform } from './installed-tree.ts';
import { NoSuchVersion, npm, npmView, type NpmRun } from './npm.ts';
import type { PackageSet } from './package-sets.ts';

/** A peer may have peers of its own. */
const PEER_ROUNDS = 3;

/** Installs a set into `options.cwd`, from the lockfile in `source` if it has one, and checks that it is whole. */
export async function install(set: PackageSet, source: string | undefined, options: NpmRun): Promise<void> {
  const tree = options.cwd;
  const attempt = async (): Promise<string[]> => {
    rmSync(tree, { recursive: true, force: true });
    mkdirSync(tree, { recursive: true });
    if (source) cpSync(source, tree, { recursive: true });
    else writeFileSync(path.join(tree, 'package.json'), '{}');
    await npm(set.install, options).catch((error: unknown) => stepBack(error, set.install, options));
    if (source) await addPeers(set, readLockfile(source), options);
    return missingNatives(tree, thisPlatform());
  };
  let missing = await attempt();
  if (missing.length > 0) missing = await attempt();
  if (missing.length > 0) {
    throw new UserError(
      `npm left out ${missing.join(', ')}, which the ${set.name} toolchain needs on this machine. Check that the registry has it, and that no .npmrc sets "os", "cpu" or "libc".`,
    );
  }
  const modules = path.join(tree, 'node_modules');
  for (const file of listFiles(modules)) if (set.unused?.test(file)) rmSync(path.join(modules, file));
}

/** A mirror may have a package's newest release before it has what that depends on. The one before will do. */
async function stepBack(error: unknown, args: string[], options: NpmRun): Promise<void> {
  const lacking =
    error instanceof NoSuchVersion && /No matching version found for (@?[^@\s]+)@/.exec(error.message)?.[1];
  for (const spec of lacking ? args.filter((arg) => arg.endsWith('@latest')) : []) {
    if (!(await npmView(spec, 'dependencies', options)).includes(String(lacking))) continue;
    const version = await npmView(spec, 'version', options);
    const name = spec.slice(0, -'@latest'.length);
    options.log.warn(
      `${name}@${version} needs a version of ${lacking} that the registry lacks, so the release before it is installed.`,
    );
    return npm(
      args.map((arg) => (arg === spec ? `${name}@<${version}` : arg)),
      options,
    );
  }
  throw error;
}

async function addPeers(set: PackageSet, ours: Record<string, unknown>, options: NpmRun): Promise<void> {
  for (let round = 0; round < PEER_ROUNDS; round++) {
    const peers = missingPeers(options.cwd, ours);
    if (peers.length === 0) return;
    options.log.info(`Adding the peer dependencies ${peers.join(', ')}.`);
    await npm(['install', ...peers, ...set.install.filter((arg) => arg.startsWith('--'))], options);
  }
}
