import type { Element, ElementContent, Root } from 'hast';
import { h } from 'hastscript';
import { walk } from '../traversal/walk.ts';
import { anchorElement, collectAnchors, depthOf, labelOf } from './headings.ts';
import { isLink, isPicture, type PlacedHeading } from './leading-heading.ts';

/** Takes a heading out of the body, since Starlight shows the title. Its anchors, images and links stay. */
export function removeHeading(tree: Root, { heading, parent }: PlacedHeading, isAtTop: boolean): void {
  const title = labelOf(heading);
  const keep = (node: ElementContent): ElementContent[] => {
    if (node.type !== 'element') return [];
    // A component with no words, such as `<Image />` or `<Logo />`, is a picture too.
    const isDrawn = isPicture(node) || ('dataJsx' in node.properties && labelOf(node) === '');
    const isWorthKeeping = isDrawn || (isLink(node) && node.properties.href && labelOf(node) !== title);
    if (isWorthKeeping) return [node, { type: 'text', value: ' ' }];
    const kept = node.children.flatMap(keep);
    return isLink(node) && node.properties.href && kept.length > 0 ? [{ ...node, children: kept }] : kept;
  };
  const rest = h('p', { align: heading.properties.align }, heading.children.flatMap(keep));
  const kept = new Set(collectAnchors(rest));
  const anchors = collectAnchors(h(null, heading)).filter((id) => !kept.has(id));
  const inPlace = isAtTop ? [] : anchors.map((id) => anchorElement(id));
  parent.children.splice(parent.children.indexOf(heading), 1, ...inPlace, ...(rest.children.length > 0 ? [rest] : []));
  if (isAtTop) tree.children.unshift(...anchors.map((id) => anchorElement(id, 'da-title-anchor')));
}

/** A page has one `h1`, its title. If the body has others, its headings move down a level. */
export function demoteHeadings(tree: Root, secondTitle?: Element): void {
  const headings: Element[] = [];
  walk(tree, 'element', (node) => void (depthOf(node) && headings.push(node)));
  const levelOnes = headings.filter((node) => depthOf(node) === 1);
  // Below a heading that only repeats the title in other words, the sections keep their levels.
  const moved = levelOnes.every((node) => node === secondTitle) ? levelOnes : headings;
  for (const node of moved) node.tagName = `h${Math.min(6, (depthOf(node) ?? 1) + 1)}`;
}
