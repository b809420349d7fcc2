import {
  anyNumberOf,
  cannotFollow,
  dependingOn,
  gapIn,
  is,
  isNullish,
  isPrimitive,
  tooMuch,
  type CallSite,
  type Dictionary,
  type List,
  type Unknown,
  type Value,
} from './values.ts';
import type { Cause } from './work.ts';

const INDEX = /^(0|[1-9]\d*)$/;

export function getMember(owner: Value, key: Value, site: CallSite): Value {
  if (!isPrimitive(key)) return cannotFollow(site.at, [owner, key]);
  const name = String(key);
  if (is('dictionary', owner)) return owner.entries.has(name) ? owner.entries.get(name) : owner.gap;
  if (is('unknown', owner)) return memberOfUnknown(owner, name, site);
  if (is('list', owner)) return memberOfList(owner, name, site);
  if (is('function', owner) && owner.members?.has(name)) return owner.members.get(name);
  if (typeof owner === 'string' && name === 'length') return owner.length;
  return typeof owner === 'string' && INDEX.test(name) ? owner[Number(name)] : cannotFollow(site.at);
}

function memberOfUnknown(owner: Unknown, name: string, { at }: CallSite): Unknown {
  const { origin } = owner;
  const isPackage = origin && !origin.args && (origin.name ?? 'default') === 'default';
  return isPackage ? { ...owner, at, origin: { ...origin, name } } : dependingOn(owner);
}

function memberOfList({ items }: List, name: string, { at, work }: CallSite): Value {
  if (name !== 'length' && !INDEX.test(name)) return cannotFollow(at);
  const before = name === 'length' ? items.length : Math.min(items.length, Number(name) + 1);
  if (!work.affordsItems(before / 100)) return tooMuch(at);
  const gap = gapIn(items.slice(0, before));
  if (gap) return dependingOn(gap);
  return name === 'length' ? items.length : items[Number(name)];
}

export function setMember(owner: Value, key: Value, value: Value, { at, work }: CallSite): void {
  const stored = work.doubt ? dependingOn(work.doubt) : value;
  if (!isPrimitive(key)) markChanged(owner, cannotFollow(at, [key]));
  else if (is('dictionary', owner)) {
    owner.entries.set(String(key), stored);
    owner.places.set(String(key), at);
  } else if (is('list', owner) && INDEX.test(String(key)) && Number(key) <= owner.items.length)
    owner.items[Number(key)] = stored;
  else markChanged(owner, cannotFollow(at));
}

/** Notes that code which we cannot follow may have added to a list or object. */
export function markChanged(owner: Value, cause: Cause): void {
  if (is('dictionary', owner)) owner.gap ??= dependingOn(cause);
  else if (is('list', owner)) owner.items.push(anyNumberOf(cause));
}

/** What `...value` gives in a list. */
export function itemsOf(value: Value, { at, work }: CallSite): Value[] {
  if (is('unknown', value)) return [{ ...value, isSpread: true }];
  if (!is('list', value) && typeof value !== 'string') return [anyNumberOf(cannotFollow(at))];
  const items = typeof value === 'string' ? value : value.items;
  return work.affordsItems(items.length) ? Array.from(items) : [anyNumberOf(tooMuch(at))];
}

/** Does what `...source` does in an object. */
export function spreadInto(target: Dictionary, source: Value, site: CallSite): void {
  if (isNullish(source) || (isPrimitive(source) && typeof source !== 'string') || source === '') return;
  if (!is('dictionary', source)) return markChanged(target, cannotFollow(site.at, [source]));
  if (!site.work.affordsItems(source.entries.size)) return markChanged(target, tooMuch(site.at));
  for (const [key, value] of source.entries) {
    target.entries.set(key, value);
    target.places.set(key, source.places.get(key) ?? source.at);
  }
  target.gap ??= source.gap;
}
