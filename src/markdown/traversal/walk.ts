import type { Nodes as HtmlNodes, Parents as HtmlParents } from 'hast';
import type { Nodes as MarkdownNodes, Parents as MarkdownParents } from 'mdast';

type ParentOf<Tree> = Tree extends MarkdownNodes ? MarkdownParents : HtmlParents;
type ChildOf<Tree> = ParentOf<Tree>['children'][number];

/** Return `SKIP` to pass over a node's children, or the index of the sibling to go on with. */
type Visitor<Tree, Node> = (node: Node, index: number, parent: ParentOf<Tree>) => typeof SKIP | number | void;

export const SKIP = 'skip';

/**
 * Visits every node of a type (or all, for `*`) below the top of a tree, in document order. It is for the
 * passes that run on every page, where `unist-util-visit`, which names a closure for each node, took a
 * quarter of all the time.
 */
export function walk<Tree extends MarkdownNodes | HtmlNodes, Type extends ChildOf<Tree>['type'] | '*'>(
  tree: Tree,
  type: Type,
  visitor: Visitor<Tree, Type extends '*' ? ChildOf<Tree> : Extract<ChildOf<Tree>, { type: Type }>>,
): void {
  if (!('children' in tree)) return;
  for (let index = 0; index < tree.children.length; index++) {
    const node = tree.children[index] as Tree;
    const step = type === '*' || node.type === type ? visitor(node as never, index, tree as never) : undefined;
    if (typeof step === 'number') index = step - 1;
    else if (step !== SKIP) walk(node, type, visitor);
  }
}
