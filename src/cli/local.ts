import { existsSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Mistakes } from '../options/mistakes.ts';
import type { RawOptions } from '../options/table.ts';
import { readInputs } from '../plan/inputs.ts';
import type { SiteRequest } from '../plan/site-request.ts';
import { UserError } from '../report/errors.ts';
import { git } from '../repository/git.ts';
import type { Origin } from '../repository/origin.ts';
import { Repository } from '../repository/repository.ts';
import type { Machine } from '../system/machine.ts';
import { flagOf } from './arguments.ts';
import { cacheFolder } from './cache-folder.ts';
import { terminal } from './terminal.ts';

export function localMachine(distDir: string): Machine {
  return {
    log: terminal,
    distDir,
    cacheDir: cacheFolder(),
    sealedDir: process.env.DOCS_ACTION_TOOLCHAINS ? path.resolve(process.env.DOCS_ACTION_TOOLCHAINS) : undefined,
    tempDir: tmpdir(),
  };
}

export function openRepository(folder: string): Repository {
  if (existsSync(folder) && statSync(folder).isDirectory()) return new Repository(folder);
  throw new UserError(`"${folder}" is not a folder. Name the root of a repository.`);
}

/** Checks the flags, and learns from git what the action learns from the runner. */
export async function localRequest(
  repo: Repository,
  raw: RawOptions,
  mistakes = new Mistakes(flagOf),
): Promise<SiteRequest> {
  const inputs = readInputs(repo, raw, mistakes);
  return {
    inputs,
    origin: await localOrigin(inputs.repo.root),
    address: { site: inputs.options.site, base: inputs.options.base ?? '' },
  };
}

export async function localOrigin(root: string): Promise<Origin> {
  const [remotes, branch, prefix] = await Promise.all([
    git(root, 'config', '--get-regexp', String.raw`^remote\..*\.url$`),
    git(root, 'branch', '--show-current'),
    git(root, 'rev-parse', '--show-prefix'),
  ]);
  const url = webUrl((/^remote\.origin\.url (.*)/m.exec(remotes ?? '') ?? / (.*)/.exec(remotes ?? ''))?.[1] ?? '');
  return {
    name: url?.split('/').at(-1) ?? path.basename(root),
    url,
    ref: branch || (await git(root, 'rev-parse', 'HEAD')) || 'HEAD',
    editRef: branch || (await defaultBranch(root)),
    folder: prefix?.replace(/\/$/, ''),
  };
}

/** The web page of a git remote, with any user name and password left out. */
export function webUrl(remote: string): string | undefined {
  const url = remote.includes('://') ? remote : remote.replace(/^((?:[^@/]+@)?[^:/\\]{2,}):\/?/, 'ssh://$1/');
  if (!/^(https?|ssh|git|git\+ssh):\/\//.test(url) || !URL.canParse(url)) return undefined;
  const { protocol, host, hostname, pathname } = new URL(url);
  const origin = protocol.startsWith('http') ? `${protocol}//${host}` : `https://${hostname.replace(/^ssh\./, '')}`;
  return origin + pathname.replace(/(\.git)?\/*$/, '');
}

/** The remote's default branch if the clone knows it, else a usual name that exists, else the current branch. */
export async function defaultBranch(root: string): Promise<string> {
  const remote = await git(root, 'symbolic-ref', '--short', 'refs/remotes/origin/HEAD');
  if (remote) return remote.replace(/^origin\//, '');
  const current = await git(root, 'branch', '--show-current');
  const branches =
    (await git(root, 'for-each-ref', '--format=%(refname:short)', 'refs/heads', 'refs/remotes/origin'))?.split('\n') ??
    [];
  const usual = ['main', 'master', 'trunk'].filter(
    (name) => branches.includes(name) || branches.includes(`origin/${name}`),
  );
  return usual.find((name) => name === current) ?? usual[0] ?? (current || 'main');
}
