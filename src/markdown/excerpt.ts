// Notes in a page's HTML where its author ended its excerpt.
import type { Root as HtmlRoot } from 'hast';
import type { Root, RootContent } from 'mdast';
import { lineAt } from '../text/lines.ts';
import type { PageContext } from './context.ts';
import type { Syntax } from './dialects/dialect.ts';
import { codeTester } from './traversal/outside-code.ts';
import { walk } from './traversal/walk.ts';

const MARKER = /<!--\s*(?:more|truncate)\s*-->|\{\s*\/\*\s*truncate\s*\*\/\s*\}/g;

/** Its quotes are escaped in any attribute, so that no author's text can pose as it. */
const COMMENT = '"excerpt"';
export const EXCERPT_END = `<!--${COMMENT}-->`;

/** The index of the first block after the marker. */
function findEnd({ children }: Root, text: string, context: PageContext, syntaxes: Syntax[]): number | undefined {
  const separator = syntaxes.map((syntax) => syntax.excerptSeparator?.(context)?.trim()).find(Boolean);
  const pattern = separator ? new RegExp(separator.replace(/[^\w\s]/g, '\\$&'), 'g') : MARKER;
  const isCode = codeTester(text, false);
  const match = [...text.matchAll(pattern)].find(({ index }) => !isCode(index));
  if (!match) return undefined;
  const own = children.findIndex((node) => node.type === 'html' && node.value.trim() === match[0]);
  if (own >= 0) return own + 1;
  // It is within a block, or was a comment of MDX and is gone.
  const line = lineAt(text, match.index);
  const startsBefore = (node: RootContent): boolean =>
    node.position !== undefined &&
    node.position.start.line <= line &&
    context.locate(node).file === context.request.file;
  return children.findLastIndex(startsBefore) + 1;
}

/** Converts a page's tree, with `EXCERPT_END` where the body `text` has its marker. */
export function withExcerptEnd(
  tree: Root,
  text: string,
  context: PageContext,
  syntaxes: Syntax[],
  convert: (tree: Root, context: PageContext) => HtmlRoot,
): HtmlRoot {
  const end = findEnd(tree, text, context, syntaxes);
  if (end === undefined) return convert(tree, context);
  // A comment would not outlast sanitising.
  const rule: RootContent = { type: 'thematicBreak', data: { hProperties: { dataExcerptEnd: context.slotPrefix } } };
  const html = convert({ ...tree, children: tree.children.toSpliced(end, 0, rule) }, context);
  walk(html, 'element', ({ properties }, index, parent) => {
    if (properties.dataExcerptEnd === context.slotPrefix) parent.children[index] = { type: 'comment', value: COMMENT };
  });
  return html;
}

/** Takes it out again, since MDX has no such comments. */
export function dropExcerptEnd(html: HtmlRoot): HtmlRoot {
  walk(html, 'comment', ({ value }, index, parent) => {
    if (value === COMMENT) parent.children[index] = { type: 'text', value: '' };
  });
  return html;
}

/** What a dialect writes where a page's next index of tags is to go. An index with no place follows the page. */
export const LIST_INDEX_PLACE = '<div class="da-list-index"></div>';
