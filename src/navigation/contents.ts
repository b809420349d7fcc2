import type { Element } from 'hast';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import { pageHref } from '../links/url.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import { isGroup, type NavNode } from './model.ts';

/** The body of a page that we make ourselves. Its links are final. */
export function generatedBody(html: string): ParsedPage {
  return {
    meta: {},
    data: {},
    html,
    headings: [],
    anchors: [],
    blocks: [],
    features: [],
    slotPrefix: 'no-slots-',
    references: [],
    problems: [],
  };
}

/** A page that lists the entries of a tree. */
export function contentsBody(nodes: NavNode[], base: string): ParsedPage {
  const list = (level: NavNode[]): Element =>
    h(
      'ul',
      level.map((node) => {
        if (isGroup(node)) return h('li', h('strong', node.label), list(node.children));
        return h(
          'li',
          h('a', { href: typeof node.target === 'string' ? node.target : pageHref(base, node.target.id) }, node.label),
        );
      }),
    );
  return generatedBody(toHtml(list(nodes)));
}
