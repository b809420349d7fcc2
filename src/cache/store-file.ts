import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../report/errors.ts';
import type { Machine } from '../system/machine.ts';
import { hash, hashFolder } from './hash.ts';
import { Store } from './store.ts';

export interface OpenStore {
  store: Store;
  /** Never rejects: a cache that cannot be saved costs the next build time, and nothing else. */
  save(): Promise<void>;
}

const versions = new Map<string, string>();

/** A digest of the bundle, so that no version of the action reuses the work of another. */
export function versionOf(distDir: string): string {
  if (!versions.has(distDir)) versions.set(distDir, hashFolder(distDir));
  return versions.get(distDir) as string;
}

/** Opens the store of one site, which `identity` tells from others that share the cache. */
export async function openStore(machine: Machine, identity: unknown, enabled: boolean): Promise<OpenStore> {
  if (!enabled) return { store: new Store(), save: async () => {} };
  const version = versionOf(machine.distDir);
  const site = hash(identity);
  const file = path.join(machine.cacheDir, 'content', site);
  const prefix = `docs-action-content-${version}-${site}-`;
  if (!existsSync(file)) await machine.sharedCache?.restore(file, prefix);
  const store = new Store(await readFile(file).catch(() => undefined), version);

  const save = async (): Promise<void> => {
    if (!store.hasChanged) return;
    const draft = `${file}.${randomUUID()}`;
    try {
      await mkdir(path.dirname(file), { recursive: true });
      await writeFile(draft, store.save(version));
      // A damaged entry of the shared cache may have left a folder here.
      await rename(draft, file).catch(() => rm(file, { recursive: true }).then(() => rename(draft, file)));
      await machine.sharedCache?.save(file, prefix);
    } catch (error) {
      machine.log.info(`The build cache was not saved: ${messageOf(error)}`);
      await rm(draft, { force: true }).catch(() => {});
    }
  };
  return { store, save };
}
