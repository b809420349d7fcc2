// The bound on work that a repository drives, where that work must share this thread's objects.
// It interrupts JavaScript and regular expressions, but not one native call, and it does not see memory.
// Work that can run in a process of its own gets `watchdog.ts`, which has neither gap.
import vm from 'node:vm';
import { codeOf } from '../report/errors.ts';
import { BOUND } from '../report/limits.ts';

/** Stands for the result of work that passed the bound. */
export const TOO_COSTLY = Symbol('too costly');

export type Bounded<T> = T | typeof TOO_COSTLY;

/** With less time than this, work is not started. */
const LEAST_MILLISECONDS = 20;

const CALL = new vm.Script('work()');
let context: vm.Context | undefined;

/** Whether `work` ended in time. `vm` runs only our own function, for its power to interrupt. */
function endsWithin(milliseconds: number, work: () => void): boolean {
  context ??= vm.createContext({});
  context.work = work;
  try {
    CALL.runInContext(context, { timeout: Math.ceil(milliseconds) });
    return true;
  } catch (error) {
    if (codeOf(error) === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return false;
    throw error;
  }
}

/** Node 20 knows only the time of the whole process. */
function processorTime(): number {
  const { user, system } = process.threadCpuUsage?.() ?? process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * Processor time for one piece of work, or for a series. A piece may take half of what is left, so that a few costly
 * ones leave time for the rest and any series of them ends.
 *
 * Work that was interrupted only because the machine is busy starts again, so it must bear repeating. No `finally`
 * runs in interrupted work.
 */
export class Bound {
  readonly #countFiles: () => number;
  #left: number;
  #files = 0;

  /** `countFiles` says how many files the work is about so far. Each earns it more time. */
  constructor(countFiles: () => number = () => 0, seconds: number = BOUND.seconds) {
    this.#countFiles = countFiles;
    this.#left = seconds * 2000;
    this.#earn();
  }

  run<T>(work: () => T): Bounded<T> {
    return this.map([work], (piece) => piece())[0] as Bounded<T>;
  }

  /** Setting the timer starts a thread, which can take a millisecond, so small pieces are best run together. */
  map<Item, T>(items: Item[], work: (item: Item) => T): Bounded<T>[] {
    const results: Bounded<T>[] = [];
    let patience = 1.5;
    while (results.length < items.length) {
      // Counting files takes time too, so it waits until they are needed.
      if (this.#left < BOUND.seconds * 1000) this.#earn();
      if (this.#left / 2 < LEAST_MILLISECONDS)
        return items.map((_, index) => (index < results.length ? (results[index] as Bounded<T>) : TOO_COSTLY));
      const timeout = (this.#left / 2) * patience;
      const first = processorTime();
      let start = first;
      const hasEnded = endsWithin(timeout, () => {
        while (results.length < items.length && this.#left / 2 >= LEAST_MILLISECONDS) {
          results.push(work(items[results.length] as Item));
          const now = processorTime();
          this.#left -= Math.max(0, now - start - BOUND.millisecondsPerPiece);
          start = now;
        }
      });
      if (hasEnded || results.length === items.length) continue;
      const spent = processorTime() - start;
      // The clock runs this much faster than our share of the processor, with a margin.
      patience = 1.5 * Math.min(patience * 8, timeout / (start + spent - first));
      this.#earn();
      if (spent >= this.#left / 2) {
        results.push(TOO_COSTLY);
        // Not all that it spent: how far the timer let it overrun is chance, which must not decide for the others.
        this.#left /= 2;
      }
    }
    return results;
  }

  #earn(): void {
    const files = this.#countFiles();
    this.#left += (files - this.#files) * BOUND.millisecondsPerFile * 2;
    this.#files = files;
  }
}
