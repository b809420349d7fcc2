import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { hash, hashFolder } from '../cache/hash.ts';
import { codeOf, messageOf } from '../report/errors.ts';
import { isInside, readIfPresent } from '../system/files.ts';
import type { Machine } from '../system/machine.ts';
import { install } from './install.ts';
import { thisPlatform } from './installed-tree.ts';
import { nodeSet, type PackageSet } from './package-sets.ts';

export interface Installed {
  /** The `node_modules` folder. */
  modules: string;
  /** Of every installed file. */
  digest: string;
}

/** Holds the digest. It is written last, so a folder without it is half-written and is never used. */
const SEAL = 'installed';

/** Raised when an install from the same lockfile would come out differently. */
const KEY_VERSION = 2;

/** Astro's lowest Node. */
const MINIMUM_NODE = '22.23.4';

/** Gets package sets: from this machine, else from the shared cache, else from npm. */
export class Toolchain {
  readonly #machine: Machine;
  readonly #acquired = new Map<string, Promise<Installed>>();
  readonly #keys = new Map<string, string>();
  readonly #unsaved = new Map<string, string>();

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** Tells this set from any other: by lockfile, platform and packages. */
  keyOf(set: PackageSet): string {
    const description = JSON.stringify([set.name, set.install, set.unused?.source]);
    const known = this.#keys.get(description);
    if (known) return known;
    const source = this.#lockfileFolder(set);
    const digest = hash(KEY_VERSION, source && hashFolder(source), set.install, set.unused?.source);
    const key = `${set.name}-${process.platform}${thisPlatform().libc === 'musl' ? '-musl' : ''}-${process.arch}-${digest}`;
    this.#keys.set(description, key);
    return key;
  }

  acquire(set: PackageSet): Promise<Installed> {
    const key = this.keyOf(set);
    const installed = this.#acquired.get(key) ?? this.#findInstalled(set) ?? this.#obtain(set, key);
    this.#acquired.set(key, installed);
    return installed;
  }

  /** Starts on a set that will be needed. A failure is reported by whatever then uses it. */
  prefetch(set: PackageSet): void {
    this.acquire(set).catch(() => {});
  }

  /** Runs `work` with a set. If that fails because the set was damaged on disk, installs it again. */
  async use<T>(set: PackageSet, work: (installed: Installed) => Promise<T>): Promise<T> {
    const installed = await this.acquire(set);
    try {
      return await work(installed);
    } catch (error) {
      const folder = path.join(installed.modules, '..', '..');
      // npm passes over a platform's binary that it fails to download, since such packages are optional.
      const lacksBinary = /native binding|has no program for/i.test(messageOf(error));
      const isOurs = isInside(this.#machine.cacheDir, folder);
      if (!isOurs || (!lacksBinary && isIntact(folder, path.basename(folder)))) throw error;
      this.#machine.log.info(`The ${set.name} toolchain is damaged.`);
      rmSync(path.join(folder, SEAL), { force: true });
      this.#acquired.delete(this.keyOf(set));
      return work(await this.acquire(set));
    }
  }

  /** The path of a Node that Astro supports. */
  async node(): Promise<string> {
    if (process.versions.node.localeCompare(MINIMUM_NODE, 'en', { numeric: true }) >= 0) return process.execPath;
    const set = nodeSet();
    if (!this.#acquired.has(this.keyOf(set))) {
      this.#machine.log.info(
        `Node ${process.versions.node} is too old for Astro. Using Node 24 from npm, kept in ${this.#machine.cacheDir}.`,
      );
    }
    const { modules } = await this.acquire(set);
    return path.join(modules, set.package, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  }

  /** Saves what npm installed to the shared cache. Never rejects. */
  async save(): Promise<void> {
    await Promise.allSettled(this.#acquired.values());
    for (const [key, folder] of this.#unsaved) await this.#machine.sharedCache?.save(folder, `docs-action-${key}-`);
    this.#unsaved.clear();
  }

  #findInstalled(set: PackageSet): Promise<Installed> | undefined {
    const { cacheDir, sealedDir } = this.#machine;
    const keys = [set, ...(set.whole ? [set.whole] : [])].map((candidate) => this.keyOf(candidate));
    for (const cache of sealedDir ? [sealedDir, cacheDir] : [cacheDir])
      for (const folder of keys.map((key) => path.join(cache, 'toolchains', key))) {
        const digest = readIfPresent(path.join(folder, SEAL));
        if (digest) return Promise.resolve({ modules: path.join(folder, 'tree', 'node_modules'), digest });
      }
    return undefined;
  }

  async #obtain(set: PackageSet, key: string): Promise<Installed> {
    const folder = path.join(this.#machine.cacheDir, 'toolchains', key);
    const seal = (): string | undefined => readIfPresent(path.join(folder, SEAL));
    mkdirSync(path.dirname(folder), { recursive: true });
    const release = await waitForLock(folder);
    try {
      if (!seal() && !(await this.#restore(folder, key))) await this.#install(set, folder, key);
    } finally {
      await release().catch(() => {});
    }
    return { modules: path.join(folder, 'tree', 'node_modules'), digest: seal() ?? '' };
  }

  async #restore(folder: string, key: string): Promise<boolean> {
    rmSync(folder, { recursive: true, force: true });
    if (!(await this.#machine.sharedCache?.restore(path.join(folder, 'tree'), `docs-action-${key}-`))) return false;
    const digest = readIfPresent(path.join(folder, 'tree', SEAL));
    if (digest !== undefined && digest === digestOf(folder, key)) {
      writeFileSync(path.join(folder, SEAL), digest);
      return true;
    }
    this.#machine.log.info('The cached toolchain is damaged, so it is not used.');
    return false;
  }

  async #install(set: PackageSet, folder: string, key: string): Promise<void> {
    this.#machine.log.info(`Installing the ${set.name} toolchain with npm.`);
    const tree = path.join(folder, 'tree');
    const node = set.name === nodeSet().name ? process.execPath : await this.node();
    rmSync(folder, { recursive: true, force: true });
    await install(set, this.#lockfileFolder(set), { cwd: tree, node, log: this.#machine.log });
    const digest = digestOf(folder, key) ?? '';
    // The copy inside the tree travels with it to the shared cache, where it serves as a checksum.
    writeFileSync(path.join(tree, SEAL), digest);
    writeFileSync(path.join(folder, SEAL), digest);
    this.#unsaved.set(key, tree);
  }

  #lockfileFolder(set: PackageSet): string | undefined {
    const folder = path.join(this.#machine.distDir, 'toolchains', set.name);
    return existsSync(folder) ? folder : undefined;
  }
}

/** Another build on this machine may be installing the same set. The lock of one that was killed goes stale. */
async function waitForLock(folder: string): Promise<() => Promise<void>> {
  for (;;) {
    try {
      return await lock(folder, { realpath: false, stale: 30_000, onCompromised: () => {} });
    } catch (error) {
      if (codeOf(error) !== 'ELOCKED') throw error;
      await sleep(250);
    }
  }
}

function digestOf(folder: string, key: string): string | undefined {
  const modules = path.join(folder, 'tree', 'node_modules');
  return existsSync(modules) ? hash(key, hashFolder(modules)) : undefined;
}

function isIntact(folder: string, key: string): boolean {
  return readIfPresent(path.join(folder, SEAL)) === digestOf(folder, key);
}
