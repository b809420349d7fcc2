import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { lineAt } from '../../text/lines.ts';
import { NAME } from './name.ts';

/** HonKit's. Nunjucks' usual `{# #}` would clash with heading ids. */
const COMMENT = /\{###[^]*?(?:###\}|$)/g;

const TAG = /\{%-?\s*(if|endif|raw|endraw)\b(?:(?!%\})[^]){0,2000}%\}/g;

/** The outermost `{% if %}` blocks. One that is never closed runs to the end of the page. */
function conditionalBlocks(source: string): { start: number; end: number }[] {
  const isCode = codeTester(source, false);
  const blocks: { start: number; end: number }[] = [];
  let depth = 0;
  let isRaw = false;
  for (const { 0: tag, 1: name = '', index } of source.matchAll(TAG)) {
    if (isCode(index)) continue;
    if (name.endsWith('raw')) isRaw = name === 'raw';
    else if (isRaw) continue;
    else if (name === 'if') {
      if (depth++ === 0) blocks.push({ start: index, end: source.length });
    } else if (depth > 0 && --depth === 0) Object.assign(blocks.at(-1) ?? {}, { end: index + tag.length });
  }
  return blocks;
}

/** Takes out comments, and the text that only some readers or some builds get. */
export const conditionsDialect: Dialect = {
  sign: /\{###|\{%-?\s*if\b/,
  rewrite(written, context) {
    if (!context.isFor(NAME)) return written;
    const source = replaceUnless(written, COMMENT, codeTester(written, false), () => '');
    let kept = '';
    let done = 0;
    for (const { start, end } of conditionalBlocks(source)) {
      const message =
        'The condition of this {% if %} is not evaluated, so all of its text is withheld. Write outside it what all may read.';
      context.report('withheld', context.locate(lineAt(source, start)), message);
      kept += source.slice(done, start) + source.slice(start, end).replace(/[^\n]/g, '');
      done = end;
    }
    return kept + source.slice(done);
  },
};
