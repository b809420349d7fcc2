// `::: package.name`, with its options indented below.
import { asWritten } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect, Rule } from '../../markdown/dialects/dialect.ts';
import { embed } from '../../markdown/constructs/embeds.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import type { Location } from '../../report/problem.ts';
import { DataError, parseYaml } from '../../repository/data-formats.ts';
import { dedent } from '../../text/lines.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { fromMkautodoc, fromMkdocstrings } from './api-options.ts';
import { MKDOCS } from './name.ts';
import { settingsOf } from './settings.ts';
import type { Values } from './values.ts';

/** Parts a block's first line from the number under which the rest of it is kept. Unicode reserves it for such use. */
const MARK = '\uFDD4';
const BLOCK = /^([ \t]*)(#{1,6} *)?::: ?([a-z_][\w.]*)[ \t]*$((?:\n(?:[ \t]*\n)*\1[ \t]+\S.*)*)/gim;

const kept = new WeakMap<PageContext, { level?: number; options: string }[]>();

function readOptions(yaml: string, at: Location, context: PageContext): Values {
  try {
    return asRecord(parseYaml(dedent(yaml)));
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    context.report(
      'api',
      at,
      `The options of this block cannot be read, so the defaults apply: ${error.message.replace(/\.$/, '')}.`,
    );
    return {};
  }
}

const documented: Rule = {
  pattern: /^::: ([\w.]+)\uFDD4(\d+)$/,
  read([, name = '', number], at, context) {
    const { level, options = '' } = kept.get(context)?.[Number(number)] ?? {};
    const { roots = [], defaults = {}, isAutodoc, handler: usual } = settingsOf(context)?.api ?? {};
    const written = `::: ${name}`;
    if (isAutodoc) return { nodes: embed({ name, roots, options: fromMkautodoc(options) }, written, at, context) };
    const own = readOptions(options, at, context);
    const handler = asText(own.handler) ?? usual ?? 'python';
    if (handler !== 'python') {
      context.report(
        'api',
        at,
        `"${written}" is shown as text, since only Python is read here, and not "${handler}".`,
        handler,
      );
      return { nodes: [asWritten(written)] };
    }
    // Early versions had `selection` and `rendering` in the place of `options`.
    const values = {
      ...defaults,
      ...asRecord(own.selection),
      ...asRecord(own.rendering),
      ...asRecord(own.options),
      ...(level && { heading_level: level }),
    };
    return { nodes: embed({ name, roots, options: fromMkdocstrings(values) }, written, at, context) };
  },
};

const withoutPlugin: Rule = {
  pattern: /^::: +[a-z_][\w.]*$/i,
  accepts: ([line], _, context) => line.includes('.') || context.isFor(MKDOCS),
  read([line], at, context) {
    const message = `"${line}" is shown as text, since no mkdocs.yml turns on mkdocstrings or mkautodoc.`;
    context.report('unsupported', at, message, ':::');
    return { nodes: [asWritten(line)] };
  },
};

export const apiBlocks: Dialect = {
  sign: /::: ?[a-z_]/i,
  formats: ['markdown', 'mdx'],
  rewrite(source, context) {
    if (!settingsOf(context)?.api) return source;
    const blocks = kept.get(context) ?? [];
    kept.set(context, blocks);
    return replaceUnless(source, BLOCK, codeTester(source, false), ([, indent, hashes, name, options = '']) => {
      const number = blocks.push({ level: hashes?.trim().length, options }) - 1;
      return `${indent}::: ${name}${MARK}${number}`;
    });
  },
  lines: [documented, withoutPlugin],
};
