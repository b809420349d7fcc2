import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { MKDOCS } from './name.ts';

/** Stands for a pipe while the table is parsed. Unicode reserves it for such use, so no page has it. */
const HIDDEN_PIPE = '\uFDD0';
const ESCAPE_OR_CODE = /\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g;

/** Python-Markdown does not end a table's cell at a pipe inside code. */
export const tablePipes: Dialect = {
  sign: /`[^`\n|]*\|[^`\n]*`/,
  rewrite(source, context) {
    if (!context.isFor(MKDOCS)) return source;
    let isInTable = false;
    return source
      .split('\n')
      .map((line, index, lines) => {
        isInTable = !/^[\s>]*$/.test(line) && (isInTable || isDelimiterRow(lines[index + 1] ?? ''));
        return isInTable ? hidePipes(line) : line;
      })
      .join('\n');
  },
  transform(tree) {
    walk(tree, '*', (node) => {
      if ('value' in node) node.value = node.value.replaceAll(HIDDEN_PIPE, '|');
    });
  },
};

function isDelimiterRow(line: string): boolean {
  return /^[\s>|:-]+$/.test(line) && line.includes('|') && line.includes('-');
}

/** A pipe that is escaped for github.com stays, so that its backslash goes. */
function hidePipes(row: string): string {
  return row.replace(ESCAPE_OR_CODE, (code) => code.replace(/(?<!\\)\|/g, HIDDEN_PIPE));
}
