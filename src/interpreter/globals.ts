import type { Location } from '../report/problem.ts';
import { itemsOf } from './members.ts';
import { OBJECT_FUNCTIONS } from './object-functions.ts';
import { unary } from './operators.ts';
import {
  callable,
  cannotFollow,
  dependingOn,
  dictionary,
  fromPlain,
  is,
  isPrimitive,
  list,
  tooMuch,
  unknown,
  type Callable,
  type Dictionary,
  type Value,
} from './values.ts';

/** One of our own functions, for a script to call with primitives. What it throws makes the result unknown. */
export function pure(apply: (...args: string[]) => unknown): Callable {
  return callable((args, { at, work }) => {
    if (!args.every(isPrimitive)) return cannotFollow(at, args);
    if (!work.affordsText(args.reduce<number>((sum, arg) => sum + String(arg).length, 0))) return tooMuch(at);
    try {
      return fromPlain(apply(...(args as string[])), at);
    } catch {
      return cannotFollow(at);
    }
  });
}

/** An object of which we know only these members. */
export function partOf(name: string, members: Record<string, Value>, at: Location): Dictionary {
  return { ...dictionary(at, Object.entries(members)), gap: unknown(at, `it uses "${name}"`) };
}

/** What JavaScript itself defines, each made where it is used. A constructor's name starts with `new`. */
export const GLOBALS: Record<string, (at: Location) => Value> = {
  undefined: () => undefined,
  Infinity: () => Infinity,
  Object: (at) => partOf('Object', OBJECT_FUNCTIONS, at),
  Array: (at) => partOf('Array', { isArray, from }, at),
  Promise: (at) => partOf('Promise', { resolve: identity, all: identity }, at),
  JSON: (at) => partOf('JSON', { parse: pure((text) => JSON.parse(text)) }, at),
  console: (at) =>
    partOf('console', Object.fromEntries(['log', 'info', 'warn', 'error', 'debug'].map((name) => [name, nothing])), at),
  Boolean: () => callable(([value], site) => unary('!', unary('!', value, site), site)),
  String: () => ofFirst(String),
  Number: () => ofFirst(Number),
  parseInt: () => pure((text, radix) => Number.parseInt(text, Number(radix))),
  encodeURI: () => ofFirst(encodeURI),
  encodeURIComponent: () => ofFirst(encodeURIComponent),
  // A list without repeats stands for a set, which is all that `[...new Set(names)]` needs.
  'new Set': () => callable(([source], site) => list(site.at, [...new Set(source ? itemsOf(source, site) : [])])),
  'new URL': () =>
    pure((url, base) => {
      const { href, origin, host, hostname, pathname } = new URL(url, base);
      return { href, origin, host, hostname, pathname };
    }),
};

const identity = callable(([value]) => value);
const nothing = callable(() => undefined);
const isArray = callable(([value]) => (is('unknown', value) ? dependingOn(value) : is('list', value)));
const from = callable(([source, map], site) => (map ? cannotFollow(site.at) : list(site.at, itemsOf(source, site))));

/** For a function that `map` may also hand an index and a list. */
function ofFirst(apply: (value: string) => unknown): Callable {
  return callable((args, site) => pure(apply).call(args.slice(0, 1), site));
}
