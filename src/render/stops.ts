import { ALL, type NativeCode, type Work } from '../template/native/contract.ts';

export interface Stop {
  /** What Astro was at. */
  work: NonNullable<Work>;
  /** It passed the bound of time or memory, and did not end of itself. */
  isTooCostly: boolean;
}

/** Each stop costs another run of Astro. After this many, the rest are given up. */
const MOST_STOPS = 4;

const ENDED = 'it ends the process that renders it';
const GIVEN_UP = 'too many other components had to be stopped';

/** Decides what not to run again, once the code of a page has stopped Astro. A reason of null is the bound. */
export class Stops {
  readonly off: NativeCode['off'] = {};
  /** By their ids. */
  readonly pages = new Map<string, string | null>();
  readonly #ids: string[];
  readonly #components = new Set<string>();
  #count = 0;

  /** `ids` are those of all pages that have code. */
  constructor(ids: string[]) {
    this.#ids = ids;
  }

  /** Returns whether anything was left to turn off. */
  add({ work, isTooCostly }: Stop): boolean {
    if (this.pages.size === this.#ids.length) return false;
    const reason = isTooCostly ? null : ENDED;
    if ('page' in work) this.pages.set(work.page, reason);
    else {
      // It may be only what one use gives it. At the second, it is the component.
      this.off[this.#components.has(work.component) ? work.component : work.use] = reason;
      this.#components.add(work.component);
    }
    if (++this.#count < MOST_STOPS) return true;
    if (ALL in this.off) for (const id of this.#ids) if (!this.pages.has(id)) this.pages.set(id, GIVEN_UP);
    this.off[ALL] = GIVEN_UP;
    return true;
  }
}
