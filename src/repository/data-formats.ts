import { parse as parseJsonc, printParseErrorCode, type ParseError } from 'jsonc-parser';
import { parse as parseTomlText, TomlError } from 'smol-toml';
import { parseDocument } from 'yaml';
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

/** JSON as editors let people write it: comments and trailing commas are allowed. */
export function parseJson(text: string): unknown {
  const errors: ParseError[] = [];
  const value: unknown = parseJsonc(text, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (!error) return value;
  const reason = printParseErrorCode(error.error).replace(/\B[A-Z]/g, ' $&');
  throw new DataError(reason.toLowerCase(), lineAt(text, error.offset));
}

/** Unknown tags are read as plain values. Aliases that multiply the data are refused. */
export function parseYaml(text: string): unknown {
  const document = parseDocument(text, { prettyErrors: false, uniqueKeys: false, merge: true });
  const [error] = document.errors;
  if (error) throw new DataError(error.message, lineAt(text, Math.min(error.pos[0], text.trimEnd().length)));
  try {
    const value: unknown = document.toJS();
    // This throws for an alias that contains itself, which nothing after could walk.
    if (text.includes('*')) JSON.stringify(value);
    return value;
  } catch (cause) {
    throw new DataError(cause instanceof TypeError ? 'an alias contains itself' : messageOf(cause), 1);
  }
}

export function parseToml(text: string): unknown {
  try {
    return parseTomlText(text);
  } catch (error) {
    throw new DataError(messageOf(error).split('\n')[0] ?? '', error instanceof TomlError ? error.line : 1);
  }
}
