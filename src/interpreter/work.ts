import { BOUND, SCRIPT_LIMITS } from '../report/limits.ts';
import type { Location } from '../report/problem.ts';
import { Bound, TOO_COSTLY } from '../system/bound.ts';

/** Where something that cannot be known enters, and why. `reason` is a clause such as `it calls "x"`. */
export interface Cause {
  at: Location;
  reason: string;
}

/** What reading one configuration has cost so far, and whether the code at hand is sure to be reached. */
export class Work {
  /** Set in code that may or may not be reached. Whatever such code changes becomes unknown. */
  doubt: Cause | undefined;
  #steps = 0;
  #items = 0;
  #depth = 0;
  /** A part of the site's time, so that one costly pattern leaves the rest of the configuration known. */
  readonly #searches = new Bound(undefined, BOUND.seconds / 5);

  /** Calls and loops stop here. Straight code goes on, since a file's size bounds it. */
  get isSpent(): boolean {
    return this.#steps > SCRIPT_LIMITS.steps;
  }

  /** Takes one step down, unless that is too deep. */
  step<T>(take: () => T, tooDeep: () => T): T {
    this.#steps++;
    if (this.#depth >= SCRIPT_LIMITS.depth) return tooDeep();
    this.#depth++;
    const result = take();
    this.#depth--;
    return result;
  }

  affordsItems(count: number): boolean {
    if (!(this.#items + count <= SCRIPT_LIMITS.items)) return false;
    this.#items += Math.max(0, count);
    return true;
  }

  affordsText(length: number): boolean {
    return length <= SCRIPT_LIMITS.textLength && this.affordsItems(length / 10);
  }

  under<T>(doubt: Cause | undefined, take: () => T): T {
    const before = this.doubt;
    this.doubt = doubt;
    const result = take();
    this.doubt = before;
    return result;
  }

  /** Applies an author's regular expression. */
  search<T>(search: () => T): { found: T } | undefined {
    try {
      const found = this.#searches.run(search);
      return found === TOO_COSTLY ? undefined : { found };
    } catch {
      // The pattern is malformed, or too large to compile.
      return undefined;
    }
  }
}
