import type { Nodes, Root, RootContent } from 'mdast';
import { walk } from '../traversal/walk.ts';

const OPEN_COMMENT = /<!--(?!-?>)/;

/**
 * Removes a comment that starts inside a block of HTML and has blank lines in it. Markdown ends the block at the first
 * of them, and would show the rest. One that is never closed takes only the rest of its own block.
 */
export function removeOpenComments(tree: Root): void {
  walk(tree, 'html', (node, index, parent) => {
    const afterLastEnd = node.value.lastIndexOf('-->') + 1;
    const start = node.value.slice(afterLastEnd).search(OPEN_COMMENT);
    if (start < 0) return;
    const siblings: RootContent[] = parent.children;
    const last = siblings.findIndex((sibling, at) => at > index && holdsEnd(sibling));
    if (last < 0) return;
    node.value = node.value.slice(0, afterLastEnd + start);
    siblings.splice(index + 1, last - index, ...afterEnd(siblings[last] as RootContent));
  });
}

function holdsEnd(node: Nodes): boolean {
  if ('children' in node) return node.children.some(holdsEnd);
  return (node.type === 'text' || node.type === 'html') && node.value.includes('-->');
}

/** What a node has after the end of the comment. */
function afterEnd(node: RootContent): RootContent[] {
  if ('children' in node) {
    const inner: RootContent[] = node.children;
    const at = inner.findIndex(holdsEnd);
    const children = [...afterEnd(inner[at] as RootContent), ...inner.slice(at + 1)];
    return children.length > 0 ? [{ ...node, children } as RootContent] : [];
  }
  const value = 'value' in node ? node.value.slice(node.value.indexOf('-->') + '-->'.length) : '';
  return value.trim() === '' ? [] : [{ ...node, value } as RootContent];
}
