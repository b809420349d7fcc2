// A blog's place in the sidebar: its own page and its lists, and not every post.
import type { Page } from '../pages/site-map.ts';
import type { LabelName } from '../starlight/labels.ts';
import { belongs, type NavContext } from './context.ts';
import { isGroup, linksOf, pageLink, pageOf, type NavNode } from './model.ts';

/** Pages are named by their ids. */
export interface BlogOutline {
  id: string;
  indexes: string[];
  sections: { label: LabelName; ids: string[] }[];
  /** The files of its posts. */
  posts: Set<string>;
  listPages: Set<string>;
}

/** Adds each blog's lists where the tree has the blog. One that neither it nor the header has comes last. */
export function withBlogs(context: NavContext, blogs: BlogOutline[], tree: NavNode[], header: NavNode[]): NavNode[] {
  const { map, locale } = context;
  return blogs.reduce((nodes, { id, indexes, sections }) => {
    const home = map.byId.get(id);
    if (!home || !belongs(context, home)) return nodes;
    const shown = new Set(linksOf(nodes).map(pageOf));
    const linksTo = (ids: string[]): NavNode[] =>
      ids.flatMap((other) => map.byId.get(other) ?? []).flatMap((page) => (shown.has(page) ? [] : pageLink(page)));
    const lists = [
      ...linksTo(indexes),
      ...sections
        .map(({ label, ids }) => ({ label: locale.labels[label], children: linksTo(ids), collapsed: ids.length > 8 }))
        .filter(({ children }) => children.length > 0),
    ];
    if (shown.has(home)) return lists.length > 0 ? attach(nodes, home, lists) : nodes;
    if (linksOf(header).some((link) => pageOf(link) === home) && lists.length === 0) return nodes;
    return [...nodes, ...attach([pageLink(home)], home, lists)];
  }, tree);
}

function attach(nodes: NavNode[], home: Page, lists: NavNode[]): NavNode[] {
  const isHome = (node: NavNode | undefined): boolean => node !== undefined && !isGroup(node) && pageOf(node) === home;
  return nodes.map((node) => {
    if (!isGroup(node))
      return isHome(node) && lists.length > 0 ? { label: node.label, landing: node, children: lists } : node;
    const isBlog = isHome(node.landing) || (node.children.length === 1 && isHome(node.children[0]));
    return { ...node, children: isBlog ? [...node.children, ...lists] : attach(node.children, home, lists) };
  });
}

/** Finds the page whose sidebar a page shows: its blog's, for a post or list that the tree lacks. */
export function sidebarHosts(
  { map }: NavContext,
  blogs: BlogOutline[],
  tree: NavNode[],
): (page: Page | undefined) => Page | undefined {
  const shown = new Set(blogs.length > 0 ? linksOf(tree).map(pageOf) : []);
  return (page) => {
    if (!page || shown.has(page)) return page;
    const homes = blogs
      .filter(({ posts, listPages }) => posts.has(page.file) || listPages.has(page.id))
      .map(({ id }) => map.byId.get(id));
    return homes.find((home) => home && shown.has(home)) ?? page;
  };
}
