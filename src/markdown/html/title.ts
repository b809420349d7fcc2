import type { Element, ElementContent, Nodes, Parents, Root } from 'hast';
import { h } from 'hastscript';
import { walk } from '../walk.ts';
import { anchorElement, collectAnchors, depthOf, labelOf, textOf } from './headings.ts';

interface Found {
  heading: Element;
  parent: Parents;
}

const DESCRIPTION_LENGTH = 160;

/**
 * Finds a page's title and takes it out of the body. `given` is the title from front matter. With
 * `hasBanner`, the leading H1 is the project's name, and the title is the H2 below it, if there is one.
 */
export function takeTitle(
  tree: Root,
  given: string | undefined,
  hasBanner: boolean,
): { title?: string; isTitledByHeading: boolean; wasInBody: boolean } {
  let leading = findLeading(tree, 1);
  if (leading && hasBanner) {
    removeHeading(tree, leading);
    leading = findLeading(tree, 2);
  }
  const heading = leading && titleOf(leading.heading);
  const plain = (text?: string): string | undefined => text?.replaceAll('`', '').toLowerCase();
  const title = given ?? heading;
  const wasInBody = leading !== undefined && plain(heading) === plain(title);
  if (leading && wasInBody) removeHeading(tree, leading);
  demoteHeadings(tree, leading?.heading);
  return { title, isTitledByHeading: given === undefined && heading !== undefined, wasInBody };
}

function isLink(element: Element): boolean {
  return element.tagName === 'a';
}

function hasWords(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

/** The first heading, if only logos, badges, comments and rows of links stand above it. */
function leadingHeading(parent: Parents): Found | 'prose' | undefined {
  for (const node of parent.children) {
    if (node.type === 'text' && hasWords(node.value)) return 'prose';
    if (node.type !== 'element' || (isLink(node) && !node.children.some(depthOf))) continue;
    if (depthOf(node)) return { heading: node, parent };
    if (/^(pre|table|ul|ol|details)$/.test(node.tagName)) return 'prose';
    const found = leadingHeading(node);
    if (found) return found;
  }
  return undefined;
}

/** The page's leading heading of this depth, if it has one. */
function findLeading(tree: Root, depth: number): Found | undefined {
  const found = leadingHeading(tree);
  return typeof found === 'object' && depthOf(found.heading) === depth ? found : undefined;
}

/** A heading that is only a logo is read by its alternative text. */
function titleOf(heading: Element): string | undefined {
  let alternative: string | undefined;
  walk(heading, 'element', ({ properties: { alt } }) => void (alternative ||= alt?.toString().trim()));
  return labelOf(heading) || alternative || undefined;
}

/** Takes a heading out of the body, since Starlight shows the title. Its anchors, images and links stay. */
function removeHeading(tree: Root, { heading, parent }: Found): void {
  const title = labelOf(heading);
  const keep = (node: ElementContent): ElementContent[] => {
    if (node.type !== 'element') return [];
    const isWorthKeeping =
      /^(img|picture|svg)$/.test(node.tagName) || (isLink(node) && node.properties.href && labelOf(node) !== title);
    if (isWorthKeeping) return [node, { type: 'text', value: ' ' }];
    const kept = node.children.flatMap(keep);
    return isLink(node) && node.properties.href && kept.length > 0 ? [{ ...node, children: kept }] : kept;
  };
  const rest = h('p', { align: heading.properties.align }, heading.children.flatMap(keep));
  const kept = new Set(collectAnchors(rest));
  const anchors = collectAnchors(h(null, heading)).filter((id) => !kept.has(id));
  parent.children.splice(parent.children.indexOf(heading), 1, ...(rest.children.length > 0 ? [rest] : []));
  tree.children.unshift(...anchors.map((id) => anchorElement(id, 'da-title-anchor')));
}

/** A page has one `h1`, its title. If the body has others, its headings move down a level. */
function demoteHeadings(tree: Root, secondTitle?: Element): void {
  const headings: Element[] = [];
  walk(tree, 'element', (node) => void (depthOf(node) && headings.push(node)));
  const levelOnes = headings.filter((node) => depthOf(node) === 1);
  // Below a heading that only repeats the title in other words, the sections keep their levels.
  const moved = levelOnes.every((node) => node === secondTitle) ? levelOnes : headings;
  for (const node of moved) node.tagName = `h${Math.min(6, (depthOf(node) ?? 1) + 1)}`;
}

/** The first paragraph of prose, cut to the length that search engines show. */
export function firstParagraph(parent: Nodes): string | undefined {
  for (const node of 'children' in parent ? parent.children : []) {
    if (node.type !== 'element') continue;
    const found =
      /^(blockquote|div|center|section)$/.test(node.tagName) && !/da-/.test(String(node.properties.className))
        ? firstParagraph(node)
        : undefined;
    if (found) return found;
    if (node.tagName !== 'p' || !hasWords(textOf(node, isLink))) continue;
    const characters = Array.from(labelOf(node).slice(0, DESCRIPTION_LENGTH * 3));
    if (characters.length <= DESCRIPTION_LENGTH) return characters.join('');
    return `${characters
      .slice(0, DESCRIPTION_LENGTH)
      .join('')
      .replace(/\s\S{0,30}$/, '')}…`;
  }
  return undefined;
}
