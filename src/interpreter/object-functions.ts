import { getMember, itemsOf, markChanged, setMember, spreadInto } from './members.ts';
import {
  anyNumberOf,
  callable,
  cannotFollow,
  dictionary,
  is,
  list,
  tooMuch,
  type CallSite,
  type Value,
} from './values.ts';

/** The functions of `Object`. */
export const OBJECT_FUNCTIONS: Record<string, Value> = {
  keys: callable(([source], site) => keysOf(source, site)),
  values: callable(([source], site) => listEntries(source, site, (_, value) => value)),
  entries: callable(([source], site) => listEntries(source, site, (key, value) => list(site.at, [key, value]))),
  freeze: callable(([value]) => value),
  fromEntries: callable(([pairs], site) => {
    const result = dictionary(site.at);
    for (const pair of itemsOf(pairs, site))
      setMember(result, getMember(pair, 0, site), getMember(pair, 1, site), site);
    return result;
  }),
  assign: callable(([target, ...sources], site) => {
    if (!is('dictionary', target)) return cannotFollow(site.at, [target]);
    const added = dictionary(site.at);
    for (const source of sources) spreadInto(added, source, site);
    for (const [key, value] of added.entries)
      setMember(target, key, value, { ...site, at: added.places.get(key) ?? site.at });
    if (added.gap) markChanged(target, added.gap);
    return target;
  }),
};

export function keysOf(source: Value, site: CallSite): Value {
  return listEntries(source, site, (key) => key);
}

function listEntries(source: Value, site: CallSite, pick: (key: string, value: Value) => Value): Value {
  const { at, work } = site;
  if (is('list', source))
    return list(
      at,
      itemsOf(source, site).map((item, index) =>
        is('unknown', item) && item.isSpread ? item : pick(String(index), item),
      ),
    );
  if (!is('dictionary', source)) return cannotFollow(at, [source]);
  if (!work.affordsItems(source.entries.size)) return tooMuch(at);
  // JavaScript lists whole numbers first.
  const items = Object.entries(Object.fromEntries(source.entries)).map(([key, value]) => pick(key, value));
  return list(at, source.gap ? [...items, anyNumberOf(source.gap)] : items);
}
