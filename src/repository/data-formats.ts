import { parse as parseJsonc, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { parse as parseTomlText, TomlError } from 'smol-toml';
import { isScalar, isSeq, parseDocument, Scalar, visit, type Document } from 'yaml';
import { messageOf } from '../report/errors.ts';
import { lineAt } from '../text/lines.ts';

/** A syntax error in JSON, YAML or TOML. */
export class DataError extends Error {
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

/** No-break spaces in a line's indentation or around its key, which copying from a web page leaves. */
const LINE_START = /^[ \t\u00a0-]*(?:(?:[\w.-]+|"[^"\n]*")[ \u00a0]*[:=][ \u00a0]*)?/gm;

/** Gives a text that cannot be read a second try with plain spaces, and names the causes that a parser would not. */
function forgiving(parse: (text: string) => unknown): (text: string) => unknown {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      if (text.trim() === '') throw new DataError('it is empty', 1);
      if (/^\s*```/.test(text)) throw new DataError('it has a Markdown code fence (```)', 1);
      const respaced = text.replace(LINE_START, (start) => start.replaceAll('\u00a0', ' '));
      if (respaced === text) throw error;
      return parse(respaced);
    }
  };
}

/** JSON as editors let people write it: comments and trailing commas are allowed. */
export const parseJson = forgiving(readJson);
/** Unknown tags are read as plain values. Aliases that multiply the data are refused. */
export const parseYaml = forgiving(readYaml);
export const parseToml = forgiving(readToml);

function readJson(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (!error) return value;
  const reason = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&');
  throw new DataError(reason.toLowerCase(), lineAt(text, error.offset));
}

function readYaml(text: string): unknown {
  const document = parseDocument(text, { prettyErrors: false, uniqueKeys: false, merge: true });
  const [error] = document.errors;
  if (error) throw new DataError(error.message, lineAt(text, Math.min(error.pos[0], text.trimEnd().length)));
  if (text.includes('!')) resolveTags(document);
  try {
    const value: unknown = document.toJS();
    // This throws for an alias that contains itself, which nothing after could walk.
    if (text.includes('*')) JSON.stringify(value);
    return value;
  } catch (cause) {
    throw new DataError(cause instanceof TypeError ? 'an alias contains itself' : messageOf(cause), 1);
  }
}

/** `!ENV` gives its default, since the environment is never read. A Python object gives its name. */
function resolveTags(document: Document): void {
  visit(document, {
    Value(_, node) {
      if (isScalar(node) && node.tag?.includes('python/name:')) node.value = node.tag.split(':').at(-1);
      if (node.tag !== '!ENV') return undefined;
      const last = isSeq(node) && node.items.length > 1 ? node.items.at(-1) : undefined;
      return Object.assign(new Scalar(isScalar(last) ? last.value : null), { anchor: node.anchor });
    },
  });
}

function readToml(text: string): unknown {
  try {
    return parseTomlText(text);
  } catch (error) {
    throw new DataError(messageOf(error).split('\n')[0] ?? '', error instanceof TomlError ? error.line : 1);
  }
}
