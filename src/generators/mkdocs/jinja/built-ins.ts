// Jinja's own filters, tests and functions.
import { groupBy } from '../../../text/group-by.ts';
import { interpolate, OF_STRINGS, ofText } from './methods.ts';
import {
  certain,
  compare,
  contains,
  defined,
  entryOf,
  Float,
  isEqual,
  isNumber,
  isTrue,
  itemOf,
  taking,
  TemplateError,
  toDict,
  toList,
  toNumber,
  toText,
  Undefined,
  type Callable,
  type Value,
} from './values.ts';

type Test = (value: Value, other: Value) => boolean;

/** As Jinja's sandbox allows. */
const LONGEST_RANGE = 100_000;

export const COMPARISONS: Record<string, Test> = {
  '==': isEqual,
  '!=': (a, b) => !isEqual(a, b),
  '<': (a, b) => compare(a, b) < 0,
  '<=': (a, b) => compare(a, b) <= 0,
  '>': (a, b) => compare(a, b) > 0,
  '>=': (a, b) => compare(a, b) >= 0,
  in: (a, b) => contains(b, a),
  'not in': (a, b) => !contains(b, a),
};

const SIGN_OF: Record<string, string> = {
  eq: '==',
  equalto: '==',
  sameas: '==',
  ne: '!=',
  lt: '<',
  lessthan: '<',
  le: '<=',
  gt: '>',
  greaterthan: '>',
  ge: '>=',
};

const isIterable: Test = (value) => typeof value === 'string' || Array.isArray(value) || value instanceof Map;

const TESTS: Record<string, Test> = {
  ...COMPARISONS,
  defined: (value) => !(value instanceof Undefined),
  undefined: (value) => value instanceof Undefined,
  none: (value) => value === null,
  true: (value) => value === true,
  false: (value) => value === false,
  boolean: (value) => typeof value === 'boolean',
  string: (value) => typeof value === 'string',
  integer: (value) => typeof value === 'number',
  float: (value) => value instanceof Float,
  number: isNumber,
  mapping: (value) => value instanceof Map,
  callable: (value) => typeof value === 'function',
  iterable: isIterable,
  sequence: isIterable,
  odd: (value) => toNumber(value) % 2 !== 0,
  even: (value) => toNumber(value) % 2 === 0,
  divisibleby: (value, by) => toNumber(value) % toNumber(by) === 0,
  lower: (value) => toText(value) === toText(value).toLowerCase(),
  upper: (value) => toText(value) === toText(value).toUpperCase(),
};

export function passes(name: string, [value = null, other = null]: Value[]): boolean {
  const test = entryOf(TESTS, entryOf(SIGN_OF, name) ?? name);
  if (!test) throw new TemplateError(`the test "${name}" is not supported`);
  return test(certain(value), other);
}

function attributeOf(item: Value, path: Value): Value {
  const keys = path === null ? [] : toText(path).split('.');
  return keys.reduce((owner: Value, key) => itemOf(owner, /^\d+$/.test(key) ? Number(key) : key), item);
}

function keyOf(item: Value, isCased: Value, path: Value): Value {
  const key = attributeOf(item, path);
  return typeof key === 'string' && !isTrue(isCased) ? key.toLowerCase() : key;
}

function sorted(items: Value, isReversed: Value = false, isCased: Value = false, paths: Value = null): Value[] {
  const keys = (item: Value): Value[] =>
    (paths === null ? [null] : toText(paths).split(',')).map((path) => keyOf(item, isCased, path));
  return toList(items).toSorted((a, b) => compare(keys(a), keys(b)) * (isTrue(isReversed) ? -1 : 1));
}

function selector(isWanted: boolean, hasAttribute: boolean): Callable {
  return ([items = null, ...rest]) => {
    const [path = null, test, ...others] = hasAttribute ? rest : [null, ...rest];
    const holds = (value: Value): boolean => (test ? passes(toText(test), [value, ...others]) : isTrue(value));
    return toList(items).filter((item) => holds(attributeOf(item, path)) === isWanted);
  };
}

function extreme(isLargest: boolean): Callable {
  return taking('value case_sensitive attribute', (items, isCased, path) =>
    itemOf(sorted(items, isLargest, isCased, path), 0),
  );
}

function toPlain(value: Value): unknown {
  if (Array.isArray(value)) return value.map(toPlain);
  if (!(value instanceof Map)) return value instanceof Float ? value.value : defined(value);
  return Object.fromEntries(sorted(value, false, true).map((key) => [toText(key), toPlain(itemOf(value, key))]));
}

function numberIn(value: Value): number {
  return isNumber(value) ? toNumber(value) : Number(toText(value).trim() || NaN);
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&#34;', "'": '&#39;' };
const escape = ofText((text) => text.replace(/[&<>"']/g, (sign) => ENTITIES[sign] ?? sign));
const length = taking('value', (value) => toList(value).length);
const orDefault = taking('value default_value boolean', (value, fallback = '', isLoose) =>
  value instanceof Undefined || (isTrue(isLoose) && !isTrue(value)) ? fallback : value,
);

const FILTERS: Record<string, Callable> = {
  upper: OF_STRINGS.upper,
  lower: OF_STRINGS.lower,
  capitalize: OF_STRINGS.capitalize,
  replace: OF_STRINGS.replace,
  trim: OF_STRINGS.strip,
  title: ofText((text) => text.toLowerCase().replace(/(?<=^|[-\s({[<])./gu, (letter) => letter.toUpperCase())),
  string: ofText((text) => text),
  safe: ofText((text) => text),
  striptags: ofText((text) =>
    text
      .replace(/<!--[^]*?-->|<[^<>]*>/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  ),
  wordcount: ofText((text) => text.match(/[\p{L}\p{N}_]+/gu)?.length ?? 0),
  urlencode: taking('value', (value) => {
    const quote = (part: Value): string =>
      encodeURIComponent(toText(part)).replace(
        /[!'()*]/g,
        (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
      );
    if (!(value instanceof Map)) return quote(value).replaceAll('%2F', '/');
    return [...value].map((pair) => pair.map(quote).join('=').replaceAll('%20', '+')).join('&');
  }),
  escape,
  e: escape,
  length,
  count: length,
  default: orDefault,
  d: orDefault,
  format: ([template = '', ...values], named) =>
    interpolate(toText(template), values.length > 0 ? values : dict([], named)),
  indent: taking('s width first blank', (text, width = 4, isFirst, isBlank) => {
    const margin = typeof width === 'string' ? width : ' '.repeat(toNumber(width));
    const isIndented = (line: string, index: number): boolean =>
      index === 0 ? isTrue(isFirst) : line !== '' || isTrue(isBlank);
    return toText(text)
      .split('\n')
      .map((line, index) => (isIndented(line, index) ? margin + line : line))
      .join('\n');
  }),
  truncate: taking('s length killwords end leeway', (text, most = 255, cutsWords, end = '...', leeway = 5) => {
    if (toText(text).length <= toNumber(most) + toNumber(leeway)) return text;
    const start = toText(text).slice(0, toNumber(most) - toText(end).length);
    return (isTrue(cutsWords) ? start : start.replace(/ [^ ]*$/, '')) + toText(end);
  }),
  tojson: taking('value indent', (value, indent = null) => {
    const json = JSON.stringify(toPlain(value), undefined, indent === null ? 1 : toNumber(indent));
    return (indent === null ? json.replace(/(,?)\n */g, (_, comma: string) => comma && ', ') : json).replace(
      /[<>&'\u0080-\uffff]/g,
      (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  }),
  int: taking('value default', (value, fallback = 0) =>
    Number.isNaN(numberIn(value)) ? fallback : Math.trunc(numberIn(value)),
  ),
  float: taking('value default', (value, fallback = new Float(0)) =>
    Number.isNaN(numberIn(value)) ? fallback : new Float(numberIn(value)),
  ),
  abs: taking('x', (value) => (value instanceof Float ? new Float(Math.abs(value.value)) : Math.abs(toNumber(value)))),
  round: taking('value precision method', (value, digits = 0, method = 'common') => {
    const scale = 10 ** toNumber(digits);
    const scaled = toNumber(value) * scale;
    if (method !== 'common') return new Float((method === 'ceil' ? Math.ceil(scaled) : Math.floor(scaled)) / scale);
    // Python rounds a half to the even side.
    const rounded = (Math.abs(scaled % 1) === 0.5 ? 2 * Math.round(scaled / 2) : Math.round(scaled)) / scale;
    return value instanceof Float ? new Float(rounded) : rounded;
  }),
  list: taking('value', (value) => [...toList(value)]),
  first: taking('seq', (items) => itemOf(toList(items), 0)),
  last: taking('seq', (items) => itemOf(toList(items), -1)),
  reverse: taking('value', (value) =>
    typeof value === 'string' ? Array.from(value).reverse().join('') : toList(value).toReversed(),
  ),
  join: taking('value d attribute', (items, separator = '', path = null) =>
    toList(items)
      .map((item) => toText(attributeOf(item, path)))
      .join(toText(separator)),
  ),
  items: taking('value', (value) => (value instanceof Undefined ? [] : [...toDict(value)])),
  sort: taking('value reverse case_sensitive attribute', sorted),
  dictsort: taking('value case_sensitive by reverse', (value, isCased, by, isReversed) =>
    sorted([...toDict(value)], isReversed, isCased, by === 'value' ? 1 : 0),
  ),
  min: extreme(false),
  max: extreme(true),
  sum: taking('iterable attribute start', (items, path = null, start = 0) => {
    const terms = [start, ...toList(items).map((item) => attributeOf(item, path))];
    const total = terms.reduce((sum: number, term) => sum + toNumber(term), 0);
    return terms.some((term) => term instanceof Float) ? new Float(total) : total;
  }),
  unique: taking('value case_sensitive attribute', (items, isCased = false, path = null) => {
    const keys = toList(items).map((item) => keyOf(item, isCased, path));
    return toList(items).filter((_, index) => keys.findIndex((key) => isEqual(key, keys[index] ?? null)) === index);
  }),
  batch: taking('value linecount', (items, size) =>
    [...groupBy([...toList(items).entries()], ([index]) => Math.floor(index / toNumber(size))).values()].map((group) =>
      group.map(([, item]) => item),
    ),
  ),
  groupby: taking('value attribute', (items, path) =>
    [...groupBy(sorted(items, false, false, path), (item) => toText(keyOf(item, false, path))).values()].map(
      (group) => [attributeOf(group[0] ?? null, path), group],
    ),
  ),
  map([items = null, name = '', ...rest], { attribute, ...named }) {
    return toList(items).map((item) => {
      if (attribute === undefined) return applyFilter(toText(name), [item, ...rest], named);
      const found = attributeOf(item, attribute);
      return found instanceof Undefined ? (named.default ?? found) : found;
    });
  },
  select: selector(true, false),
  reject: selector(false, false),
  selectattr: selector(true, true),
  rejectattr: selector(false, true),
};

export function applyFilter(name: string, ...given: Parameters<Callable>): Value {
  const filter = entryOf(FILTERS, name);
  if (!filter) throw new TemplateError(`the filter "${name}" is written in Python`);
  return filter(...given);
}

function dict(...[[start = new Map()], named]: Parameters<Callable>): Value {
  return new Map([
    ...toDict(start),
    ...Object.entries(named).map(([key, value]): [Value, Value] => [key, value ?? null]),
  ]);
}

export const GLOBALS: Record<string, Value> = {
  true: true,
  True: true,
  false: false,
  False: false,
  none: null,
  None: null,
  dict,
  namespace: dict,
  range(given) {
    const [start = 0, stop = 0, step = 1] = (given.length === 1 ? [0, ...given] : given).map(toNumber);
    const count = Math.ceil((stop - start) / step);
    if (count > LONGEST_RANGE) throw new TemplateError(`its range has more than ${LONGEST_RANGE} items`);
    return Array.from({ length: count }, (_, index) => start + index * step);
  },
};
