// The conditions of `only`, `ifconfig` and `todo`.
import type { Conf } from './conf.ts';
import { CONSTANTS, isBracketed, MAX_DEPTH, split, statementsOf, STRING, stringOf } from './python.ts';

const HTML_TAGS = ['html', 'format_html', 'builder_html'];

/** What conditions are asked of, as plain data. */
export interface Facts {
  /** Those that are set, or with `null` may be. */
  tags: Record<string, boolean | null>;
  /** Whether `conf.py` sets a tag whose name it computes. */
  hasUnknownTags: boolean;
  /** The settings whose values are certain. */
  values: Record<string, unknown>;
}

export function factsOf({ statements, values, computed }: Conf): Facts {
  const tags: Facts['tags'] = Object.fromEntries(HTML_TAGS.map((tag) => [tag, true]));
  let hasUnknownTags = false;
  for (const { tokens, isIndented } of statements) {
    const [, method, name = ''] = /^(?:app \. )?tags \. (add|remove) \( (.*) \)$/.exec(tokens.join(' ')) ?? [];
    if (method && /^(["'])[\w-]+\1$/.test(name)) tags[stringOf(name)] = isIndented ? null : method === 'add';
    else if (method) hasUnknownTags = true;
  }
  const all = Object.entries({ todo_include_todos: false, builder: 'html', ...Object.fromEntries(values) });
  return { tags, hasUnknownTags, values: Object.fromEntries(all.filter(([name]) => !computed.has(name))) };
}

function truthOf(value: unknown): boolean | undefined {
  if (value === undefined) return undefined;
  return typeof value === 'object' && value !== null ? Object.keys(value).length > 0 : Boolean(value) && value !== '0';
}

const negated = (value: boolean | undefined): boolean | undefined => (value === undefined ? undefined : !value);

function compared(tokens: string[], read: (tokens: string[]) => unknown): boolean | undefined {
  const operator = tokens.includes('in') ? 'in' : '=';
  const [left = [], right, more] = split(tokens, operator);
  if (!right || more) return undefined;
  const isNegated = left.at(-1) === (operator === 'in' ? 'not' : '!');
  const [a, b] = [read(isNegated ? left.slice(0, -1) : left), read(right)];
  if (a === undefined || b === undefined || (typeof a === 'object' && a !== null)) return undefined;
  if (operator === '=') return (a === b) !== isNegated;
  return typeof b === 'string' || Array.isArray(b) ? b.includes(a as string) !== isNegated : undefined;
}

/** Python's logic, equality and `in`. What cannot be told is `undefined`. */
function evaluate(tokens: string[], lookUp: (name: string) => unknown, depth = 0): unknown {
  const read = (part: string[]): unknown => evaluate(part, lookUp, depth + 1);
  const [first = ''] = tokens;
  if (depth > MAX_DEPTH || split(tokens, 'if').length > 1) return undefined;
  for (const [word, decisive] of Object.entries({ or: true, and: false })) {
    const parts = split(tokens, word);
    if (parts.length < 2) continue;
    const results = parts.map((part) => truthOf(read(part)));
    if (results.includes(decisive)) return decisive;
    return results.includes(undefined) ? undefined : !decisive;
  }
  if (first === 'not') return negated(truthOf(read(tokens.slice(1))));
  if (tokens.length === 1) {
    if (STRING.test(first)) return stringOf(first);
    return CONSTANTS.has(first) ? CONSTANTS.get(first) : lookUp(first);
  }
  if (!isBracketed(tokens)) return compared(tokens, read);
  const items = split(tokens.slice(1, -1), ',').map(read);
  if (first === '(' && items.length === 1 && tokens.at(-2) !== ',') return items[0];
  return items.includes(undefined) ? undefined : items;
}

/** Whether Sphinx shows a directive in HTML, or `undefined` if that cannot be told. */
export function isShown(directive: string, argument: string, facts: Facts | undefined): boolean | undefined {
  const valueOf = (name: string): unknown =>
    facts && Object.hasOwn(facts.values, name) ? facts.values[name] : undefined;
  const tagOf = (name: string): boolean | undefined => {
    if (facts && Object.hasOwn(facts.tags, name)) return facts.tags[name] ?? undefined;
    return facts?.hasUnknownTags === false ? false : undefined;
  };
  const holds = (lookUp: (name: string) => unknown): boolean | undefined =>
    truthOf(evaluate(statementsOf(argument)[0]?.tokens ?? [], lookUp));
  if (directive === 'only') return holds(tagOf);
  if (directive === 'ifconfig') return holds(valueOf);
  if (directive === 'raw') return argument.toLowerCase().split(/\s+/).includes('html');
  return /^todo(list)?$/.test(directive) ? truthOf(valueOf('todo_include_todos')) : true;
}
