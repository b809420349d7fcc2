import type { ListItem, Paragraph, PhrasingContent, RootContent } from 'mdast';
import type { Dialect } from './dialect.ts';
import { codeTester, replaceUnless } from '../traversal/outside-code.ts';
import { walk } from '../traversal/walk.ts';
import type { PageContext } from '../context.ts';

/** Marks a list item that stands for a definition while the page is parsed. */
const MARK = '\uFDD1';

function isDefinition({ children: [first] }: ListItem): boolean {
  const text = first?.type === 'paragraph' ? first.children[0] : undefined;
  return text?.type === 'text' && text.value.startsWith(MARK);
}

/** Each line is a term. */
function termsOf({ children }: Paragraph): ListItem[] {
  const lines: PhrasingContent[][] = [[]];
  for (const child of children) {
    const parts = child.type === 'text' ? child.value.split('\n').map((value) => ({ ...child, value })) : [child];
    lines.at(-1)?.push(...parts.slice(0, 1));
    lines.push(...parts.slice(1).map((part) => [part]));
  }
  return lines.map((line) => ({
    type: 'listItem',
    children: [{ type: 'paragraph', children: line }],
    data: { hName: 'dt' },
  }));
}

/** A definition nests as a list item does, so it is parsed as one. */
export const definitionListsWhere = (isOn: (context: PageContext) => boolean): Dialect => ({
  sign: /^[ \t]*:[ \t]+\S/m,
  rewrite: (source, context) =>
    isOn(context)
      ? replaceUnless(
          source,
          /^([ \t]*):( {1,3}|\t)(?=\S)/gm,
          codeTester(source, false),
          ([, indent, gap]) => `${indent}+${gap}${MARK} `,
        )
      : source,
  transform(tree) {
    walk(tree, 'list', (list, index, parent) => {
      if (list.data?.hName || !list.children.some(isDefinition)) return undefined;
      for (const item of list.children) item.data = { ...item.data, hName: 'dd' };
      list.data = { ...list.data, hName: 'dl' };
      const before = parent.children[index - 1];
      if (before?.type !== 'paragraph') return undefined;
      list.children.unshift(...termsOf(before));
      (parent.children as RootContent[]).splice(index - 1, 1);
      return index - 1;
    });
    walk(tree, '*', (node) => {
      if (node.type === 'text') node.value = node.value.replace(/\uFDD1 ?/g, '');
      else if ('value' in node) node.value = node.value.replace(/\+([ \t]+)\uFDD1 /g, ':$1');
    });
  },
});
