import type { Log } from '../report/log.ts';

/**
 * A cache that outlives the machine. Each save makes a new entry under `prefix`, and a restore takes
 * the newest, so a damaged entry is replaced by the next run. Neither method rejects.
 */
export interface SharedCache {
  restore(path: string, prefix: string): Promise<boolean>;
  save(path: string, prefix: string): Promise<void>;
}

/** What differs between the action and the CLI. */
export interface Machine {
  log: Log;
  /** The bundle's folder, which holds the template, the lockfiles and the worker. */
  distDir: string;
  /** Kept between builds on this machine. */
  cacheDir: string;
  /** A cache folder that `install` has filled, which is only read. */
  sealedDir?: string;
  tempDir: string;
  sharedCache?: SharedCache;
}
