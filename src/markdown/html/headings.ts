import Slugger from 'github-slugger';
import type { Element, Nodes, Root } from 'hast';
import { h, s } from 'hastscript';
import type { Heading } from '../../template/contract.ts';
import type { PageContext } from '../context.ts';
import type { Syntax } from '../dialects/dialect.ts';
import { SKIP, walk } from '../traversal/walk.ts';

export function depthOf(node: Nodes): number | undefined {
  return node.type === 'element' && /^h[1-6]$/.test(node.tagName) ? Number(node.tagName[1]) : undefined;
}

/** The text of a node, leaving out the elements that `skip` picks. */
export function textOf(node: Nodes, skip: (element: Element) => boolean = () => false): string {
  if (node.type === 'text') return node.value;
  if (node.type === 'element' && skip(node)) return '';
  if (node.type === 'element' && typeof node.properties.dataSource === 'string') return node.properties.dataSource;
  return 'children' in node ? node.children.map((child) => textOf(child, skip)).join('') : '';
}

/** The text as a reader sees it, on one line, with no footnote marks or badges. */
export function labelOf(node: Nodes): string {
  return textOf(node, ({ properties }) => 'dataFootnoteRef' in properties || 'dataBadge' in properties)
    .replace(/\s+/g, ' ')
    .trim();
}

export function anchorElement(id: string, className?: string): Element {
  return h('span', { id, className });
}

/** Gives each heading the id that its generator gives it, or else github.com's. It answers to both. */
export function identifyHeadings(tree: Root, context: PageContext, syntaxes: Syntax[]): void {
  const headings: Element[] = [];
  walk(tree, 'element', (node) => {
    if (depthOf(node) && node.properties.id !== 'footnote-label') headings.push(node);
  });
  const theirs = syntaxes.map((syntax) => syntax.headingIds?.(headings, context)).find(Boolean);
  for (const [index, { properties }] of headings.entries()) properties.id ||= theirs?.[index];

  const slugger = new Slugger();
  const taken = new Set(collectAnchors(tree));
  for (const node of headings) {
    // Text such as `<T>` is dropped by github.com before it makes the id.
    const slug = slugger.slug(
      textOf(node, ({ properties }) => 'dataLiteral' in properties).replace(/^\s*\n\s*|\s*\n\s*$/g, ''),
    );
    if (!node.properties.id) node.properties.id = slug || slugger.slug('section');
    else if (slug && !taken.has(slug)) node.children.unshift(anchorElement(slug));
  }
}

/** Every name that a `#fragment` can reach. */
export function collectAnchors(tree: Nodes): string[] {
  const anchors = new Set<string>();
  walk(tree, 'element', ({ tagName, properties: { id, name } }) => {
    if (id) anchors.add(String(id));
    if (name && tagName === 'a') anchors.add(String(name));
  });
  return [...anchors];
}

const LINK_ICON =
  'M10 14a4.5 4.5 0 0 0 6.4 0l3.2-3.2a4.5 4.5 0 0 0-6.4-6.4L12 5.6M14 10a4.5 4.5 0 0 0-6.4 0l-3.2 3.2a4.5 4.5 0 0 0 6.4 6.4l1.2-1.2';

/** Lists the headings for the table of contents, and gives each Starlight's anchor link. */
export function finishHeadings(tree: Root, withLinks: boolean): Heading[] {
  const headings: Heading[] = [];
  walk(tree, 'element', (node, index, parent) => {
    const depth = depthOf(node);
    if (!depth || node.properties.id === 'footnote-label') return undefined;
    const heading = { depth, slug: String(node.properties.id), text: labelOf(node) };
    if (heading.text) headings.push(heading);
    if (
      withLinks &&
      parent &&
      index !== undefined &&
      !(parent.type === 'element' && /^(a|summary)$/.test(parent.tagName))
    ) {
      const icon = s(
        'svg',
        {
          width: 16,
          height: 16,
          viewBox: '0 0 24 24',
          fill: 'none',
          stroke: 'currentColor',
          strokeWidth: 2,
          strokeLinecap: 'round',
        },
        s('path', { d: LINK_ICON }),
      );
      const link = h(
        'a.sl-anchor-link',
        { href: `#${heading.slug}`, ariaLabel: heading.text || heading.slug },
        h('span.sl-anchor-icon', { ariaHidden: 'true' }, icon),
      );
      parent.children[index] = h(`div.sl-heading-wrapper.level-h${depth}`, node, link);
    }
    return SKIP;
  });
  return headings;
}
