import type { Element, Parents, Root } from 'hast';
import { depthOf, labelOf, textOf } from './headings.ts';

export interface PlacedHeading {
  heading: Element;
  parent: Parents;
}

/** A page's first heading, with no prose above it. */
export interface LeadingHeading extends PlacedHeading {
  /** What does stand above it. */
  above: Set<'picture' | 'link'>;
}

/** The longest line that is taken for a way back, or for a trail of breadcrumbs. */
const BACK_LINK_LENGTH = 100;
const BACK_LINK = /^\P{L}*((go |jump )?(back|return|up) to\b|(back|up|prev(ious)?|parent):)|^[←⬅«‹↩]|\s[>›»]\s/iu;

export function isLink(element: Element): boolean {
  return element.tagName === 'a';
}

export function isPicture(element: Element): boolean {
  return /^(img|picture|svg|video)$/.test(element.tagName);
}

export function hasWords(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

/** A line such as "Back to [the index]" or "[Docs] > Setup", which has words outside its links. */
export function isBackLink(node: Element): boolean {
  if (node.tagName !== 'p' || textOf(node, isLink) === textOf(node)) return false;
  const text = labelOf(node);
  return text.length <= BACK_LINK_LENGTH && !text.endsWith('.') && BACK_LINK.test(text);
}

/** The first heading, if only logos, badges, comments, back links and rows of links stand above it. */
export function leadingHeading(tree: Root): LeadingHeading | undefined {
  const above: LeadingHeading['above'] = new Set();
  const search = (parent: Parents): PlacedHeading | 'prose' | undefined => {
    for (const node of parent.children) {
      if (node.type === 'text' && hasWords(node.value)) return 'prose';
      if (node.type !== 'element') continue;
      if (depthOf(node)) return { heading: node, parent };
      if (/^(pre|table|ul|ol|details)$/.test(node.tagName)) return 'prose';
      if (isPicture(node)) above.add('picture');
      else if (isBackLink(node) || (isLink(node) && !node.children.some(depthOf) && hasWords(textOf(node))))
        above.add('link');
      else {
        const found = search(node);
        if (found) return found;
      }
    }
    return undefined;
  };
  const found = search(tree);
  return typeof found === 'object' ? { ...found, above } : undefined;
}
