import { parse, parseExpression, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type { Node } from '@babel/types';
import { messageOf } from '../report/errors.ts';
import { unknown, type Unknown } from './values.ts';

const OPTIONS: ParserOptions = {
  sourceType: 'unambiguous',
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
  attachComment: false,
  createImportExpressions: true,
  // Slips such as a name that is declared twice leave the rest readable.
  errorRecovery: true,
};

/** The statements of a file. JSON is one expression. */
export function parseScript(file: string, text: string): Node[] | Unknown {
  try {
    if (file.endsWith('.json')) return [parseExpression(text, OPTIONS) as Node];
    return parse(text, { ...OPTIONS, plugins: pluginsFor(file) }).program.body as Node[];
  } catch (error) {
    const line = (error as { loc?: { line: number } }).loc?.line ?? 1;
    const detail =
      error instanceof RangeError ? 'it is nested too deeply' : messageOf(error).replace(/\.? \(\d+:\d+\)$/, '');
    return unknown({ file, line }, `the file cannot be parsed (${detail})`);
  }
}

function pluginsFor(file: string): ParserPlugin[] {
  if (/\.[cm]?ts$/.test(file)) return ['typescript'];
  return file.endsWith('.tsx') ? ['typescript', 'jsx'] : ['jsx'];
}
