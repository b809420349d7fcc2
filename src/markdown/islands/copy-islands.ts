// A component may add text, and may hide its children. What is made from a page's Markdown must follow it.
import type { Element, Root as HtmlRoot } from 'hast';
import { defaultHandlers, toMdast, type Options } from 'hast-util-to-mdast';
import { h } from 'hastscript';
import type { Parent, Root } from 'mdast';
import type { PageContext } from '../context.ts';
import { slotFor } from '../parsed-page.ts';
import { SKIP, walk } from '../traversal/walk.ts';

const HANDLERS: Options['handlers'] = {
  a: (state, node) =>
    String(node.properties.className).includes('sl-anchor-link') ? undefined : defaultHandlers.a(state, node),
};

/** Gives each rendered island, in the page's Markdown, what it came to. */
export function copyIslands(markdown: Root, elements: Element[]): void {
  const rendered = new Map(elements.map((element) => [String(element.properties.dataUse), element]));
  walk(markdown, 'island', (node) => {
    const element = rendered.get(String(node.data?.hProperties?.dataUse));
    if (!element) return undefined;
    const root: HtmlRoot = { type: 'root', children: [h('div', element.children)] };
    const { children } = toMdast(root, { handlers: HANDLERS, nodeHandlers: { comment: () => undefined } }) as Parent;
    node.children =
      node.data?.hName === 'div'
        ? children
        : children.flatMap((item) => (item.type === 'paragraph' ? item.children : item));
    return SKIP;
  });
}

/** Keeps a file from being published for a link that only hidden children had. */
export function forgetHidden(before: string, after: string, context: PageContext): void {
  for (const [index, reference] of context.references.entries()) {
    const slot = slotFor(context.slotPrefix, index);
    if (before.includes(slot) && !after.includes(slot))
      context.references[index] = {
        file: reference.file,
        line: reference.line,
        url: '#',
        embed: false,
        unchecked: true,
      };
  }
}
