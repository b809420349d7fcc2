import type { Location, Problem } from '../report/problem.ts';
import { asText } from '../text/loose-values.ts';
import { repositoryPath } from './node-modules.ts';
import { toPlain } from './plain-data.ts';
import { dependingOn, fromPlain, is, OVER_LIMITS, type Value } from './values.ts';
import type { Cause, Work } from './work.ts';

interface Reading {
  work: Work;
  problems: Problem[];
}

/** What a package exports or, with `args`, a call of it, as in `starlight({ … })`. A default export is named `default`. */
export interface PackageExport {
  package: string;
  name: string;
  args?: Setting[];
}

/** A part of a configuration. Only `data`, `text` and `path` report what is unknown, so ask them only for what you need. */
export class Setting {
  readonly location: Location;
  readonly #value: Value;
  readonly #name: string;
  readonly #reading: Reading;

  constructor(value: Value, name: string, location: Location, reading: Reading) {
    this.location = location;
    this.#value = value;
    this.#name = name;
    this.#reading = reading;
  }

  get kind(): 'absent' | 'primitive' | 'list' | 'dictionary' | 'function' | 'regex' | 'unknown' {
    const value = this.#value;
    if (value === undefined || value === null) return 'absent';
    return typeof value === 'object' ? value.kind : 'primitive';
  }

  /** The part at a path of keys and indexes. */
  get(...path: (string | number)[]): Setting {
    return path.reduce<Setting>((setting, key) => setting.#child(key), this);
  }

  /** The items of a list. One that is unknown may stand for several, as does a whole list that is unknown. */
  items(): Setting[] {
    if (is('list', this.#value)) return this.#value.items.map((_, index) => this.#child(index));
    return this.kind === 'unknown' ? [this] : [];
  }

  /** The keys of an object that are known, in JavaScript's order. */
  keys(): string[] {
    return is('dictionary', this.#value) ? Object.keys(Object.fromEntries(this.#value.entries)) : [];
  }

  /** Plain data, without its unknown parts, each of which is a problem. `locationOf` places its objects and arrays. */
  data(): unknown {
    return toPlain(this.#value, this.location, (cause) => this.#report(cause));
  }

  /** As `data`, but with no problems. */
  peek(): unknown {
    return toPlain(this.#value, this.location, () => undefined);
  }

  text(): string | undefined {
    return asText(this.data());
  }

  /** The repository path that this names, from `folder` if it is relative. */
  path(folder: string): string | undefined {
    const written = this.data();
    if (typeof written !== 'string') return undefined;
    const path = repositoryPath(folder, written);
    if (path === undefined) this.#report({ at: this.location, reason: 'it leads out of the repository' });
    return path;
  }

  packageExport(): PackageExport | undefined {
    const origin = is('unknown', this.#value) ? this.#value.origin : undefined;
    if (!origin) return undefined;
    const args = origin.args?.map((arg) => this.#part(arg, '', this.location));
    return { package: origin.package, name: origin.name ?? 'default', args };
  }

  /** What a function returns for plain arguments. Anything else is its own result. */
  call(...args: unknown[]): Setting {
    if (!is('function', this.#value)) return this;
    const site = { at: this.location, work: this.#reading.work };
    return this.#part(
      this.#value.call(
        args.map((arg) => fromPlain(arg, site.at)),
        site,
      ),
      this.#name,
      site.at,
    );
  }

  #child(key: string | number): Setting {
    const owner = this.#value;
    const name = typeof key === 'number' ? `${this.#name}[${key}]` : [this.#name, key].filter(Boolean).join('.');
    if (is('unknown', owner)) return this.#part(dependingOn(owner), this.#name, owner.at);
    if (is('list', owner) && typeof key === 'number') {
      const item = owner.items[key];
      return this.#part(item, name, (typeof item === 'string' ? owner.places.get(item) : undefined) ?? owner.at);
    }
    if (!is('dictionary', owner)) return this.#part(undefined, name, this.location);
    if (owner.gap && !owner.entries.has(String(key))) return this.#part(owner.gap, this.#name, owner.at);
    return this.#part(owner.entries.get(String(key)), name, owner.places.get(String(key)) ?? owner.at);
  }

  #part(value: Value, name: string, place: Location): Setting {
    return new Setting(
      value,
      name,
      typeof value === 'object' && value && 'at' in value ? value.at : place,
      this.#reading,
    );
  }

  #report({ at, reason }: Cause): undefined {
    const { problems } = this.#reading;
    const whole = this.#name ? `"${this.#name}"` : 'the configuration';
    const message = `Some or all of ${whole} is left out, since ${reason}. Configuration is read and never run: write this as plain data.`;
    const isKnown = problems.some((item) => item.file === at.file && item.line === at.line && item.message === message);
    if (!isKnown) problems.push({ code: reason === OVER_LIMITS ? 'too-costly' : 'metadata', ...at, message });
  }
}
