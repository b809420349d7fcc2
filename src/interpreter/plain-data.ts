import { LIMITS, SCRIPT_LIMITS } from '../report/limits.ts';
import type { Location } from '../report/problem.ts';
import { is, isPrimitive, tooMuch, unknown, type Dictionary, type List, type Value } from './values.ts';
import type { Cause } from './work.ts';

const SOURCES = new WeakMap<object, List | Dictionary>();

/** Where an object or array of a script's data was written or, with `part`, one of its keys or of the texts in it. */
export function locationOf(data: object, part?: string): Location | undefined {
  const source = SOURCES.get(data);
  return (part === undefined ? undefined : source?.places.get(part)) ?? source?.at;
}

/** A value as JSON would hold it. What is not data is left out, and handed to `onLoss`. */
export function toPlain(value: Value, at: Location, onLoss: (cause: Cause) => void): unknown {
  const open = new Set<Value>();
  let count = 0;
  const convert = (item: Value, place: Location): unknown => {
    if (++count > SCRIPT_LIMITS.values) return onLoss(tooMuch(at));
    if (isPrimitive(item)) return item;
    if (is('unknown', item)) return onLoss(item);
    if (!is('list', item) && !is('dictionary', item)) return onLoss(unknown(place, 'it is code, not data'));
    if (open.has(item)) return onLoss(unknown(item.at, 'it contains itself'));
    if (open.size >= LIMITS.nesting) return onLoss(tooMuch(item.at));
    open.add(item);
    const data = is('list', item)
      ? item.items.map((child) => convert(child, item.at)).filter((child) => child !== undefined)
      : Object.fromEntries(
          [...item.entries]
            .map(([key, child]) => [key, convert(child, item.places.get(key) ?? item.at)] as const)
            .filter(([, child]) => child !== undefined),
        );
    open.delete(item);
    if (is('dictionary', item) && item.gap) onLoss(item.gap);
    SOURCES.set(data, item);
    return data;
  };
  return convert(value, at);
}
