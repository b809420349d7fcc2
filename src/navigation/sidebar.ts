import { pageHref } from '../links/url.ts';
import type { Page } from '../sources/site-map.ts';
import type { Frame, SidebarEntry, SidebarLink } from '../template/contract.ts';
import { isGroup, linksOf, type NavLink, type NavNode } from './model.ts';

export type PageNavigation = Pick<Frame, 'sidebar' | 'prev' | 'next'>;

/** Prepares a tree for showing, and returns what each page shows of it. */
export function presentTree(tree: NavNode[], base: string): (page: Page) => PageNavigation {
  const order = linksOf(tree).filter(({ target }) => typeof target !== 'string');
  return (page) => {
    const toLink = ({ label, target, badge, attrs = {} }: NavLink): SidebarLink => ({
      type: 'link',
      label,
      href: typeof target === 'string' ? target : pageHref(base, target.id),
      isCurrent: target === page,
      badge,
      attrs,
    });
    const toEntry = (node: NavNode): SidebarEntry =>
      isGroup(node)
        ? {
            type: 'group',
            label: node.label,
            entries: node.children.map(toEntry),
            collapsed: node.collapsed ?? false,
            badge: node.badge,
          }
        : toLink(node);
    const index = order.findIndex(({ target }) => target === page);
    const [prev, next] = index < 0 ? [] : [order[index - 1], order[index + 1]];
    return { sidebar: tree.map(toEntry), prev: prev && toLink(prev), next: next && toLink(next) };
  };
}
