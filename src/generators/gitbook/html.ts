import type { Html, ListItem, RootContent } from 'mdast';
import { parseFragment, serialize, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { cards, titledItem } from '../../markdown/constructs/blocks.ts';
import { paragraph } from '../../markdown/constructs/constructs.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';

const CARD_TABLE = /^<table\b[^>]*data-view="cards"[^]*<\/table>\s*$/;

const attribute = (element: Tree.Element | undefined, name: string): string | undefined =>
  element?.attrs.find((item) => item.name === name)?.value;

function all(node: Tree.Node | undefined, tag: string): Tree.Element[] {
  if (node && 'tagName' in node && node.tagName === tag) return [node];
  return node && 'childNodes' in node ? node.childNodes.flatMap((child) => all(child, tag)) : [];
}

function textOf(node: Tree.Node): string {
  if ('value' in node) return node.value;
  return 'childNodes' in node ? node.childNodes.map(textOf).join('') : '';
}

/** A card for each row. Its first cell with text is its title, and marked columns hold its link and its cover. */
function cardsOf(node: Html): ListItem[] {
  const { position, data } = node;
  const table = parseFragment(node.value);
  const columns = all(table, 'th');
  const rows = all(table, 'tr').map((row) => all(row, 'td'));
  return rows
    .filter((cells) => cells.length > 0)
    .map((cells) => {
      const marked = (name: string): Tree.Element[] =>
        cells.filter((_, index) => attribute(columns[index], name) !== undefined);
      const linkIn = (cell: Tree.Element | undefined): string | undefined => attribute(all(cell, 'a')[0], 'href');
      const hidden = ['data-hidden', 'data-card-target', 'data-card-cover'].flatMap(marked);
      const shown = cells.filter((cell) => !hidden.includes(cell) && cell.childNodes.length > 0);
      const title = shown.find((cell) => textOf(cell).trim());
      const cover = linkIn(marked('data-card-cover')[0]);
      const body = shown
        .filter((cell) => cell !== title)
        .map((cell): RootContent => ({ type: 'html', value: `<div>${serialize(cell)}</div>`, position, data }));
      if (cover) body.unshift(paragraph({ type: 'image', url: cover, alt: '', position, data }));
      const url = linkIn(marked('data-card-target')[0]) ?? linkIn(title);
      const text = title ? textOf(title).trim() : url;
      return titledItem(text ? [{ type: 'text', value: text }] : [], body, url, node);
    });
}

/** The HTML that GitBook's editor writes for cards, and for a heading's own id. */
export const htmlDialect: Dialect = {
  sign: /data-view="cards"|<a href="#[^"]*" id="/,
  transform(tree) {
    walk(tree, 'html', (node, index, parent) => {
      if (CARD_TABLE.test(node.value) && node.value.split('<table').length === 2)
        parent.children[index] = cards(cardsOf(node));
    });
    walk(tree, 'heading', (node) => {
      const [open, close] = node.children.slice(-2);
      const id = open?.type === 'html' && /^<a href="#([^"]+)" id="\1">$/.exec(open.value)?.[1];
      if (!id || close?.type !== 'html') return;
      node.children.splice(-2);
      const last = node.children.at(-1);
      if (last?.type === 'text') last.value = last.value.trimEnd();
      node.data = { ...node.data, hProperties: { ...node.data?.hProperties, id } };
    });
  },
};
