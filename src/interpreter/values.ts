// A script's values. They are never JavaScript's own objects, so no name in a script can reach a prototype.
import type { Location } from '../report/problem.ts';
import type { Cause, Work } from './work.ts';

export type Primitive = string | number | boolean | null | undefined;

export type Value = Primitive | List | Dictionary | Callable | Regex | Unknown;

export interface List {
  kind: 'list';
  at: Location;
  items: Value[];
  /** Where each text among the items was written. */
  places: Map<string, Location>;
}

export interface Dictionary {
  kind: 'dictionary';
  at: Location;
  entries: Map<string, Value>;
  /** Where each key was written. */
  places: Map<string, Location>;
  /** Set if it may have more keys than these. */
  gap?: Unknown;
}

export interface CallSite {
  at: Location;
  work: Work;
}

export interface Callable {
  kind: 'function';
  call(args: Value[], site: CallSite): Value;
  /** Of one that is built in, such as `require.resolve`. */
  members?: Map<string, Value>;
}

export interface Regex {
  kind: 'regex';
  source: string;
  flags: string;
}

export interface Unknown extends Cause {
  kind: 'unknown';
  /** The export of a package that this is or, with `args`, that was called for it. No `name` is the whole package. */
  origin?: { package: string; name?: string; args?: Value[] };
  /** In a list, it stands for any number of items. */
  isSpread?: boolean;
}

type OfKind<K> = Extract<Value, { kind: K }>;

export function is<K extends Exclude<Value, Primitive>['kind']>(kind: K, value: Value): value is OfKind<K> {
  return typeof value === 'object' && value?.kind === kind;
}

export function isPrimitive(value: Value): value is Primitive {
  return typeof value !== 'object' || value === null;
}

export function isNullish(value: Value): value is null | undefined {
  return value === undefined || value === null;
}

export function unknown(at: Location, reason: string): Unknown {
  return { kind: 'unknown', at, reason };
}

/** A value that is unknown because another is. */
export function dependingOn({ at, reason }: Cause): Unknown {
  return unknown(at, reason);
}

export function anyNumberOf(cause: Cause): Unknown {
  return { ...dependingOn(cause), isSpread: true };
}

export const OVER_LIMITS = 'working it out goes over the limits';

export function tooMuch(at: Location): Unknown {
  return unknown(at, OVER_LIMITS);
}

/** Why an operation on these values has no result: one of them is unknown, or else we do not follow it. */
export function cannotFollow(at: Location, values: Value[] = []): Unknown {
  const cause = values.find((value) => is('unknown', value));
  return cause ? dependingOn(cause) : unknown(at, 'it is not plain data');
}

export function list(at: Location, items: Value[], places = new Map<string, Location>()): List {
  return { kind: 'list', at, items, places };
}

export function dictionary(at: Location, entries: Iterable<[string, Value]> = []): Dictionary {
  return { kind: 'dictionary', at, entries: new Map(entries), places: new Map() };
}

export function callable(call: Callable['call'], members: Record<string, Value> = {}): Callable {
  return { kind: 'function', call, members: new Map(Object.entries(members)) };
}

/** The first item of a list that stands for any number of them. */
export function gapIn(items: Value[]): Unknown | undefined {
  return items.find((item): item is Unknown => is('unknown', item) && item.isSpread === true);
}

/** The value of parsed JSON, or of like data of our own. */
export function fromPlain(data: unknown, at: Location): Value {
  if (typeof data !== 'object' || data === null) return data as Primitive;
  const entries = Object.entries(data).map(([key, item]): [string, Value] => [key, fromPlain(item, at)]);
  return Array.isArray(data)
    ? list(
        at,
        entries.map(([, item]) => item),
      )
    : dictionary(at, entries);
}
