import type { Log } from './report/log.ts';

/**
 * A cache that outlives the machine. Each save makes a new entry under `prefix`, and a restore takes
 * the newest, so a damaged entry is replaced by the next run. Neither method rejects.
 */
export interface SharedCache {
  restore(path: string, prefix: string): Promise<boolean>;
  save(path: string, prefix: string): Promise<void>;
}

/** What differs between the action and the CLI. */
export interface Host {
  log: Log;
  /** The bundle's folder, which holds the template, the lockfiles and the worker. */
  distDir: string;
  /** Kept between builds on this machine. */
  cacheDir: string;
  tempDir: string;
  sharedCache?: SharedCache;
}

/** The repository as its forge knows it. */
export interface Origin {
  name: string;
  description?: string;
  /** Its web page, such as `https://github.com/owner/name`. */
  url?: string;
  /** The branch, tag or commit being built. */
  ref: string;
  /** The branch that "Edit page" opens. Past versions have none. */
  editRef?: string;
  /** The path of the built folder from the top of the repository, when it is not the top. */
  folder?: string;
  /** Lets git fetch from it. */
  token?: string;
}

/** Where the site will be served. */
export interface Address {
  site?: string;
  /** Empty for the root, else with a leading slash and no trailing one. */
  base: string;
}
