import type { Root } from 'hast';
import { raw } from 'hast-util-raw';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { toHast } from 'mdast-util-to-hast';

/** Not sanitised. */
export function htmlTree(html: string): Root {
  return raw({ type: 'root', children: [{ type: 'raw', value: html }] }) as Root;
}

/** Plain CommonMark, with its HTML. Not sanitised. */
export function markdownTree(markdown: string): Root {
  return raw(toHast(fromMarkdown(markdown), { allowDangerousHtml: true })) as Root;
}
