import { UserError } from '../report/errors.ts';
import type { OptionName } from './table.ts';

/** Collects everything wrong with the options, so that one run lists it all. */
export class Mistakes {
  /** The options that have one. */
  readonly names = new Set<OptionName>();
  readonly #messages: string[] = [];
  readonly #spell: (name: OptionName) => string;

  /** `spell` writes an option's name as the user typed it: an input or a flag. */
  constructor(spell: (name: OptionName) => string = (name) => name) {
    this.#spell = spell;
  }

  /** `complaint` continues a sentence about the value, and gives the fix. */
  add(name: OptionName, value: string, complaint: string): undefined {
    this.names.add(name);
    this.#messages.push(`${this.#spell(name)}: "${value}" ${complaint}`);
    return undefined;
  }

  throwIfAny(): void {
    if (this.#messages.length > 0) throw new UserError(this.#messages);
  }
}
