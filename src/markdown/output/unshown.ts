// What a page's source holds and its HTML does not. Authors keep notes there, so the Markdown copy must lack it too.
import type { FootnoteDefinition, Nodes, Root, RootContent } from 'mdast';
import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import { SKIP, walk } from '../traversal/walk.ts';

/** Matches the definitions that nothing shown refers to, such as `[//]: # (a note)`. */
export function matchUnused(tree: Root): (node: RootContent) => boolean {
  const footnotes = new Map<string, FootnoteDefinition>();
  walk(tree, 'footnoteDefinition', (node) => {
    if (!footnotes.has(keyOf(node))) footnotes.set(keyOf(node), node);
  });
  const used = new Set<string>();
  const shown: Nodes[] = [tree];
  for (const part of shown) {
    walk(part, '*', (node) => {
      if (node.type === 'footnoteDefinition') return SKIP;
      if (node.type !== 'linkReference' && node.type !== 'imageReference' && node.type !== 'footnoteReference')
        return undefined;
      const footnote = used.has(keyOf(node)) ? undefined : footnotes.get(keyOf(node));
      if (footnote) shown.push(footnote);
      used.add(keyOf(node));
      return undefined;
    });
  }
  return (node) => (node.type === 'definition' || node.type === 'footnoteDefinition') && !used.has(keyOf(node));
}

function keyOf({ type, identifier }: { type: string; identifier: string }): string {
  return `${type.startsWith('footnote') ? 'footnote' : 'link'}:${identifier.toUpperCase()}`;
}

/** Cuts out scripts and all that a browser takes for a comment. The rest stays as written, unclosed tags included. */
export function withoutUnshownHtml(html: string): string {
  if (!/<[!?]|<script/i.test(html)) return html;
  const cutsIn = (node: DefaultTreeAdapterTypes.Node): [number, number][] => {
    const at = node.sourceCodeLocation;
    if (at && (node.nodeName === '#comment' || node.nodeName === 'script')) return [[at.startOffset, at.endOffset]];
    return 'childNodes' in node ? node.childNodes.flatMap(cutsIn) : [];
  };
  return cutsIn(parseFragment(html, { sourceCodeLocationInfo: true }))
    .sort(([a], [b]) => b - a)
    .reduce((rest, [start, end]) => rest.slice(0, start) + rest.slice(end), html);
}
