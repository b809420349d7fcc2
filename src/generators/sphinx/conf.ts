const TOKEN =
  /#.*|[a-z]{0,2}(?:"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*')|\w+(?:\.\d+)?|\n[ \t]*|\S/gi;
const STRING = /^([ur]?)("""|'''|"|')([^]*)\2$/i;
const CLOSERS = new Map(Object.entries({ '[': ']', '(': ')', '{': '}' }));
const CONSTANTS = new Map<string, unknown>(Object.entries({ True: true, False: false, None: null }));
const MAX_DEPTH = 20;

/** What `conf.py` assigns. It is never run. */
export interface Conf {
  /** Each without its computed parts. */
  values: Map<string, unknown>;
  /** The line at which a name gets a value, or a part of one, that only Python could tell. */
  computed: Map<string, number>;
}

interface Statement {
  tokens: string[];
  line: number;
  isIndented: boolean;
}

function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  let [line, depth] = [0, 0];
  for (const [token] of `\n${text}`.matchAll(TOKEN)) {
    line += token.split('\n').length - 1;
    if (token.startsWith('\n') && depth <= 0) statements.push({ tokens: [], line, isIndented: token.length > 1 });
    else if (!/^[\n#\\]/.test(token)) statements.at(-1)?.tokens.push(token);
    depth += depthChange(token);
  }
  return statements;
}

const depthChange = (token: string): number => Number(CLOSERS.has(token)) - Number(/^[\])}]$/.test(token));

/** Splits at a separator that no bracket holds. */
function split(tokens: string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += depthChange(token);
    if (depth === 0 && token === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

function stringOf(token: string): string {
  const [, prefix = '', , text = ''] = STRING.exec(token) ?? [];
  if (/r/i.test(prefix)) return text;
  return text.replace(/\\(u[\da-fA-F]{4}|[n\n\\'"])/g, (_, escape: string) => {
    if (escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16));
    return escape === 'n' ? '\n' : escape.trim();
  });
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
  let open = 0;
  const end = tokens.findIndex((token) => (open += depthChange(token)) === 0);
  if (!CLOSERS.has(first) || end !== tokens.length - 1 || depth > MAX_DEPTH) return skip();
  const read = (part: string[] = []): unknown => valueOf(part, conf, skip, depth + 1);
  const parts = split(tokens.slice(1, -1), ',');
  if (first === '(' && parts.length === 1 && tokens.at(-2) !== ',') return read(parts[0]);
  if (first !== '{') return parts.map((part) => read(part)).filter((item) => item !== undefined);
  const entries = parts.map((part) => split(part, ':')).map(([key, value]) => [read(key), read(value)]);
  return Object.fromEntries(entries.filter((entry) => !entry.includes(undefined)));
}

export function readConf(text: string): Conf {
  const conf: Conf = { values: new Map(), computed: new Map() };
  for (const { tokens, line, isIndented } of statementsOf(text)) {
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
