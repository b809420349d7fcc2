import type { Root } from 'mdast';
import { lineAt } from '../text/lines.ts';
import type { PageContext } from './context.ts';
import { applyEdits, type Edit } from './raw-html/html-tags.ts';
import { codeTester } from './traversal/outside-code.ts';
import { slotUrl } from './output/references.ts';
import { walk } from './traversal/walk.ts';

/**
 * Puts slots in a Markdoc page's own text, at the places that the tree gives. Writing the tree out again
 * would escape the inside of its tags. The result still needs to know whether to drop the leading H1.
 */
export function relinkMarkdoc(source: string, tree: Root, context: PageContext): (isTitleInBody: boolean) => string {
  const edits: Edit[] = [];
  walk(tree, '*', (node) => {
    if (node.type !== 'link' && node.type !== 'image' && node.type !== 'definition') return;
    const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
    const [found, lead = '', url = ''] =
      [...source.slice(start, end).matchAll(/(\][(:]\s*)(<[^>]*>|(?:[^\s()]|\([^\s()]*\))+)/g)]
        .map((match) => [match.index, match[1], match[2]] as const)
        .at(-1) ?? [];
    if (found === undefined) return;
    const slot = slotUrl(node.url, node.type === 'image', context.locate(node), context);
    if (slot !== node.url)
      edits.push({ start: start + found + lead.length, end: start + found + lead.length + url.length, text: slot });
  });
  const isCode = codeTester(source, false);
  for (const { 0: tag, index } of source.matchAll(/\{%[^]*?%\}/g)) {
    for (const { 1: name, 2: url = '', index: offset } of isCode(index)
      ? []
      : tag.matchAll(/\b(href|src)="([^"]*)"/g)) {
      const start = index + offset + `${name}="`.length;
      edits.push({
        start,
        end: start + url.length,
        text: slotUrl(url, name === 'src', context.locate(lineAt(source, start)), context),
      });
    }
  }
  return (isTitleInBody) => applyEdits(source, isTitleInBody ? withoutTitle(tree, edits) : edits);
}

/** Adds the edits that take out the leading H1, all but its images. */
function withoutTitle(tree: Root, edits: Edit[]): Edit[] {
  const heading = tree.children.find((node) => node.type === 'heading' && node.depth === 1);
  if (!heading) return edits;
  const cuts: Edit[] = [];
  let start = heading.position?.start.offset ?? 0;
  walk(heading, '*', ({ type, position }) => {
    if (type !== 'image' && type !== 'imageReference') return;
    cuts.push({ start, end: position?.start.offset ?? start, text: cuts.length > 0 ? ' ' : '' });
    start = position?.end.offset ?? start;
  });
  cuts.push({ start, end: heading.position?.end.offset ?? start, text: '' });
  return [...cuts, ...edits.filter((edit) => !cuts.some((cut) => edit.start >= cut.start && edit.start < cut.end))];
}
