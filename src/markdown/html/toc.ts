import type { Element, Root } from 'hast';
import { h } from 'hastscript';
import type { Heading } from '../../template/contract.ts';
import { walk } from '../traversal/walk.ts';

/** Fills the tables of contents that a page asks for in its text. */
export function fillTocs(tree: Root, headings: Heading[]): void {
  walk(tree, 'element', (node) => {
    if (node.tagName !== 'nav' || String(node.properties.className) !== 'da-toc') return;
    const top = h('ul');
    let inner: Element | undefined;
    for (const { depth, slug, text } of headings) {
      if (depth > 3 || /^(table of )?contents$/i.test(text)) continue;
      const item = h('li', h('a', { href: `#${slug}` }, text));
      const parent = top.children.at(-1) as Element | undefined;
      if (depth === 3 && parent && !inner) parent.children.push((inner = h('ul')));
      if (depth < 3) inner = undefined;
      (inner ?? top).children.push(item);
    }
    node.children = [top];
  });
}
