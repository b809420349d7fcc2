import type { Page } from '../pages/site-map.ts';
import { listContents } from './contents.ts';
import { isGroup, membersOf, pageOf, type NavNode } from './model.ts';

const PLACE = '<nav class="da-section-cards"></nav>';

/** The other entries of the group that holds a page. */
function sectionOf(nodes: NavNode[], page: Page): NavNode[] | undefined {
  const others = nodes.filter((node) => isGroup(node) || pageOf(node) !== page);
  if (others.length < nodes.length) return others;
  return nodes
    .filter(isGroup)
    .map((group) => sectionOf(membersOf(group), page))
    .find(Boolean);
}

/** Lists a page's group wherever its HTML asks for that. */
export function fillSectionCards(html: string, page: Page, tree: NavNode[], base: string): string {
  if (!html.includes(PLACE)) return html;
  return html.replaceAll(
    PLACE,
    () => `<nav class="da-section-cards">${listContents(sectionOf(tree, page) ?? [], base)}</nav>`,
  );
}
