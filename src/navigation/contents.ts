import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { isNavigable } from '../markdown/front-matter/visibility.ts';
import { hrefOf, isGroup, pageOf, type NavGroup, type NavLink, type NavNode } from './model.ts';

function anchor(link: NavLink, label: string, base: string): Element {
  return h('a', { href: hrefOf(link, base) }, label);
}

/** An author's own sidebar may name an unlisted page, but the lists that we make from it do not. */
export function withoutUnlisted(nodes: NavNode[]): NavNode[] {
  const isShown = (link: NavLink | undefined): boolean => isNavigable(pageOf(link)?.hints ?? {});
  return nodes.flatMap((node): NavNode[] => {
    if (!isGroup(node)) return isShown(node) ? [node] : [];
    const landing = isShown(node.landing) ? node.landing : undefined;
    const children = withoutUnlisted(node.children);
    return landing || children.length > 0 ? [{ ...node, landing, children }] : [];
  });
}

/** The HTML that lists one level of a tree, with descriptions. A group that has a page of its own is one entry. */
export function listContents(nodes: NavNode[], base: string): string {
  const list = (level: NavNode[]): Element =>
    h(
      'ul.da-contents',
      level.map((node) => {
        const link = isGroup(node) ? node.landing : node;
        if (!link) return h('li', h('strong', node.label), list((node as NavGroup).children));
        const description = pageOf(link)?.parsed.description;
        return h('li', anchor(link, node.label, base), description ? h('span', description) : undefined);
      }),
    );
  return toHtml(list(withoutUnlisted(nodes)));
}

/** The HTML that lists a whole tree. `idOf` names the place of each group in it. */
export function listEverything(nodes: NavNode[], base: string, idOf: (group: NavGroup) => string): string {
  const list = (level: NavNode[]): Element =>
    h(
      'ul',
      level.map((node) => {
        if (!isGroup(node)) return h('li', anchor(node, node.label, base));
        return h(
          'li',
          { id: idOf(node) },
          h('strong', node.landing ? anchor(node.landing, node.label, base) : node.label),
          list(node.children),
        );
      }),
    );
  return toHtml(list(withoutUnlisted(nodes)));
}
