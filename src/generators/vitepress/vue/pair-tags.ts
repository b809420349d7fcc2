// Markdown hands HTML over in pieces. This pairs the tags among some siblings, so that Vue's elements can be cut out.
import type { Html, RootContent } from 'mdast';
import { VOID_ELEMENTS } from '../../../markdown/html/elements.ts';
import { scanTags, type Tag } from '../../../markdown/raw-html/html-tags.ts';
import { lineCounter } from '../../../text/lines.ts';

/** A tag, or the text between two. */
export interface Raw {
  kind: 'raw';
  text: string;
  origin: Html;
  /** How many lines below the start of `origin`. */
  line: number;
  tag?: Tag;
}

export interface Paired {
  kind: 'element';
  open: Raw & { tag: Tag };
  children: Item[];
  close?: Raw;
}

export type Item = Raw | Paired | { kind: 'markdown'; node: RootContent };

function cut(origin: Html): Raw[] {
  const linesBefore = lineCounter(origin.value);
  const pieces: Raw[] = [];
  let done = 0;
  const add = (end: number, tag?: Tag): void => {
    if (end > done)
      pieces.push({ kind: 'raw', text: origin.value.slice(done, end), origin, line: linesBefore(done), tag });
    done = end;
  };
  for (const tag of scanTags(origin.value)) {
    add(tag.start);
    add(tag.end, tag);
  }
  add(origin.value.length);
  return pieces;
}

/** A tag with no partner stays a piece by itself. */
export function pairTags(nodes: RootContent[]): Item[] {
  const items: Item[] = [];
  const open: { raw: Paired['open']; index: number }[] = [];
  for (const node of nodes) {
    if (node.type !== 'html') items.push({ kind: 'markdown', node });
    for (const piece of node.type === 'html' ? cut(node) : []) {
      const { tag } = piece;
      const depth = tag?.closing ? open.findLastIndex(({ raw }) => raw.tag.name === tag.name) : -1;
      const [partner] = depth < 0 ? [] : open.splice(depth);
      if (partner) {
        const children = items.splice(partner.index).slice(1);
        items.push({ kind: 'element', open: partner.raw, children, close: piece });
      } else if (!tag || tag.closing) items.push(piece);
      else if (tag.selfClosing || VOID_ELEMENTS.has(tag.written))
        items.push({ kind: 'element', open: { ...piece, tag }, children: [] });
      else open.push({ raw: { ...piece, tag }, index: items.push(piece) - 1 });
    }
  }
  return items;
}

/** The pieces of some items, in order, with no pairs. */
export function flatten(items: Item[]): Exclude<Item, Paired>[] {
  return items.flatMap((item) =>
    item.kind === 'element' ? [item.open, ...flatten(item.children), ...(item.close ? [item.close] : [])] : item,
  );
}

/** The items as nodes again. Neighbours that were cut from one node are one again. */
export function toNodes(items: Item[]): RootContent[] {
  const nodes: RootContent[] = [];
  let last: { origin: Html; node: Html } | undefined;
  for (const item of flatten(items)) {
    if (item.kind === 'markdown') {
      nodes.push(item.node);
      last = undefined;
    } else if (last?.origin === item.origin) last.node.value += item.text;
    else {
      const { origin, text, line } = item;
      const position = origin.position && {
        ...origin.position,
        start: { ...origin.position.start, line: origin.position.start.line + line },
      };
      last = { origin, node: { ...origin, value: text, position } };
      nodes.push(last.node);
    }
  }
  return nodes;
}
