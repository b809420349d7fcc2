// What Material for MkDocs makes of classes and comments.
import type { Element, Root } from 'hast';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { markersIn } from '../../template/annotation-markers.ts';
import { MKDOCS } from './name.ts';

/** Follows a button's attribute list, whose classes are gone by the time that we see the tree. */
const BUTTON = '\uFDD3';

export const buttons: Dialect = {
  sign: /\.md-button/,
  rewrite: (source, context) =>
    context.isFor(MKDOCS) ? source.replace(/[)\]]\{[^{}\n]*\.md-button[^{}\n]*\}/g, `$&${BUTTON}`) : source,
  transform(tree) {
    walk(tree, '*', (node, index, parent) => {
      if (!('value' in node) || !node.value.includes(BUTTON)) return;
      const link = node.value.startsWith(BUTTON) ? parent.children[index - 1] : undefined;
      if (link) link.data = { ...link.data, hProperties: { ...link.data?.hProperties, className: ['da-link-button'] } };
      node.value = node.value.replaceAll(BUTTON, '');
    });
  },
};

/** `{ .card }` below a block. */
export const cardBlocks: Dialect = {
  sign: /\.card\b/,
  transform(tree, context) {
    if (!context.isFor(MKDOCS)) return;
    walk(tree, '*', ({ data }) => {
      if (data?.classes?.includes('card')) data.hProperties = { ...data.hProperties, className: ['card'] };
    });
  },
};

const classesOf = ({ properties: { className } }: Element): unknown[] => (Array.isArray(className) ? className : []);

function addClass(node: Element, name: string): void {
  node.properties.className = [...classesOf(node).map(String), name];
}

/** In `<div class="grid">` each block is a cell, and with `cards` each item of a list is. */
export function markGrids(tree: Root, context: PageContext): void {
  if (!context.isFor(MKDOCS)) return;
  walk(tree, 'element', (node) => {
    if (!classesOf(node).includes('grid')) return;
    const cells = node.children.filter((child) => child.type === 'element');
    const lists = classesOf(node).includes('cards') ? cells.filter(({ tagName }) => /^[uo]l$/.test(tagName)) : [];
    for (const list of lists) addClass(list, 'da-cards');
    if (lists.length < cells.length) addClass(node, 'da-grid');
  });
}

/** `# (1)!` in code stands for the first item of the list below. In the browser, it opens that item. */
export const annotations: Dialect = {
  sign: /^[ \t>]*1\.\s/m,
  transform(tree, context) {
    if (!context.isFor(MKDOCS)) return;
    walk(tree, 'code', (node, index, parent) => {
      const list = parent.children[index + 1];
      if (list?.type !== 'list' || !list.ordered || (list.start ?? 1) !== 1) return;
      const code = node.value.replace(/(?<=[\s#/*;%!-]\(\d+\))!/g, '');
      const markers = code.split('\n').flatMap((line) => markersIn(line, list.children.length));
      if (markers.length === 0) return;
      node.value = code;
      context.features.add('annotations');
      list.data = { ...list.data, hProperties: { className: ['da-annotations'] } };
      for (const [at, item] of list.children.entries()) {
        const isMarked = markers.some(({ numbers }) => numbers.includes(at + 1));
        item.data = { ...item.data, hProperties: isMarked ? { dataNote: '' } : { value: String(at + 1) } };
      }
    });
  },
};
