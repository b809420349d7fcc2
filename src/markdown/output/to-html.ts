import type { Element, Root as HtmlRoot, Text } from 'hast';
import { raw } from 'hast-util-raw';
import { h } from 'hastscript';
import type { Code, Root } from 'mdast';
import { toHast, type Handlers } from 'mdast-util-to-hast';
import { renderLatex } from '../authoring/latex.ts';
import { readInfo, renderCode } from '../constructs/code.ts';
import type { PageContext } from '../context.ts';
import { markDirection } from '../html/direction.ts';
import { sanitizeTree } from '../html/sanitize.ts';
import { renderMath } from '../constructs/math.ts';
import { constructHandlers } from '../constructs/render-constructs.ts';
import { SKIP, walk } from '../traversal/walk.ts';

/** Turns Markdown into an HTML tree that is balanced and runs no code. */
export function toHtmlTree(markdown: Root, context: PageContext): HtmlRoot {
  const handlers: Handlers = {
    code: (_, node) => renderFence(node, context),
    math: (_, node) => renderMath(node, context),
    inlineMath: (_, node) => renderMath(node, context),
    ...constructHandlers(context),
  };
  let tree = toHast(markdown, { allowDangerousHtml: true, handlers }) as HtmlRoot;
  // Both steps are slow, and a page with no raw HTML has nothing for them to do.
  if (hasRawHtml(markdown)) tree = sanitizeTree(raw(tree) as HtmlRoot);
  markDirection(tree);
  walk(tree, 'element', (node, index, parent) => {
    const trusted = context.trusted(node);
    if (!trusted) return undefined;
    parent.children[index] = trusted;
    return SKIP;
  });
  return tree;
}

function hasRawHtml(markdown: Root): boolean {
  let found = false;
  walk(markdown, 'html', () => void (found = true));
  return found;
}

export function renderFence(node: Code, context: PageContext): Element | Text {
  const { language, meta } = readInfo(node, context.notations);
  if (/^(la)?tex$/.test(language) && /(^|\s)compile(\s|$)/.test(meta)) return renderLatex(node, context);
  if (language === 'math') return renderMath(node, context);
  if (language !== 'mermaid') return renderCode(node, context);
  context.features.add('mermaid');
  // The source shows until, and unless, the browser draws it.
  return context.trust(
    h('div.da-mermaid', { dataPagefindIgnore: '' }, h('pre', { tabIndex: 0 }, h('code.language-mermaid', node.value))),
    'div',
  );
}
