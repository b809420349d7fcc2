import type { Html, Parents, Root } from 'mdast';
import { applyEdits, scanTags, type Edit, type Tag } from './html-tags.ts';
import { VOID_ELEMENTS } from '../html/elements.ts';
import { walk } from '../traversal/walk.ts';

export interface Piece {
  node: Html;
  parent: Parents;
  tags: Tag[];
}

interface OpenLink extends Piece {
  tag: Tag;
}

export const HOLDS_BLOCKS = /^(root|blockquote|listItem|footnoteDefinition|aside|details|tab|variant|group|island)$/;
const COMMENT_OR_TAG_START = /<!--[^]*?(?:-->|$)|<(?=[a-z])/gi;

/** A tag that lacks its last quote or `>` would take the rest of its block with it, so it is shown as text. */
export function escapeUnfinishedTags(tree: Root): void {
  walk(tree, 'html', (node) => {
    const end = scanTags(node.value).at(-1)?.end ?? 0;
    const rest = node.value.slice(end).replace(COMMENT_OR_TAG_START, (found) => (found === '<' ? '&lt;' : found));
    node.value = node.value.slice(0, end) + rest;
  });
}

/** Ends each `<a>` that is still open at the next link or the page's end. It keeps its own text, and no more. */
export function closeLinks(tree: Root): void {
  const edits = new Map<Html, Edit[]>();
  const edit = (node: Html, start: number, end: number): void =>
    void edits.set(node, [...(edits.get(node) ?? []), { start, end, text: '</a>' }]);
  const unclosed: OpenLink[] = [];
  let open: OpenLink | undefined;
  const abandon = (): void => {
    if (open) unclosed.push(open);
    open = undefined;
  };
  walk(tree, '*', (node, _, parent) => {
    if (/^link(Reference)?$/.test(node.type) && parent !== open?.parent) abandon();
    if (node.type !== 'html' || !/<\/?a\b/i.test(node.value)) return;
    const tags = scanTags(node.value);
    for (const tag of tags.filter(({ name }) => name === 'a')) {
      if (tag.closing) open = undefined;
      else if (tag.attributes.some(({ value }) => value !== '')) {
        abandon();
        if (!tag.selfClosing) open = { node, parent, tags, tag };
      } else if (
        tag.attributes.length === 0 &&
        open &&
        (isInline(open) ? parent === open.parent : node === open.node)
      ) {
        // `<a>` typed for `</a>`.
        edit(node, tag.start, tag.end);
        open = undefined;
      }
    }
  });
  abandon();
  for (const link of unclosed) {
    const { node, parent, tag } = link;
    if (!tag.attributes.some(({ name }) => name === 'href')) edit(node, tag.end, tag.end);
    else if (isInline(link)) (parent.children as Html[]).push({ type: 'html', value: '</a>' });
    else edit(node, endInBlock(link), endInBlock(link));
  }
  for (const [node, list] of edits) node.value = applyEdits(node.value, list);
}

function isInline({ parent }: Piece): boolean {
  return !HOLDS_BLOCKS.test(parent.type);
}

/** In a block of HTML, a link's text runs to the next link, or to the end of the element that it is in. */
function endInBlock({ node, tags, tag }: OpenLink): number {
  let depth = 0;
  for (const next of tags.slice(tags.indexOf(tag) + 1)) {
    if (!next.selfClosing && !VOID_ELEMENTS.has(next.name)) depth += next.closing ? -1 : 1;
    if (depth < 0 || /^(a|h[1-6]|li|td|tr)$/.test(next.name)) return next.start;
  }
  return node.value.length;
}
