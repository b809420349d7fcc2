import type { Store } from '../cache/store.ts';
import type { Helpers } from '../system/helpers.ts';
import type { Machine } from '../system/machine.ts';
import type { Toolchain } from './toolchain.ts';

/** What every costly stage of one build shares. */
export interface BuildTools {
  machine: Machine;
  store: Store;
  toolchain: Toolchain;
  helpers: Helpers;
  /** Astro, if it was started before the pages were read. Neither promise rejects. */
  ahead?: { key: string; configured: Promise<void>; done: Promise<void> };
}
