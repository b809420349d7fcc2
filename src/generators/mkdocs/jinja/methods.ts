// The common methods of Python's strings, lists and dictionaries. The first argument of each is its owner.
import {
  entryOf,
  isEqual,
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

function stripper(atStart: boolean, atEnd: boolean): Callable {
  return taking('self chars', (self, chars = null) => {
    const letters = Array.from(toText(self));
    const stays = (letter: string): boolean => (chars === null ? /\S/.test(letter) : !toText(chars).includes(letter));
    const first = letters.findIndex(stays);
    if (first < 0) return '';
    return letters.slice(atStart ? first : 0, atEnd ? letters.findLastIndex(stays) + 1 : undefined).join('');
  });
}

function splitter(isFromEnd: boolean): Callable {
  return taking('self sep maxsplit', (self, sep = null, most = -1) => {
    const parts = sep === null ? (toText(self).match(/\S+/g) ?? []) : toText(self).split(toText(sep));
    const kept = toNumber(most);
    if (kept < 0 || parts.length <= kept + 1) return parts;
    const [from, count] = [isFromEnd ? 0 : kept, parts.length - kept];
    return parts.toSpliced(from, count, parts.slice(from, from + count).join(sep === null ? ' ' : toText(sep)));
  });
}

function formatted(value: Value, format: string): string {
  const [, left, zero, width = '0', digits, kind] =
    /^([<-])?>?(0)?(\d+)?(?:\.(\d+)(?=f))?([sdif])?$/.exec(format) ?? [];
  if (format !== '' && !kind && width === '0') throw new TemplateError(`the format "${format}" is not supported`);
  const number = (): string =>
    kind === 'f' ? toNumber(value).toFixed(Number(digits ?? 6)) : String(Math.trunc(toNumber(value)));
  const text = kind && kind !== 's' ? number() : toText(value);
  return left ? text.padEnd(Number(width)) : text.padStart(Number(width), zero ?? ' ');
}

/** Python's `template % values`. */
export function interpolate(template: string, values: Value): string {
  const rest = Array.isArray(values) ? [...values] : [values];
  return template.replace(/%(?:\((\w+)\))?([-\d.]*[a-z%])/gi, (_, name: string | undefined, format: string) =>
    format === '%' ? '%' : formatted(name ? itemOf(values, name) : (rest.shift() ?? null), format),
  );
}

export function ofText(change: (text: string) => Value): Callable {
  return ([self = '']) => change(toText(self));
}

function ofTexts(change: (text: string, other: string) => Value): Callable {
  return ([self = '', other = '']) => change(toText(self), toText(other));
}

const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1).toLowerCase();

export const OF_STRINGS = {
  upper: ofText((text) => text.toUpperCase()),
  lower: ofText((text) => text.toLowerCase()),
  capitalize: ofText(capitalised),
  title: ofText((text) => text.replace(/\p{L}+/gu, capitalised)),
  strip: stripper(true, true),
  lstrip: stripper(true, false),
  rstrip: stripper(false, true),
  split: splitter(false),
  rsplit: splitter(true),
  splitlines: ofText((text) => (text === '' ? [] : text.replace(/\n$/, '').split('\n'))),
  isdigit: ofText((text) => /^\d+$/.test(text)),
  startswith: taking('self prefix', (self, starts) =>
    [starts].flat().some((start) => toText(self).startsWith(toText(start))),
  ),
  endswith: taking('self suffix', (self, ends) => [ends].flat().some((end) => toText(self).endsWith(toText(end)))),
  removeprefix: ofTexts((text, start) => (text.startsWith(start) ? text.slice(start.length) : text)),
  removesuffix: ofTexts((text, end) => (text.endsWith(end) ? text.slice(0, text.length - end.length) : text)),
  find: ofTexts((text, part) => text.indexOf(part)),
  count: ofTexts((text, part) => text.split(part).length - 1),
  zfill: taking('self width', (self, width) => toText(self).padStart(toNumber(width), '0')),
  ljust: taking('self width fill', (self, width, fill = ' ') => toText(self).padEnd(toNumber(width), toText(fill))),
  rjust: taking('self width fill', (self, width, fill = ' ') => toText(self).padStart(toNumber(width), toText(fill))),
  join: taking('self items', (self, items) => toList(items).map(toText).join(toText(self))),
  replace: taking('self old new count', (self, old, fresh, most = -1) => {
    let left = toNumber(most);
    return toText(self).replaceAll(toText(old), (found) => (left-- === 0 ? ((left = 0), found) : toText(fresh)));
  }),
  format([self = '', ...values], named) {
    let next = 0;
    return toText(self).replace(
      /\{\{|\}\}|\{([^{}:]*):?([^{}]*)\}/g,
      (found, name: string | undefined, format: string) => {
        if (name === undefined) return found.charAt(0);
        const value = /^\d*$/.test(name) ? values[name ? Number(name) : next++] : entryOf(named, name);
        if (value === undefined) throw new TemplateError(`"format" has no value for "${found}"`);
        return formatted(value, format);
      },
    );
  },
} satisfies Record<string, Callable>;

const OF_LISTS: Record<string, Callable> = {
  append: taking('self item', (self, item) => (toList(self).push(item), null)),
  extend: taking('self items', (self, items) => (toList(self).push(...toList(items)), null)),
  pop: taking('self index', (self, index = -1) => toList(self).splice(toNumber(index), 1)[0] ?? null),
  index: taking('self item', (self, item) => toList(self).findIndex((other) => isEqual(other, item))),
  count: taking('self item', (self, item) => toList(self).filter((other) => isEqual(other, item)).length),
};

const OF_DICTS: Record<string, Callable> = {
  items: taking('self', (self) => [...toDict(self)]),
  keys: taking('self', (self) => [...toDict(self).keys()]),
  values: taking('self', (self) => [...toDict(self).values()]),
  get: taking('self key default', (self, key, fallback = null) => {
    const found = itemOf(self, key);
    return found instanceof Undefined ? fallback : found;
  }),
  update([self = null, other = new Map()], named) {
    for (const [key, value] of [...toDict(other), ...Object.entries(named)]) toDict(self).set(key, value ?? null);
    return null;
  },
};

function methodsOf(owner: Value): Record<string, Callable> {
  if (typeof owner === 'string') return OF_STRINGS;
  if (Array.isArray(owner)) return OF_LISTS;
  return owner instanceof Map ? OF_DICTS : {};
}

export function methodOf(owner: Value, name: string): Callable | undefined {
  const method = entryOf(methodsOf(owner), name);
  return method && ((positional, named) => method([owner, ...positional], named));
}
