import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readIfPresent } from '../system/files.ts';

/** An entry of `package-lock.json`. */
interface Locked {
  os?: string[];
  cpu?: string[];
  libc?: string[];
  optionalDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export interface Platform {
  os: string;
  cpu: string;
  libc?: 'glibc' | 'musl';
}

export function thisPlatform(): Platform {
  const usesMusl = (): boolean => readIfPresent('/proc/self/maps')?.includes('ld-musl') ?? false;
  const platform = { os: process.platform, cpu: process.arch };
  return platform.os === 'linux' ? { ...platform, libc: usesMusl() ? 'musl' : 'glibc' } : platform;
}

/** A lockfile's packages, by their folder. */
export function readLockfile(folder: string): Record<string, Locked> {
  const file = path.join(folder, 'package-lock.json');
  return existsSync(file)
    ? (JSON.parse(readFileSync(file, 'utf8')) as { packages: Record<string, Locked> }).packages
    : {};
}

/** The folder in which Node finds `name` for the package at `from`, as the lockfile has it. */
function locate(locked: Record<string, Locked>, from: string, name: string): string | undefined {
  const parents = from
    .split('/node_modules/')
    .map((_, index, all) => all.slice(0, all.length - index).join('/node_modules/'));
  return [...parents.map((parent) => `${parent}/node_modules/${name}`), `node_modules/${name}`].find(
    (folder) => folder in locked,
  );
}

/** The peer dependencies that added packages require and npm left out, as arguments for `npm install`. */
export function missingPeers(tree: string, ours: Record<string, unknown>): string[] {
  const locked = readLockfile(tree);
  const wanted = Object.entries(locked)
    .filter(([folder]) => !(folder in ours))
    .flatMap(([folder, { peerDependencies = {}, peerDependenciesMeta = {} }]) =>
      Object.entries(peerDependencies).filter(
        ([name]) => !peerDependenciesMeta[name]?.optional && !locate(locked, folder, name),
      ),
    );
  // Anything but a range, such as a URL, is no more allowed here than in `plugins`.
  const isRange = (range: string): boolean => /^[\w.^~<>=*|+ -]+$/.test(range);
  return [...new Map(wanted)].map(([name, range]) => `${name}@${isRange(range) ? range : 'latest'}`);
}

/** The native packages for this platform that npm passed over. They are optional to npm, so it says nothing. */
export function missingNatives(tree: string, platform: Platform): string[] {
  const locked = readLockfile(tree);
  const isInstalled = (folder: string): boolean => existsSync(path.join(tree, folder, 'package.json'));
  const isForUs = (folder: string): boolean => {
    const { os, cpu, libc } = locked[folder] ?? {};
    // Older lockfiles have no `libc`, but the name tells.
    const named = /musl/.test(folder) ? 'musl' : 'glibc';
    const fitsLibc = !platform.libc || (libc ?? [named]).includes(platform.libc);
    return Boolean(os?.includes(platform.os) && cpu?.includes(platform.cpu) && fitsLibc);
  };
  return Object.entries(locked)
    .filter(([folder]) => isInstalled(folder))
    .flatMap(([folder, { optionalDependencies = {} }]) =>
      Object.keys(optionalDependencies).filter((name) => {
        const found = locate(locked, folder, name);
        return found !== undefined && isForUs(found) && !isInstalled(found);
      }),
    );
}
