import { watch, type FSWatcher } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, UserError } from '../report/errors.ts';
import { changedSince, observe, stillHold } from '../repository/observations.ts';
import type { Repository } from '../repository/repository.ts';
import { isInside } from '../system/files.ts';
import { joinPath } from '../text/paths.ts';

/** Editors save in several steps, and a checkout changes many files. */
const SETTLE_MS = 25;

/** A timer for the date itself would not count the time that the machine sleeps. */
const CLOCK_CHECK_MS = 1000;

/** What editors and git leave beside a file while they work on it. */
const TRANSIENT = /^(\.git|\.#.*|#.*#|.*~|.*\.(sw[a-px]|tmp|crswap)|4913|\.DS_Store|.*___jb_\w+)$/;

/** Watches all that builds have looked at: the files that they read, the folders that they searched, and the clock. */
export class Watcher {
  readonly #folders = new Map<string, FSWatcher>();
  readonly #used = new Set<string>();
  readonly #changed = new Set<string>();
  readonly #ignored: string;
  #wake = (): void => {};
  #clock: NodeJS.Timeout | undefined;

  /** `ignored` is a folder that builds write to. */
  constructor(ignored: string) {
    this.#ignored = ignored;
  }

  /** Adds what a build that began at `start` has looked at. */
  follow(repo: Repository, start: number): void {
    const observations = observe(repo);
    for (const [file] of observations.files) this.#used.add(file);
    this.#waitFor(observations.until);
    const added = observations.folders.filter(([folder]) => this.#watch(repo.root, folder));
    // Nobody was watching the new folders while the build read them.
    const isStale = (): boolean => changedSince(repo.root, observations, start) || !stillHold(repo.root, observations);
    if (added.length > 0 && isStale()) this.#note(added[0]?.[0] || '.');
  }

  /** Waits for changes, and returns their paths. */
  async next(): Promise<string[]> {
    if (this.#changed.size === 0) await new Promise<void>((resolve) => (this.#wake = resolve));
    await sleep(SETTLE_MS);
    const changed = [...this.#changed];
    this.#changed.clear();
    return changed;
  }

  #waitFor(time: number): void {
    clearInterval(this.#clock);
    if (time === Infinity) return;
    this.#clock = setInterval(() => {
      if (Date.now() < time) return;
      clearInterval(this.#clock);
      this.#note('a date that has arrived');
    }, CLOCK_CHECK_MS).unref();
  }

  #note(file: string): void {
    this.#changed.add(file);
    this.#wake();
  }

  /** Whether the folder is new to it. */
  #watch(root: string, folder: string): boolean {
    const absolute = path.join(root, folder);
    if (this.#folders.has(folder) || isInside(this.#ignored, absolute)) return false;
    const onEvent = (event: string, name: string | null): void => {
      const file = joinPath(folder, name ?? '');
      if (TRANSIENT.test(name ?? '') || isInside(this.#ignored, path.join(root, file))) return;
      // A folder that is made again under the same name needs a new watch.
      if (event === 'rename') this.#forget(file);
      if (event === 'rename' || this.#used.has(file)) this.#note(file);
    };
    try {
      this.#folders.set(
        folder,
        watch(absolute, onEvent).on('error', () => this.#forget(folder)),
      );
      return true;
    } catch (error) {
      if (/^(ENOENT|ENOTDIR)$/.test(codeOf(error) ?? '')) return false;
      throw new UserError(
        `"${folder || '.'}" cannot be watched (${codeOf(error)}). Raise the system's limit on watched folders.`,
      );
    }
  }

  #forget(top: string): void {
    for (const [folder, watcher] of this.#folders) {
      if (folder !== top && !folder.startsWith(`${top}/`)) continue;
      watcher.close();
      this.#folders.delete(folder);
    }
  }
}
