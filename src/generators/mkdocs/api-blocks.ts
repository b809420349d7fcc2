import { asWritten } from '../../markdown/constructs.ts';
import type { Dialect, Rule } from '../../markdown/dialects/dialect.ts';
import { MKDOCS } from './name.ts';

/** mkdocstrings and mkautodoc generate an API page from `::: package.name`. */
const generated: Rule = {
  pattern: /^::: +[a-z_][\w.]*$/i,
  accepts: ([line], _, context) => line.includes('.') || context.isFor(MKDOCS),
  read([line], at, context) {
    context.report(
      'unsupported',
      at,
      `"${line}" needs a MkDocs plugin, so it is shown as text. The "api" input documents Python.`,
    );
    return { nodes: [asWritten(line)] };
  },
};

export const apiBlocks: Dialect = { sign: /::: +[a-z]/i, formats: ['markdown', 'mdx'], lines: [generated] };
