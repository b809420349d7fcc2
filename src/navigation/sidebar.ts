import type { Page } from '../pages/site-map.ts';
import type { Labels } from '../starlight/labels.ts';
import type { SidebarEntry, SidebarGroup, SidebarLink } from '../template/contract.ts';
import { entranceOf } from './layouts.ts';
import { hrefOf, isGroup, linksOf, membersOf, pageOf, type NavGroup, type NavLink, type NavNode } from './model.ts';

/** Above this many links, groups start closed. */
const OPEN_LIMIT = 40;

/** Above this many, a page carries only its own part of the sidebar, or the site would grow with the square of its pages. */
export const WHOLE_LIMIT = 200;

/** The entries that such a page shows of its own list, and of each list around that. */
const OWN_WINDOW = 60;
const OUTER_WINDOW = 30;

export interface SidebarOptions {
  base: string;
  labels: Labels;
  /** The top-level groups are tabs, and must all stay groups. */
  tabs: boolean;
  /** The URL of the full list, or of a group in it. Given only when the sidebar is to be trimmed. */
  restOf?: (group: NavGroup | undefined) => string;
}

export function toSidebarLink(link: NavLink, base: string, isCurrent = false): SidebarLink {
  return {
    type: 'link',
    label: link.label,
    href: hrefOf(link, base),
    isCurrent,
    badge: link.badge,
    attrs: link.attrs ?? {},
  };
}

/** Starlight's groups are no links. So the landing page comes just before its group, and is styled as its label. */
function withLinkAsLabel(group: SidebarGroup): SidebarEntry[] {
  const [landing, ...entries] = group.entries;
  if (landing?.type !== 'link') return [group];
  return [
    {
      ...landing,
      label: group.label,
      badge: group.badge ?? landing.badge,
      attrs: { ...landing.attrs, 'data-landing': '' },
    },
    { ...group, entries, badge: undefined, collapsed: group.collapsed && !landing.isCurrent },
  ];
}

/** Returns what each page shows of a tree. On a large site, that takes a time that does not grow with the site. */
export function sidebarMaker(
  tree: NavNode[],
  { base, labels, tabs, restOf }: SidebarOptions,
): (page: Page | undefined) => SidebarEntry[] {
  const startsClosed = linksOf(tree).length > OPEN_LIMIT;
  const members = new Map<NavGroup, NavNode[]>();
  /** For each page, its index at each level. */
  const trails = new Map<Page | undefined, number[]>();
  const survey = (nodes: NavNode[], trail: number[]): void =>
    nodes.forEach((node, index) => {
      if (isGroup(node)) {
        // Directly below the group's label, the same words again would say nothing.
        const isRepeated = node.landing?.label === node.label && (!node.isLinked || (tabs && trail.length === 0));
        const landing = node.landing && isRepeated ? { ...node.landing, label: labels.overview } : node.landing;
        members.set(node, membersOf({ ...node, landing }));
        survey(members.get(node) ?? [], [...trail, index]);
      } else if (pageOf(node) && !trails.has(pageOf(node))) trails.set(pageOf(node), [...trail, index]);
    });
  survey(tree, []);

  // Pages share the links that they show alike, or a large site would hold millions of them.
  const links = new Map<NavNode, SidebarLink>();
  const shared = (node: NavNode, make: () => SidebarLink): SidebarLink => {
    if (!links.has(node)) links.set(node, make());
    return links.get(node) as SidebarLink;
  };

  const show = (parent: NavGroup | undefined, trail: number[]): SidebarEntry[] => {
    const nodes = parent ? (members.get(parent) ?? []) : tree;
    const areTabs = tabs && !parent;
    const [position, ...deeper] = trail;
    const window = trail.length === 1 ? OWN_WINDOW : OUTER_WINDOW;
    const size = !restOf || areTabs ? nodes.length : window;
    const start = Math.max(0, Math.min((position ?? 0) - Math.floor(size / 2), nodes.length - size));
    const entries = nodes.slice(start, start + size).flatMap((node, offset): SidebarEntry[] => {
      const isOnTrail = start + offset === position;
      if (!isGroup(node))
        return [isOnTrail ? toSidebarLink(node, base, true) : shared(node, () => toSidebarLink(node, base))];
      const group = {
        type: 'group' as const,
        label: node.label,
        collapsed: node.collapsed ?? startsClosed,
        badge: node.badge,
      };
      if (!restOf || isOnTrail) {
        const whole = { ...group, entries: show(node, isOnTrail ? deeper : []) };
        return node.isLinked && !areTabs ? withLinkAsLabel(whole) : [whole];
      }
      const entrance = entranceOf(node);
      if (!entrance) return [];
      const link = shared(node, () =>
        toSidebarLink({ ...entrance, label: node.label, badge: node.badge, attrs: { 'data-group': '' } }, base),
      );
      return [areTabs ? { ...group, entries: [link] } : link];
    });
    if (!restOf || nodes.length <= size) return entries;
    const rest = toSidebarLink(
      { label: `${labels.allPages}…`, target: restOf(parent), attrs: { 'data-rest': '' } },
      base,
    );
    // A home or landing page is always worth a line.
    const [first] = nodes;
    const top =
      start > 0 &&
      first &&
      !isGroup(first) &&
      (parent ? parent.landing : pageOf(first)?.id === pageOf(first)?.locale.key)
        ? [toSidebarLink(first, base)]
        : [];
    return [...top, ...(start > 0 ? [rest] : []), ...entries, ...(start + size < nodes.length ? [rest] : [])];
  };
  return (page) => show(undefined, trails.get(page) ?? []);
}
