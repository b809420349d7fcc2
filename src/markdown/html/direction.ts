import type { Element, Root } from 'hast';
import { SKIP, walk } from '../traversal/walk.ts';
import { textOf } from './headings.ts';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const BLOCKS = /^(p|h[1-6]|ul|ol|dl|blockquote|table|summary)$/;

/**
 * Lets each block run in the direction of its own text, as on github.com, unless the author has set one.
 * A page with no right-to-left text needs no marks.
 */
export function markDirection(tree: Root): void {
  if (!RIGHT_TO_LEFT.test(textOf(tree))) return;
  walk(tree, 'element', (node) => {
    if (node.properties.dir || node.tagName === 'pre') return SKIP;
    if (node.tagName === 'code') node.properties.dir = 'auto';
    else if (BLOCKS.test(node.tagName)) node.properties.dir = holdsBlocks(node) ? directionOf(node) : 'auto';
    return undefined;
  });
}

/** A browser passes over the blocks inside when it settles `auto`, and so might find no text. */
function holdsBlocks({ children }: Element): boolean {
  return children.some((child) => child.type === 'element' && (BLOCKS.test(child.tagName) || holdsBlocks(child)));
}

function directionOf(node: Element): string {
  const letter = /\p{L}/u.exec(textOf(node, ({ tagName }) => tagName === 'code'))?.[0];
  if (!letter) return 'auto';
  return RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr';
}
