import type { Page } from '../sources/site-map.ts';
import type { Attributes, Badge } from '../template/contract.ts';

interface NavBase {
  label: string;
  badge?: Badge;
}

export interface NavLink extends NavBase {
  /** A page of the site, or any URL. */
  target: Page | string;
  attrs?: Attributes;
}

export interface NavGroup extends NavBase {
  children: NavNode[];
  collapsed?: boolean;
}

/** The navigation, whichever convention it was read from. */
export type NavNode = NavLink | NavGroup;

export function isGroup(node: NavNode): node is NavGroup {
  return 'children' in node;
}

/** The links of a tree, in reading order. */
export function linksOf(nodes: NavNode[]): NavLink[] {
  return nodes.flatMap((node) => (isGroup(node) ? linksOf(node.children) : node));
}

/** The pages that a tree links to, in reading order. */
export function pagesOf(nodes: NavNode[]): Page[] {
  return linksOf(nodes).flatMap(({ target }) => (typeof target === 'string' ? [] : target));
}
