import type { Element, Text } from 'hast';
import { h } from 'hastscript';
import katex from 'katex';
import type { Code } from 'mdast';
import type { Math as MathBlock } from 'mdast-util-math';
import { messageOf } from '../../report/errors.ts';
import type { PageContext } from '../context.ts';
import type { WrittenMath } from '../syntax/math.ts';

/** About as many characters as are sure to fit in a line on a phone. */
const LONGEST_RUN = 20;

/** Whether a formula has a long part that cannot wrap. It then scrolls, and so must take the keyboard's focus. */
function mayOverflow(html: string): boolean {
  const runs = html.split(/<span class="(?:katex-)?base">/).slice(1);
  return runs.some((run) => run.replace(/<[^>]*>|\u200b/g, '').length > LONGEST_RUN);
}

/** Typesets maths now, so that the page needs no script. What KaTeX cannot read stays as it was typed. */
export function renderMath(node: WrittenMath | MathBlock | Code, context: PageContext): Element | Text {
  const source = node.type === 'inlineMath' ? node.source : undefined;
  const displayMode = source?.startsWith('$$') ?? true;
  let html: string;
  try {
    html = katex.renderToString(node.value, { displayMode, strict: 'ignore', maxSize: 100 });
  } catch (error) {
    const reason = messageOf(error).replace(/^KaTeX parse error: | at (position \d+|end of input):[^]*/g, '');
    context.report('math', context.locate(node), `This formula cannot be read (${reason}), so its source is shown.`);
    return source === undefined ? h('pre', h('code', node.value)) : { type: 'text', value: source };
  }
  context.features.add('math');
  const tagName = source === undefined ? 'div' : 'span';
  const properties = {
    className: ['not-content', displayMode ? 'da-math-block' : 'da-math'],
    dataSource: node.value,
    dataPagefindIgnore: '',
    tabIndex: displayMode || mayOverflow(html) ? 0 : undefined,
  };
  return context.trust({ type: 'element', tagName, properties, children: [{ type: 'raw', value: html }] }, tagName);
}
