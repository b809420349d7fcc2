import { itemsOf, markChanged } from './members.ts';
import { joinTexts } from './operators.ts';
import {
  anyNumberOf,
  cannotFollow,
  dependingOn,
  gapIn,
  is,
  isPrimitive,
  list,
  tooMuch,
  type CallSite,
  type List,
  type Value,
} from './values.ts';

interface Call extends CallSite {
  owner: List;
  args: Value[];
  /** Calls the first argument. */
  back(...args: Value[]): Value;
  /** A new list, which remembers where the owner's texts were written. */
  made(items: Value[]): List;
}

type Method = (items: Value[], call: Call) => Value;

/** These keep the known items of a list that also has unknown ones. */
const BY_ITEM: Record<string, Method> = {
  map: (items, call) => call.made(results(items, call)),
  flatMap: (items, call) => call.made(flatten(results(items, call), 1, call)),
  forEach: (items, call) => void results(items, call),
  filter: (items, call) =>
    call.made(
      results(items, call).flatMap((kept, index) => {
        if (!is('unknown', kept)) return kept ? [items[index]] : [];
        return [is('unknown', items[index]) ? items[index] : anyNumberOf(kept)];
      }),
    ),
  concat: (items, call) => call.made([...items, ...flatten(call.args, 1, call)]),
  flat: (items, call) => call.made(flatten(items, Math.min(Number(call.args[0] ?? 1), 20), call)),
  toReversed: (items, { made }) => made(items.toReversed()),
  reverse: (items, call) => change(call, items.toReversed()),
  unshift: (items, call) => change(call, [...call.args, ...items]).items.length,
};

const BY_POSITION: Record<string, Method> = {
  slice: (items, { args, made }) => made(items.slice(args[0] as number, args[1] as number)),
  at: (items, { args }) => items.at(args[0] as number),
  join: (items, call) =>
    joinTexts(
      items.map((item) => item ?? ''),
      String(call.args[0] ?? ','),
      call,
    ),
  includes: (items, { args }) => items.includes(args[0]) || (doubtIn(items) ?? false),
  indexOf: (items, { args }) => doubtIn(items) ?? items.indexOf(args[0]),
  entries: (items, { made }) => made(items.map((item, index) => made([index, item]))),
  find: (items, call) => search(items, call, (index) => items[index]),
  findIndex: (items, call) => search(items, call, (index) => index),
  some: (items, call) => search(items, call, (index) => index !== -1),
  every(items, call) {
    const answers = results(items, call);
    return doubtIn(answers) ?? answers.every(Boolean);
  },
  reduce(items, { args, back, owner }) {
    const start = args.length > 1 ? 0 : 1;
    return items
      .slice(start)
      .reduce((sum, item, index) => back(sum, item, index + start, owner), start ? items[0] : args[1]);
  },
  toSorted: (items, call) => call.made(sorted(items, call)),
  sort: (items, call) => change(call, sorted(items, call)),
  pop: (items, call) => take(call, items.length - 1, 1)[0],
  shift: (_, call) => take(call, 0, 1)[0],
  splice: (items, call) =>
    call.made(take(call, Number(call.args[0]), Number(call.args[1] ?? items.length), call.args.slice(2))),
};

/** Gives nothing for a method that is not followed. */
export function callListMethod(owner: List, name: string, args: Value[], site: CallSite): { value: Value } | undefined {
  const { at, work } = site;
  if (name === 'push') {
    for (const item of work.doubt ? [anyNumberOf(work.doubt)] : args) owner.items.push(item);
    return { value: owner.items.length };
  }
  const methods = [BY_ITEM, BY_POSITION].find((table) => Object.hasOwn(table, name));
  if (!methods) return undefined;
  if (!work.affordsItems(owner.items.length)) {
    markChanged(owner, tooMuch(at));
    return { value: tooMuch(at) };
  }
  const doubt =
    methods === BY_POSITION ? (gapIn(owner.items) ?? doubtIn(args.slice(0, name === 'reduce' ? 1 : 2))) : undefined;
  if (doubt) return undefined;
  const [callback] = args;
  const back = (...values: Value[]): Value =>
    is('function', callback) ? callback.call(values, site) : cannotFollow(at, args);
  const made = (items: Value[]): List => list(at, items, owner.places);
  return { value: methods[name]?.([...owner.items], { ...site, owner, args, back, made }) };
}

function doubtIn(values: Value[]): Value {
  const cause = values.find((value) => is('unknown', value));
  return cause && dependingOn(cause);
}

function results(items: Value[], { back, owner, work }: Call): Value[] {
  return items.map((item, index) => {
    const gap = gapIn([item]);
    if (!gap) return back(item, index, owner);
    work.under(gap, () => back(dependingOn(gap), dependingOn(gap), owner));
    return gap;
  });
}

function search(items: Value[], call: Call, answer: (index: number) => Value): Value {
  const answers = results(items, call);
  const index = answers.findIndex(Boolean);
  return doubtIn([answers[index]]) ?? answer(index);
}

function flatten(items: Value[], depth: number, site: CallSite): Value[] {
  if (!(depth > 0)) return items;
  return items.flatMap((item) => (is('list', item) ? flatten(itemsOf(item, site), depth - 1, site) : [item]));
}

function sorted(items: Value[], { args, back, at }: Call): Value[] {
  if (args.length === 0) return items.every(isPrimitive) ? items.toSorted() : [anyNumberOf(cannotFollow(at, items))];
  const orders: Value[] = [];
  const result = items.toSorted((a, b) => {
    const order = back(a, b);
    if (isPrimitive(order)) return Number(order);
    orders.push(order);
    return 0;
  });
  return orders.length > 0 ? [anyNumberOf(cannotFollow(at, orders))] : result;
}

function take(call: Call, start: number, count: number, added: Value[] = []): Value[] {
  const items = [...call.owner.items];
  const taken = items.splice(start, count);
  const place = start < 0 ? Math.max(0, call.owner.items.length + start) : start;
  change(call, [...items.slice(0, place), ...added, ...items.slice(place)]);
  return taken;
}

function change({ owner, work }: Call, items: Value[]): List {
  if (work.doubt) markChanged(owner, work.doubt);
  else owner.items = items;
  return owner;
}
