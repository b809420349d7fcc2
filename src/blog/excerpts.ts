// A post's HTML, made fit to show somewhere else.
import type { Element, ElementContent, Root } from 'hast';
import { raw } from 'hast-util-raw';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import type { Post } from '../generators/blog.ts';
import { EXCERPT_END } from '../markdown/excerpt.ts';
import { depthOf } from '../markdown/html/headings.ts';
import { slotAttribute } from '../markdown/output/references.ts';
import { walk } from '../markdown/traversal/walk.ts';

const PAGE_ONLY = /(^|,)(sl-anchor-link|da-title-anchor|da-controls|da-toc)(,|$)/;

/** Closes what a cut left open, and drops what works only on the post's own page. */
export function treeOf(html: string): Root {
  const tree = raw({ type: 'root', children: [{ type: 'raw', value: html }] } as Root) as Root;
  walk(tree, '*', (node, index, parent) => {
    if (node.type !== 'comment' && !(node.type === 'element' && PAGE_ONLY.test(String(node.properties.className))))
      return undefined;
    parent.children.splice(index, 1);
    return index;
  });
  return tree;
}

/** What comes before the marker. Without one, it is the author's summary or else the first paragraph that has text. */
export function excerptOf(html: string, post: Post | undefined): Root {
  const end = html.indexOf(EXCERPT_END);
  if (post?.summary) return h(null, h('p', post.summary));
  if (end >= 0) return treeOf(html.slice(0, end));
  const first = treeOf(html).children.find(
    (node) => node.type === 'element' && node.tagName === 'p' && toString(node).trim() !== '',
  );
  return h(null, first);
}

function mapUrls(tree: Root, change: (url: string) => string): void {
  walk(tree, 'element', ({ properties }) => {
    for (const name of ['href', 'src', 'srcSet', 'poster'])
      if (properties[name]) properties[name] = slotAttribute(name, [properties[name]].flat().join(', '), change);
  });
}

/** For a list: its ids get a prefix, its headings rank below the post's title, and its other anchors lead to the post. */
export function forList(tree: Root, href: string, prefix: string): ElementContent[] {
  const ids = new Set<string>();
  walk(tree, 'element', (node: Element) => {
    const { properties } = node;
    const depth = depthOf(node);
    if (depth) node.tagName = `h${Math.min(6, Math.max(3, depth + 1))}`;
    if (node.tagName === 'a') delete properties.name;
    if (!properties.id) return;
    ids.add(String(properties.id));
    properties.id = prefix + String(properties.id);
  });
  walk(tree, 'element', ({ properties }) => {
    for (const name of ['ariaControls', 'ariaLabelledBy', 'ariaDescribedBy']) {
      const kept = [properties[name] ?? []].flat().filter((id) => ids.has(String(id)));
      properties[name] = kept.length > 0 ? kept.map((id) => prefix + String(id)) : undefined;
    }
  });
  mapUrls(tree, (url) => {
    if (!url.startsWith('#')) return url;
    return ids.has(url.slice(1)) ? `#${prefix}${url.slice(1)}` : href + url;
  });
  return tree.children as ElementContent[];
}

/** For a feed: every URL is whole. `absolute` makes one so. */
export function forFeed(tree: Root, absolute: (url: string) => string): Root {
  mapUrls(tree, absolute);
  return tree;
}
