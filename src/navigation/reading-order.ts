import type { Page } from '../pages/site-map.ts';
import type { Frame } from '../template/contract.ts';
import { entranceOf, limitDepth } from './layouts.ts';
import { hrefOf, isGroup, linksOf, membersOf, pageOf, type NavLink, type NavNode } from './model.ts';
import { toSidebarLink } from './sidebar.ts';

/** Previous and next, in the order of the sidebar. A group's landing page goes by the group's name. */
export function readingOrder(tree: NavNode[], base: string): (page: Page | undefined) => Pick<Frame, 'prev' | 'next'> {
  const positions = new Map<Page | undefined, number>();
  const order: NavLink[] = [];
  for (const link of linksOf(limitDepth(tree, 0)))
    if (pageOf(link) && !positions.has(pageOf(link))) positions.set(pageOf(link), order.push(link) - 1);
  return (page) => {
    const position = positions.get(page) ?? NaN;
    const [prev, next] = [order[position - 1], order[position + 1]].map((link) => link && toSidebarLink(link, base));
    return { prev, next };
  };
}

export function breadcrumbs(tree: NavNode[], base: string): Map<Page | undefined, Frame['crumbs']> {
  const crumbs = new Map<Page | undefined, Frame['crumbs']>();
  const visit = (nodes: NavNode[], above: Frame['crumbs']): void => {
    for (const node of nodes) {
      const entrance = isGroup(node) ? entranceOf(node) : undefined;
      if (isGroup(node))
        visit(membersOf(node), entrance ? [...above, { label: node.label, href: hrefOf(entrance, base) }] : above);
      else if (pageOf(node) && !crumbs.has(pageOf(node))) crumbs.set(pageOf(node), above);
    }
  };
  visit(tree, []);
  return crumbs;
}
