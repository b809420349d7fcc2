import type { Element, ElementContent, Parents, Root } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { IslandNode, UseNode } from '../../template/islands/contract.ts';
import type { PageContext } from '../context.ts';
import { scanTags } from '../raw-html/html-tags.ts';
import { SKIP, walk } from '../traversal/walk.ts';
import type { Use } from './uses.ts';

/** An outermost use in a page's HTML. */
export interface FoundIsland {
  element: Element;
  parent: Parents;
  tree: UseNode;
  uses: Use[];
  /** The content of each slot. */
  slots: Element[];
}

/** Takes the place of the page's slot prefix, which changes with every edit. */
export const STEADY_PREFIX = 'da0slot0';

/** A component gets these as its framework's own elements, which it may look into. */
const PLAIN = /^(p|em|strong|del|code|br|blockquote|[uo]l|li|table|thead|tbody|t[rhd])$/;
export const BLOCK =
  /^(p|div|[uod]l|li|table|thead|tbody|t[rhd]|pre|blockquote|h[1-6r]|details|figure|aside|section|nav|form|header|footer|main|article)$/;

const isStandIn = (node: ElementContent): boolean => node.type === 'element' && 'dataStandIn' in node.properties;
const isEdge = (node?: ElementContent): boolean => !node || (node.type === 'element' && BLOCK.test(node.tagName));

export function findIslands(root: Root, context: PageContext): FoundIsland[] {
  const useOf = ({ properties }: Element): Use | undefined => context.uses.list[Number(properties.dataUse ?? NaN)];
  // An element with `data-part` is Markdown that a template places itself.
  const holdsUse = (node: ElementContent): boolean =>
    node.type === 'element' &&
    (useOf(node) !== undefined || 'dataPart' in node.properties || node.children.some(holdsUse));
  const found: FoundIsland[] = [];
  walk(root, 'element', (element, _, parent) => {
    if (!useOf(element)) return undefined;
    const [slots, uses]: [Element[], Use[]] = [[], []];
    const convertAll = (nodes: ElementContent[]): IslandNode[] =>
      nodes.flatMap((node, index): IslandNode[] => {
        if (node.type === 'element') return [convert(node)];
        if (node.type === 'comment') return [];
        const isAtEdge = isEdge(nodes[index - 1]) || isEdge(nodes[index + 1]);
        if (node.type === 'text') return isAtEdge && /^\s*\n\s*$/.test(node.value) ? [] : [node.value];
        return [{ slot: slots.push({ type: 'element', tagName: 'span', properties: {}, children: [node] }) - 1 }];
      });
    const convert = (node: Element): IslandNode => {
      const use = useOf(node);
      if (use) {
        uses.push(use);
        const standIn = convertAll(node.children.filter(isStandIn));
        const children = convertAll(node.children.filter((child) => !isStandIn(child)));
        return { module: use.module, name: use.name, children, standIn };
      }
      if (!PLAIN.test(node.tagName) && !holdsUse(node)) return { slot: slots.push(node) - 1 };
      const attributes = scanTags(toHtml({ ...node, children: [] }))[0]?.attributes ?? [];
      return {
        tag: node.tagName,
        attributes: Object.fromEntries(attributes.map(({ name, value }) => [name, value])),
        children: convertAll(node.children),
      };
    };
    const tree = JSON.parse(JSON.stringify(convert(element)).replaceAll(context.slotPrefix, STEADY_PREFIX)) as UseNode;
    found.push({ element, parent, tree, uses, slots });
    return SKIP;
  });
  return found;
}
