import type { Root as HtmlRoot } from 'hast';
import { raw } from 'hast-util-raw';
import type { Code, Root } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { SKIP, visit } from 'unist-util-visit';
import { renderCode } from './code.ts';
import type { PageContext } from './context.ts';

/** Turns Markdown into a balanced HTML tree. */
export function toHtmlTree(markdown: Root, context: PageContext): HtmlRoot {
  let hasRawHtml = false;
  visit(markdown, 'html', () => void (hasRawHtml = true));
  let tree = toHast(markdown, {
    allowDangerousHtml: true,
    handlers: { code: (_, node: Code) => renderCode(node, context) },
  }) as HtmlRoot;
  if (hasRawHtml) tree = raw(tree) as HtmlRoot;
  visit(tree, 'element', (node, index, parent) => {
    const trusted = context.trusted(node);
    if (!trusted || !parent || index === undefined) return undefined;
    parent.children[index] = trusted;
    return SKIP;
  });
  return tree;
}
