import type { Element, ElementContent, Root } from 'hast';
import { raw } from 'hast-util-raw';
import { h } from 'hastscript';
import type { Code } from 'mdast';
import type { Location } from '../../report/problem.ts';
import { ASSETS, type IslandResult } from '../../template/islands/contract.ts';
import type { PageContext } from '../context.ts';
import { slotAttribute, slotUrl } from '../output/references.ts';
import { renderFence } from '../output/to-html.ts';
import { SKIP, walk } from '../traversal/walk.ts';
import { componentProblem } from './component-problem.ts';
import { BLOCK, STEADY_PREFIX, type FoundIsland } from './find-islands.ts';

/**
 * Puts what each island rendered in its place, with its slots filled and its links noted. Nothing else changes it,
 * since its framework expects to find it again in the browser.
 */
export function placeIslands(found: FoundIsland[], results: IslandResult[], context: PageContext): void {
  const loaded = new Set<string>();
  const isNew = (url: string): boolean => loaded.size < loaded.add(url).size;
  for (const [index, island] of found.entries()) {
    const { html, id, styles = [], scripts = [], failures = [] } = results[index] ?? {};
    reportFailures(island, failures, context);
    if (html === undefined) continue;
    const { element, parent, slots } = island;
    const own = parse(html.replaceAll(STEADY_PREFIX, context.slotPrefix));
    const unshown = fill(own, slots, id !== undefined, island.uses[0]?.at ?? context.locate(1), context);
    const [first] = island.uses;
    if (first?.ifEmpty && id === undefined && failures.length === 0 && isEmpty(own))
      context.report('component', first.at, first.ifEmpty, first.ifEmpty);
    element.properties = { className: ['da-own'], dataUse: element.properties.dataUse, dataIsland: id };
    element.children = [
      ...styles.filter(isNew).map((href) => h('link', { rel: 'stylesheet', href })),
      ...(own.children as ElementContent[]),
      // A hydrated component may show them later.
      ...(id === undefined ? [] : unshown).map(([dataSlot, slot]) => h('template', { dataSlot }, slot)),
      ...scripts.filter(isNew).map((src) => h('script', { src, defer: true })),
    ];
    // A browser would end the paragraph at the first block.
    if (parent.type === 'element' && parent.tagName === 'p' && holdsBlock(element)) parent.tagName = 'div';
  }
}

function parse(html: string): Root {
  return raw({ type: 'root', children: [{ type: 'raw', value: html }] }) as Root;
}

function isEmpty(node: Root | Root['children'][number]): boolean {
  if (node.type === 'text') return node.value.trim() === '';
  if (node.type === 'element' && (!/^(div|span)$/.test(node.tagName) || Object.keys(node.properties).some(isLook)))
    return false;
  return !('children' in node) || node.children.every(isEmpty);
}

const isLook = (property: string): boolean => property === 'className' || property === 'style';

function holdsBlock(element: Element): boolean {
  return element.children.some((node) => node.type === 'element' && (BLOCK.test(node.tagName) || holdsBlock(node)));
}

/** Returns the slots that the component did not show. */
function fill(own: Root, slots: Element[], isLive: boolean, at: Location, context: PageContext): [number, Element][] {
  const unshown = new Map(slots.entries());
  walk(own, 'element', (node, index, parent) => {
    const { tagName, properties } = node;
    // React asks for each image ahead of the rest of the page.
    if (tagName === 'link' && String(properties.rel) === 'preload') return parent.children.splice(index, 1) && index;
    if (tagName === 'da-slot') {
      const slot = structuredClone(slots[Number(properties.dataSlot)]) ?? h('span');
      unshown.delete(Number(properties.dataSlot));
      if (isLive) node.children = [slot];
      else parent.children[index] = slot;
      return SKIP;
    }
    if (typeof properties.dataFence === 'string') {
      const fence = { ...(JSON.parse(properties.dataFence) as Code), type: 'code', data: { file: at.file } } as Code;
      const block = renderFence(fence, context);
      node.children = [(block.type === 'element' && context.trusted(block)) || block];
      delete properties.dataFence;
      return SKIP;
    }
    noteUrls(node, at, context);
    return undefined;
  });
  return [...unshown];
}

function noteUrls({ tagName, properties }: Element, at: Location, context: PageContext): void {
  if (/^(script|link|base|use)$/.test(tagName)) return;
  const plain = (url: string): string =>
    context.notations.reduce((known, notation) => notation.plainUrl?.(known, context) ?? known, url);
  for (const name of ['href', 'src', 'srcSet', 'poster']) {
    if (properties[name] === undefined) continue;
    const embed = name !== 'href' && tagName !== 'iframe';
    const isSettled = (url: string): boolean => url.startsWith(context.slotPrefix) || url.includes(`/${ASSETS}/`);
    properties[name] = slotAttribute(name, [properties[name]].flat().join(', '), (url) =>
      isSettled(url) ? url : slotUrl(plain(url), embed, at, context, 'dataNoLinkCheck' in properties),
    );
  }
}

function reportFailures({ uses }: FoundIsland, failures: IslandResult['failures'], context: PageContext): void {
  for (const { module, reason, isTooCostly } of failures)
    for (const { name, at } of uses.filter((use) => use.module === module))
      context.problems.push(componentProblem(name, at, isTooCostly ? undefined : reason, context.files));
}
