import type { Nodes, Root } from 'mdast';
import type { Location } from '../../report/problem.ts';
import { isExternal } from '../../text/url.ts';
import type { PageContext } from '../context.ts';
import { SKIP, walk } from '../traversal/walk.ts';
import { CODE } from './signs.ts';

declare module 'mdast' {
  interface Data {
    /** A dialect has dealt with whatever looks like syntax in it. */
    isRead?: true;
  }
}

/** One block of a page as its reader gets it, with its code blanked. */
export interface Prose {
  text: string;
  /** The place of a character in the author's files. */
  locate(offset: number): Location;
  /** The lines of the block. */
  lines: [first: number, last: number];
}

const INLINE = /^(text|inlineCode|inlineMath|emphasis|strong|delete|break|(link|image)(Reference)?|wikiLink)$/;

/** What is not shown, what is shown as code, and local URLs, which the check of links reports. */
const NOT_PROSE =
  /<!--[^]*?-->|<(pre|code|kbd|samp|tt|script|style)[\s>][^]*?<\/\1>|\s(?=(?:href|src)=)(?<!\{\{<[^>]{0,200}\s)(?:href|src)=(?:"(?!https?:)[^"]*"|'(?!https?:)[^']*')/gi;

export function blank(text: string): string {
  return text.replace(/[^\n]/g, ' ');
}

/** The blocks of a page that hold text. */
export function proseOf(tree: Root, context: PageContext): Prose[] {
  const blocks: Prose[] = [];
  let last: Nodes = tree;
  walk(tree, '*', (node) => {
    // A caption has no place of its own, and follows the node that has.
    if (node.position) last = node;
    if (node.data?.isRead) return SKIP;
    const children: Nodes[] = 'children' in node ? node.children : [];
    const holdsText = /^(paragraph|heading|tableCell|caption|html)$/.test(node.type) || INLINE.test(node.type);
    if (!holdsText && (children.length === 0 || !children.every(({ type }) => INLINE.test(type)))) return undefined;
    blocks.push(flatten(node, last, context));
    return SKIP;
  });
  return blocks;
}

function flatten(block: Nodes, placed: Nodes, context: PageContext): Prose {
  const start = context.locate(placed);
  const marks = [{ offset: 0, at: start }];
  let text = '';
  const add = (node: Nodes): void => {
    if (node.position && block.type !== 'caption') marks.push({ offset: text.length, at: context.locate(node) });
    if (node.data?.isRead) text += '…';
    else if (node.type === 'text' || node.type === 'html') text += node.value;
    else if (node.type === 'break') text += '\n';
    else if (node.type === 'inlineCode') text += CODE;
    else if ('children' in node) node.children.forEach(add);
    else text += '…';
    // A bare URL is its own text.
    if ('url' in node && isExternal(node.url) && !text.endsWith(node.url)) text += ` ${node.url}`;
  };
  add(block);
  return {
    text: text.replace(NOT_PROSE, (hidden) => `…${blank(hidden.slice(1))}`),
    lines: [start.line, placed.position?.end.line ?? start.line],
    locate(offset) {
      const { offset: from, at } = marks.findLast((mark) => mark.offset <= offset) ?? { offset: 0, at: start };
      return { file: at.file, line: at.line + text.slice(from, offset).split('\n').length - 1 };
    },
  };
}
