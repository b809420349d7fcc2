import { isGroup, linksOf, membersOf, pageOf, type NavGroup, type NavLink, type NavNode } from './model.ts';

const MOST_LOOSE_TABS = 5;

/** Keeps `depth` levels of groups. Below that, links follow one another in their order. */
export function limitDepth(nodes: NavNode[], depth: number): NavNode[] {
  return nodes.flatMap((node): NavNode[] => {
    if (!isGroup(node)) return [node];
    if (depth > 0) return [{ ...node, children: limitDepth(node.children, depth - 1) }];
    return [...(node.landing ? [{ ...node.landing, label: node.label }] : []), ...limitDepth(node.children, 0)];
  });
}

/** Makes every top-level entry a group, since each is a tab. Loose pages share the first. */
export function asTabs(nodes: NavNode[], looseLabel: string): NavNode[] {
  const loose = nodes.filter((node) => !isGroup(node));
  return [...(loose.length > 0 ? [{ label: looseLabel, children: loose }] : []), ...nodes.filter(isGroup)];
}

/** An existing site has a tab for each of a few loose pages, in its place. */
export function asOwnTabs(nodes: NavNode[], looseLabel: string): NavNode[] {
  if (nodes.filter((node) => !isGroup(node)).length > MOST_LOOSE_TABS) return asTabs(nodes, looseLabel);
  return nodes.map((node) => (isGroup(node) ? node : { label: node.label, children: [node] }));
}

/** The link that stands for a group. */
export function entranceOf(group: NavGroup): NavLink | undefined {
  const [first] = membersOf(group);
  const link = first && (isGroup(first) ? entranceOf(first) : first);
  return link && (pageOf(link) ? link : linksOf(group.children).find(pageOf));
}

/** Only the groups, each by its landing page. One that holds nothing but another group merges with it. */
export function landingsOnly(nodes: NavNode[]): NavNode[] {
  return nodes.filter(isGroup).flatMap((group): NavNode[] => {
    const landing = entranceOf(group);
    const children = landingsOnly(group.children);
    const [only] = children;
    const hasOwnText = group.landing && !pageOf(group.landing)?.generated;
    if (only && group.children.length === 1 && !hasOwnText) {
      return [{ ...only, label: `${group.label} / ${only.label}` }];
    }
    if (children.length === 0) return landing ? [{ ...landing, label: group.label, badge: group.badge }] : [];
    return [{ ...group, landing: isGroup(membersOf(group)[0] ?? group) ? undefined : landing, children }];
  });
}
