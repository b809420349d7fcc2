import type { Paragraph, PhrasingContent, Root, RootContent, TableRow, Text } from 'mdast';
import { defaultHandlers, type Handle } from 'mdast-util-to-markdown';
import { toString } from 'mdast-util-to-string';
import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import remarkGfm from 'remark-gfm';
import remarkStringify from 'remark-stringify';
import { unified } from 'unified';
import { paragraph } from '../constructs/constructs.ts';
import type { WrittenMath } from '../syntax/math.ts';
import { matchUnused, withoutUnshownHtml } from './unshown.ts';

/** Escapes text as usual, but tries only the patterns whose character is there, of some fifty. */
const text: Handle = (node: Text, parent, state, info) => {
  const { unsafe } = state;
  const around = info.before + node.value + info.after;
  state.unsafe = unsafe.filter(({ character }) => around.includes(character));
  const written = defaultHandlers.text(node, parent, state, info);
  state.unsafe = unsafe;
  return written;
};

const writer = unified()
  .use(remarkStringify, { bullet: '-', rule: '-', handlers: { text } })
  .use(remarkGfm, { tablePipeAlign: false })
  .freeze();

const label = (value: string): Paragraph => paragraph({ type: 'strong', children: [{ type: 'text', value }] });

/** A page as plain GitHub Markdown, whatever it was written for, with its includes in place. */
export function toMarkdown(tree: Root): string {
  const isUnused = matchUnused(tree);
  return writer.stringify({ type: 'root', children: tree.children.flatMap((node) => plain(node, isUnused)) });
}

function textOfHtml(html: string): string {
  const textOf = (node: DefaultTreeAdapterTypes.Node): string =>
    'childNodes' in node ? node.childNodes.map(textOf).join('') : ((node as { value?: string }).value ?? '');
  return textOf(parseFragment(html));
}

function plain(node: RootContent, isUnused: (node: RootContent) => boolean): RootContent[] {
  if (isUnused(node)) return [];
  const children =
    'children' in node ? (node.children as RootContent[]).flatMap((child) => plain(child, isUnused)) : [];
  switch (node.type) {
    case 'aside':
      return [{ type: 'blockquote', children: children as Paragraph[] }];
    case 'caption':
      return [label(toString(node))];
    case 'tab':
      return [label(node.label), ...children];
    case 'variant':
      return [label(`${node.dimension}: ${node.values.join(', ')}`), ...children];
    case 'details':
    case 'tabs':
    case 'group':
      return children;
    case 'island':
      // What MDX holds as a line inside a block needs a paragraph here.
      return node.data?.hName === 'div' && children.some(({ type }) => type === 'text')
        ? [paragraph(...(children as PhrasingContent[]))]
        : children;
    case 'table': {
      // Cells beyond those of the first row are not shown.
      const rows = children as TableRow[];
      return [
        { ...node, children: rows.map((row) => ({ ...row, children: row.children.slice(0, node.align?.length) })) },
      ];
    }
    case 'icon':
      return node.label ? [{ type: 'text', value: node.label }] : [];
    case 'toc':
      return [];
    case 'wikiLink':
      return [{ type: 'html', value: node.slot }];
    case 'inlineMath':
      return [{ type: 'html', value: (node as WrittenMath).source ?? '' }];
    case 'math':
      return [{ type: 'code', lang: 'math', value: node.value }];
    case 'html':
      if (node.value.startsWith('<pre class="da-signature">'))
        return [{ type: 'code', lang: 'python', value: textOfHtml(node.value) }];
      return [{ ...node, value: withoutUnshownHtml(node.value) }].filter(({ value }) => value.trim() !== '');
    default:
      return ['children' in node ? ({ ...node, children } as RootContent) : node];
  }
}
