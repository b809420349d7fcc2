// Python's values, as a template sees them. None of them leads to an object of the host.
import { isRecord } from '../../../text/loose-values.ts';

/** A number that Python prints with a point. A plain number is an integer. */
export class Float {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }
}

/** A name that nothing defines. */
export class Undefined {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** A value that Python or the environment decides. Its `fallback` may be shown, and decides nothing. */
export class Uncertain {
  readonly why: string;
  readonly fallback: Value | undefined;

  constructor(why: string, fallback?: Value) {
    this.why = why;
    this.fallback = fallback;
  }
}

/** An object of which we know only some attributes. */
export class PartlyKnown extends Map<Value, Value> {}

/** A part of a template cannot be evaluated. The message is a clause. */
export class TemplateError extends Error {}

export type Dict = Map<Value, Value>;
export type Named = Record<string, Value | undefined>;
export type Callable = (positional: Value[], named: Named) => Value;
export type Value = null | boolean | number | string | Float | Undefined | Uncertain | Value[] | Dict | Callable;

/** Copies plain data, since a template may change it. */
export function toValue(data: unknown): Value {
  if (data instanceof Float || data instanceof Uncertain) return data;
  if (data instanceof Date)
    return data
      .toISOString()
      .replace(/T00:00:00\.000Z$|\.000Z$/, '')
      .replace('T', ' ');
  if (Array.isArray(data)) return data.map(toValue);
  if (data instanceof Map || isRecord(data)) {
    const entries = data instanceof Map ? [...(data as Map<unknown, unknown>)] : Object.entries(data);
    return new Map(entries.map(([key, value]) => [toValue(key), toValue(value)]));
  }
  if (typeof data === 'number') return Number.isInteger(data) ? data : new Float(data);
  return typeof data === 'string' || typeof data === 'boolean' ? data : null;
}

export function certain(value: Value): Exclude<Value, Uncertain> {
  if (value instanceof Uncertain) throw new TemplateError(value.why);
  return value;
}

export function defined(value: Value): Value {
  if (value instanceof Undefined) throw new TemplateError(`"${value.name}" is not defined`);
  return certain(value);
}

export function isTrue(given: Value | undefined): boolean {
  const value = certain(given ?? null);
  if (value instanceof Float) return value.value !== 0;
  if (value instanceof Map) return value.size > 0;
  return Array.isArray(value) ? value.length > 0 : !(value instanceof Undefined) && Boolean(value);
}

export function isNumber(value: Value): value is number | boolean | Float {
  return typeof value === 'number' || typeof value === 'boolean' || value instanceof Float;
}

export function toNumber(value: Value): number {
  if (!isNumber(value)) throw new TemplateError(`${represent(defined(value))} is not a number`);
  return value instanceof Float ? value.value : Number(value);
}

export function toText(value: Value): string {
  if (value instanceof Undefined) return '';
  if (value instanceof Uncertain) return toText(value.fallback === undefined ? certain(value) : value.fallback);
  return typeof value === 'string' ? value : represent(value);
}

function represent(value: Value): string {
  if (value === null) return 'None';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string')
    return /^[^"]*'[^"]*$/.test(value) ? `"${value}"` : `'${value.replaceAll("'", "\\'")}'`;
  if (value instanceof Float) return Number.isInteger(value.value) ? value.value.toFixed(1) : String(value.value);
  if (Array.isArray(value)) return `[${value.map(represent).join(', ')}]`;
  if (value instanceof PartlyKnown || typeof value === 'function') throw new TemplateError('it is an object of Python');
  if (value instanceof Map) return `{${[...value].map((pair) => pair.map(represent).join(': ')).join(', ')}}`;
  return toText(value);
}

export function toList(value: Value): Value[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Undefined) return [];
  if (typeof value === 'string') return Array.from(value);
  if (value instanceof Map && !(value instanceof PartlyKnown)) return [...value.keys()];
  throw new TemplateError(`${represent(certain(value))} is not a list`);
}

export function toDict(value: Value): Dict {
  if (value instanceof Map && !(value instanceof PartlyKnown)) return value;
  throw new TemplateError(`${represent(defined(value))} is not a dictionary`);
}

export function isEqual(left: Value, right: Value): boolean {
  const [a, b] = [certain(left), certain(right)];
  if (isNumber(a) && isNumber(b)) return toNumber(a) === toNumber(b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isEqual(item, b[index] ?? null));
  if (a instanceof Map && b instanceof Map)
    return a.size === b.size && [...a].every(([key, item]) => b.has(key) && isEqual(item, b.get(key) ?? null));
  return a === b || (a instanceof Undefined && b instanceof Undefined);
}

export function compare(a: Value, b: Value): number {
  if (typeof a === 'string' && typeof b === 'string') return Number(a > b) - Number(a < b);
  if (!Array.isArray(a) || !Array.isArray(b)) return toNumber(a) - toNumber(b);
  const index = a.findIndex((item, place) => place < b.length && !isEqual(item, b[place] ?? null));
  return index < 0 ? a.length - b.length : compare(a[index] ?? null, b[index] ?? null);
}

export function contains(whole: Value, part: Value): boolean {
  if (typeof whole === 'string') return whole.includes(toText(defined(part)));
  return toList(whole).some((item) => isEqual(item, part));
}

/** `owner[key]` */
export function itemOf(owner: Value, key: Value): Value {
  const name = toText(key);
  if (defined(owner) instanceof Map) {
    const found = (owner as Dict).get(key);
    if (found !== undefined) return found;
    if (owner instanceof PartlyKnown) return new Uncertain(`only Python knows "${name}"`);
  }
  const isIndexed = typeof key === 'number' && (Array.isArray(owner) || typeof owner === 'string');
  const item = isIndexed ? toList(owner).at(key) : undefined;
  return item === undefined ? new Undefined(name) : item;
}

/** A function whose arguments are given by place or by name. One that is left out is `undefined`. */
export function taking(names: string, run: (...values: Value[]) => Value): Callable {
  const parameters = names.split(' ');
  return (positional, named) => {
    const stray = Object.keys(named).find((name) => !parameters.includes(name));
    if (stray) throw new TemplateError(`the argument "${stray}" is not supported`);
    return run(
      ...(parameters.map((name, index) => (index < positional.length ? positional[index] : named[name])) as Value[]),
    );
  };
}

/** An entry of one of our tables, and nothing that JavaScript's objects inherit. */
export function entryOf<T>(table: Record<string, T>, name: string): T | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}
