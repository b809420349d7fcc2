// All that a list of `conf.py` may hold, whichever way its conditions go.
import { isBracketed, MAX_DEPTH, split, STRING, stringOf, type Statement } from './python.ts';

/** As a pattern, it covers whatever the text that it stands for would. */
const ANYTHING = '**';
const MOST_TEXTS = 2000;
const COPIES = /^(list|tuple|set|sorted)$/;

export interface Possible {
  /** A part that only Python could tell is `**`. */
  texts: string[];
  isList: boolean;
  /** The line from which it is no longer certain. */
  doubtAt?: number;
}

function bounded(value: Possible, line: number): Possible {
  const texts = [...new Set(value.texts)];
  const isLarge = texts.length > MOST_TEXTS || texts.some(({ length }) => length > MOST_TEXTS);
  return isLarge ? { ...value, texts: [ANYTHING], doubtAt: line } : { ...value, texts };
}

function union(values: Possible[], isList = values.some((value) => value.isList)): Possible {
  const { doubtAt } = values.findLast((value) => value.doubtAt) ?? {};
  return { texts: [...new Set(values.flatMap(({ texts }) => texts))], isList, doubtAt };
}

function sum(left: Possible, right: Possible, line: number): Possible {
  const both = union([left, right]);
  if (both.isList) return both;
  if (left.texts.length * right.texts.length > MOST_TEXTS) return { ...both, texts: [ANYTHING], doubtAt: line };
  return bounded({ ...both, texts: left.texts.flatMap((start) => right.texts.map((end) => start + end)) }, line);
}

function evaluate(tokens: string[], names: Map<string, Possible>, line: number, depth = 0): Possible {
  const unknown = { texts: [ANYTHING], isList: false, doubtAt: line };
  const read = (part: string[] = []): Possible => evaluate(part, names, line, depth + 1);
  const [first = ''] = tokens;
  if (depth > MAX_DEPTH || tokens.length === 0) return unknown;
  // The item of a comprehension.
  const [item, loop] = split(tokens, 'for');
  if (loop) return { ...evaluate(item ?? [], new Map(), line, depth + 1), doubtAt: line };
  const branches = split(tokens, 'else');
  if (branches.length > 1) return { ...union(branches.map((part) => read(split(part, 'if')[0]))), doubtAt: line };
  const terms = split(tokens, '+');
  if (terms.length > 1) return terms.map((term) => read(term)).reduce((left, right) => sum(left, right, line));
  if (first === '*' || (COPIES.test(first) && isBracketed(tokens.slice(1)))) return read(tokens.slice(1));
  if (tokens.every((token) => STRING.test(token))) return { texts: [tokens.map(stringOf).join('')], isList: false };
  if (tokens.length === 1 && /^f["']/i.test(first))
    return { ...unknown, texts: [stringOf(first.slice(1)).replace(/\{[^{}]*\}/g, ANYTHING)] };
  if (tokens.length === 1) return names.get(first) ?? unknown;
  if (!isBracketed(tokens)) return unknown;
  const items = split(tokens.slice(1, -1), ',').map((part) => read(part));
  return first === '(' && items.length === 1 && tokens.at(-2) !== ',' ? union(items) : union(items, true);
}

/** What a statement makes of the value that it starts with, if it changes it. */
function changed(
  known: Possible,
  rest: string[],
  read: (tokens?: string[]) => Possible,
  line: number,
): Possible | undefined {
  const start = rest.slice(0, 2).join(' ');
  const assigned = split(['_', ...rest], '=');
  const last = (): Possible => read(split(rest.slice(3, -1), ',').at(-1));
  if (start === '+ =') return sum(known, read(rest.slice(2)), line);
  if (/^\. (append|extend|insert|add|update)$/.test(start)) return union([known, last()], true);
  if (start === '. remove') {
    const { texts, doubtAt } = last();
    return doubtAt ? { ...known, doubtAt } : { ...known, texts: known.texts.filter((text) => !texts.includes(text)) };
  }
  if (assigned.length < 2 || start === '= =') return undefined;
  return /^[=:]/.test(start) ? read(assigned.at(-1)) : { ...union([known, read(assigned.at(-1))]), doubtAt: line };
}

/** The texts, and lists of texts, that names may have once the statements have run. */
export function possibleTexts(statements: Statement[]): Map<string, Possible> {
  const names = new Map<string, Possible>();
  for (const { tokens, line, isIndented } of statements) {
    const read = (part: string[] = []): Possible => evaluate(part, names, line);
    const [first = ''] = tokens;
    if (first === 'for' && tokens[2] === 'in') {
      names.set(tokens[1] ?? '', { ...read(tokens.slice(3)), isList: false });
    } else if (/^(from|for)$/.test(first)) {
      const bound = first === 'for' ? (split(tokens, 'in')[0] ?? []) : tokens.slice(tokens.indexOf('import'));
      for (const name of bound) names.set(name, read());
    } else {
      // A `setup` function changes a setting as `app.config.name`.
      const at = /^(\w+ \. )?config \. /.exec(tokens.slice(0, 4).join(' ') + ' ')?.[0].split(' ').length ?? 1;
      const [name = '', ...rest] = tokens.slice(at - 1);
      const known = names.get(name) ?? { texts: [], isList: true };
      const value = changed(known, rest, read, line);
      if (!value) continue;
      const either = { ...union([...(names.has(name) ? [known] : []), value]), doubtAt: line };
      const result = bounded(isIndented ? either : value, line);
      const others =
        rest[0] === '='
          ? split(rest, '=')
              .slice(0, -1)
              .filter(({ length }) => length === 1)
          : [];
      for (const target of [name, ...others.flat()]) names.set(target, result);
    }
  }
  return names;
}
