// Python's text as tokens and statements. Nothing is run.
const TOKEN =
  /#.*|[a-z]{0,2}(?:"""[^]*?"""|'''[^]*?'''|"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*')|\w+(?:\.\d+)?|\\\n|\n[ \t]*|\S/gi;
export const STRING = /^([ur]?)("""|'''|"|')([^]*)\2$/i;
export const CONSTANTS = new Map<string, unknown>(Object.entries({ True: true, False: false, None: null }));
export const MAX_DEPTH = 20;

export interface Statement {
  tokens: string[];
  line: number;
  /** It is in a block, and so may not be run. */
  isIndented: boolean;
}

const BLOCK_OPENER = /^(if|elif|else|for|while|try|except|finally|with|def)$/;

const depthChange = (token: string): number => Number(/^[[({]$/.test(token)) - Number(/^[\])}]$/.test(token));

export function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  let [line, depth] = [0, 0];
  for (const [token] of `\n${text}`.matchAll(TOKEN)) {
    const last = statements.at(-1);
    const opensBlock = token === ':' && BLOCK_OPENER.test(last?.tokens[0] ?? '');
    line += token.split('\n').length - 1;
    if (depth <= 0 && token.startsWith('\n')) statements.push({ tokens: [], line, isIndented: token.length > 1 });
    else if (depth <= 0 && (opensBlock || token === ';'))
      statements.push({ tokens: [], line, isIndented: opensBlock || last?.isIndented === true });
    else if (!/^[\n#\\]/.test(token)) last?.tokens.push(token);
    depth += depthChange(token);
  }
  return statements;
}

/** Splits at a separator that no bracket holds. */
export function split(tokens: string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += depthChange(token);
    if (depth === 0 && token === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts.filter((part) => part.length > 0);
}

/** Whether one pair of brackets holds all the other tokens. */
export function isBracketed(tokens: string[]): boolean {
  let open = 0;
  return tokens.length > 1 && tokens.findIndex((token) => (open += depthChange(token)) === 0) === tokens.length - 1;
}

export function stringOf(token: string): string {
  const [, prefix = '', , text = ''] = STRING.exec(token) ?? [];
  if (/r/i.test(prefix)) return text;
  return text.replace(/\\(u[\da-fA-F]{4}|[n\n\\'"])/g, (_, escape: string) => {
    if (escape.length > 1) return String.fromCharCode(parseInt(escape.slice(1), 16));
    return escape === 'n' ? '\n' : escape.trim();
  });
}
