import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { entranceOf } from '../../navigation/layouts.ts';
import { hrefOf, isGroup, pageOf, type NavLink, type NavNode } from '../../navigation/model.ts';

const LINKS_IN_CARD = 4;

function linkFor(node: NavNode): NavLink | undefined {
  return isGroup(node) ? entranceOf(node) : node;
}

/** A card for each entry of a tree's top level, with its description and its first few pages. */
export function sectionCards(nodes: NavNode[], base: string, label: string): string {
  const anchor = (node: NavNode): Element => {
    const link = linkFor(node);
    return link ? h('a', { href: hrefOf(link, base) }, node.label) : h('span', node.label);
  };
  const card = (node: NavNode): Element => {
    const description = pageOf(isGroup(node) ? node.landing : node)?.parsed.description;
    const children = isGroup(node) ? node.children.slice(0, LINKS_IN_CARD) : [];
    return h(
      'li',
      h('p', h('strong', isGroup(node) && !node.landing ? node.label : anchor(node))),
      description ? h('p', description) : undefined,
      children.length > 0
        ? h(
            'ul',
            children.map((child) => h('li', anchor(child))),
          )
        : undefined,
    );
  };
  return toHtml(
    h('nav', { ariaLabel: label, dataPagefindIgnore: true }, h('ul.da-cards.da-features', nodes.map(card))),
  );
}
