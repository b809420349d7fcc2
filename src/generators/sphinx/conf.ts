import { CONSTANTS, isBracketed, MAX_DEPTH, split, statementsOf, STRING, stringOf, type Statement } from './python.ts';

/** What `conf.py` assigns. It is never run. */
export interface Conf {
  /** Each without its computed parts. */
  values: Map<string, unknown>;
  /** The line at which a name gets a value, or a part of one, that only Python could tell. */
  computed: Map<string, number>;
  statements: Statement[];
}

/** Literals, and the names of texts and numbers. It calls `skip` for anything else. */
function valueOf(tokens: string[], conf: Conf, skip: () => undefined, depth = 0): unknown {
  const [first = ''] = tokens;
  if (tokens.length > 0 && tokens.every((token) => STRING.test(token))) return tokens.map(stringOf).join('');
  if (tokens.length === 1) {
    const named = conf.computed.has(first) ? undefined : conf.values.get(first);
    if (CONSTANTS.has(first)) return CONSTANTS.get(first);
    if (/^\d/.test(first)) return first;
    return typeof named === 'string' ? named : skip();
  }
  if (!isBracketed(tokens) || depth > MAX_DEPTH) return skip();
  const read = (part: string[] = []): unknown => valueOf(part, conf, skip, depth + 1);
  const parts = split(tokens.slice(1, -1), ',');
  if (first === '(' && parts.length === 1 && tokens.at(-2) !== ',') return read(parts[0]);
  if (first !== '{') return parts.map((part) => read(part)).filter((item) => item !== undefined);
  const entries = parts.map((part) => split(part, ':')).map(([key, value]) => [read(key), read(value)]);
  return Object.fromEntries(entries.filter((entry) => !entry.includes(undefined)));
}

/** `moduleOf` gives the text of a module of the repository, for `from module import *`. */
export function readConf(text: string, moduleOf: (name: string) => string | undefined): Conf {
  const statements = statementsOf(text).flatMap((statement) => {
    const { line, isIndented } = statement;
    const name = /^from (.*) import \*$/.exec(statement.tokens.join(' '))?.[1]?.replaceAll(' ', '');
    const imported = name && moduleOf(name);
    return imported
      ? statementsOf(imported).map((item) => ({ ...item, line, isIndented: isIndented || item.isIndented }))
      : statement;
  });
  const conf: Conf = { values: new Map(), computed: new Map(), statements };
  for (const { tokens, line, isIndented } of statements) {
    const [name = '', ...rest] = tokens;
    const skip = (): undefined => void conf.computed.set(name, line);
    const start = rest.slice(0, 3).join(' ');
    const known = conf.values.get(name);
    if (!/^(=|\+ =|:.|\[|\. (append|extend|update|insert|remove) )/.test(start)) continue;
    if (isIndented) skip();
    else if (/^[=:]/.test(start)) {
      conf.computed.delete(name);
      conf.values.set(name, valueOf(rest.slice(rest.indexOf('=') + 1), conf, skip));
    } else if (Array.isArray(known) && /^(\+|\. (append|extend))/.test(start))
      conf.values.set(name, known.concat(valueOf(rest.slice(2), conf, skip) ?? []));
    else skip();
  }
  return conf;
}
