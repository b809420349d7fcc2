import type { Page } from '../pages/site-map.ts';
import type { Attributes, Badge } from '../template/contract.ts';
import { isExternal, pageHref } from '../text/url.ts';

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
  /** The page that stands for the group. It is not among the children. */
  landing?: NavLink;
  children: NavNode[];
  collapsed?: boolean;
  /** Its author made its label the link to its landing page. */
  isLinked?: boolean;
}

/** The navigation, whichever convention it was read from. */
export type NavNode = NavLink | NavGroup;

export function isGroup(node: NavNode): node is NavGroup {
  return 'children' in node;
}

export function pageLink(page: Page, label?: string): NavLink {
  return {
    label: label ?? page.hints.label ?? page.title,
    target: page,
    badge: page.hints.badge,
    attrs: page.hints.attrs,
  };
}

/** A link to another site has an icon. */
export function urlLink(label: string, url: string, attrs: Attributes = {}): NavLink {
  return { label, target: url, attrs: isExternal(url) ? { ...attrs, 'data-external': '' } : attrs };
}

/** A group's landing page and then its children. */
export function membersOf({ landing, children }: NavGroup): NavNode[] {
  return landing ? [landing, ...children] : children;
}

/** The links of a tree, in reading order. */
export function linksOf(nodes: NavNode[]): NavLink[] {
  return nodes.flatMap((node) => (isGroup(node) ? linksOf(membersOf(node)) : node));
}

export function pageOf(link: NavLink | undefined): Page | undefined {
  return typeof link?.target === 'object' ? link.target : undefined;
}

export function hrefOf({ target }: NavLink, base: string): string {
  return typeof target === 'string' ? target : pageHref(base, target);
}
