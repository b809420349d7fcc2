import type { Store } from './cache/store.ts';
import type { Host } from './host.ts';
import type { Toolchain } from './project/toolchain.ts';

/** What every costly stage of one build shares. */
export interface Build {
  host: Host;
  store: Store;
  toolchain: Toolchain;
}
