import type { Element, ElementContent, Parents, Root, RootContent } from 'hast';
import { h } from 'hastscript';
import { collectAnchors, depthOf, labelOf, textOf } from '../../markdown/html/headings.ts';
import { hasWords, isLink } from '../../markdown/html/leading-heading.ts';
import { isSectionName } from '../../text/titles.ts';
import { chooseLogo, imagesIn, isBadge, isCalledLogo, isPictureOnly } from './pictures.ts';

const TAGLINE_LENGTH = 180;
const WRAPPER = /^(div|p|center|section|header|blockquote)$/;
const BLOCK = /^(h[1-6]|hr|pre|table|[uod]l|details|aside|figure|nav|form|iframe|video)$/;
/** The end of a sentence, but not of "e.g." or an initial. */
const SENTENCE_END = /(?<=(^|\p{Ll}{3}|\p{Lu}{2}|[)\d])[.!])\s+(?=\p{Lu})|(?<=。)(?=.)/u;

/** What a README opens with. */
export interface Opening {
  logo: Element[];
  tagline: ElementContent[];
  badges: Element[];
}

/** A run of inline content, or one block that is not looked into. */
interface Line {
  nodes: ElementContent[];
  /** Quoted or centred, as a tagline is and prose is not. */
  isSetOff: boolean;
  block?: Element;
}

/** Our own constructs, such as tabs and notes, are left whole. */
function isWrapper(node: RootContent): node is Element {
  if (node.type !== 'element' || !WRAPPER.test(node.tagName) || node.properties.hidden) return false;
  return !/\b(da-(?!grid)|sl-|starlight-)/.test(String(node.properties.className));
}

function* linesOf(parent: Parents, isSetOff = false): Generator<Line> {
  let nodes: ElementContent[] = [];
  for (const node of parent.children as ElementContent[]) {
    if (node.type !== 'element' || !(WRAPPER.test(node.tagName) || BLOCK.test(node.tagName))) {
      nodes.push(node);
      continue;
    }
    yield { nodes, isSetOff };
    nodes = [];
    const isOff = isSetOff || /^(center|blockquote)$/.test(node.tagName) || node.properties.align === 'center';
    if (isWrapper(node)) yield* linesOf(node, isOff);
    else yield { nodes: [node], isSetOff, block: node };
  }
  yield { nodes, isSetOff };
}

function isBlank(node: RootContent): boolean {
  if (node.type === 'element') return /^(br|hr)$/.test(node.tagName) && !node.properties.id;
  return node.type !== 'text' || node.value.trim() === '';
}

/** The part of a line from its first word to its last. */
function wordsOf(nodes: ElementContent[]): ElementContent[] {
  const isText = (node: ElementContent): boolean => labelOf(node) !== '';
  return nodes.slice(Math.max(0, nodes.findIndex(isText)), nodes.findLastIndex(isText) + 1);
}

/** A centred heading of several words is a tagline in large type. It keeps its anchor. */
function headingAsTagline({ block, isSetOff }: Line): ElementContent[] | undefined {
  const heading = [block, block?.children[0]].find((node) => node && depthOf(node)) as Element | undefined;
  if (!heading || !(isSetOff || heading.properties.align === 'center')) return undefined;
  const text = labelOf(heading);
  const fits = text.split(' ').length > 2 && !isSectionName(text) && text.length <= TAGLINE_LENGTH;
  return fits ? [h('span', { id: heading.properties.id }, heading.children)] : undefined;
}

/** A short line, or the first sentence of a long one, and what then remains of the line. */
function splitTagline(nodes: ElementContent[]): [tagline: ElementContent[], rest: ElementContent[]] | undefined {
  const fits = (part: ElementContent[]): boolean => {
    const text = labelOf(h(null, part));
    return text.length <= TAGLINE_LENGTH && !/[::]$|^(note|warning|important)\b/i.test(text);
  };
  if (fits(nodes)) return [nodes, []];
  for (const [index, node] of nodes.entries()) {
    const end = node.type === 'text' ? SENTENCE_END.exec(node.value) : null;
    if (!end) continue;
    const first: ElementContent[] = [...nodes.slice(0, index), { type: 'text', value: end.input.slice(0, end.index) }];
    const rest: ElementContent = { type: 'text', value: end.input.slice(end.index + end[0].length) };
    return fits(first) ? [first, [rest, ...nodes.slice(index + 1)]] : undefined;
  }
  return undefined;
}

/** Rules, and tables of badges, stay where they are and do not end the opening. */
function isPassedOver(block: Element): boolean {
  const images = imagesIn(block);
  return block.tagName === 'hr' || (block.tagName === 'table' && images.length > 0 && images.every(isBadge));
}

/**
 * Takes the logo, tagline and badges out of the top of a page whose title is already gone. All else stays,
 * in its order. A page that opens like any other is left as it is.
 */
export function takeOpening(tree: Root, isPictureFirst: boolean): Opening | undefined {
  const pictures: Element[] = [];
  const badges: Element[] = [];
  const replacements = new Map<RootContent, ElementContent[]>();
  let tagline: ElementContent[] = [];
  let isSetOff = false;
  for (const line of linesOf(tree)) {
    if (line.block && isPassedOver(line.block)) continue;
    const words = line.block ? line.nodes : wordsOf(line.nodes);
    const isProse = line.block !== undefined || hasWords(textOf(h(null, words), isLink));
    if (isProse && tagline.length > 0) break;
    const shown = line.block
      ? []
      : line.nodes.filter(isPictureOnly).filter((node) => !isProse || !words.includes(node));
    for (const picture of shown) {
      // No list has every service, so a link beside a badge is one too.
      const isBeside =
        isLink(picture) && !isCalledLogo(picture) && shown.slice(0, shown.indexOf(picture)).some(isBadge);
      if (isBadge(picture) || isBeside) badges.push(picture);
      else if (tagline.length === 0 || isCalledLogo(picture)) pictures.push(picture);
    }
    if (!isProse) continue;
    const [first, rest = []] = line.block ? [headingAsTagline(line)] : (splitTagline(words) ?? []);
    if (!first) break;
    tagline = first;
    isSetOff = rest.length === 0 && (line.isSetOff || line.block !== undefined);
    words.forEach((node, index) => replacements.set(node, index === 0 ? rest : []));
    if (rest.length > 0 && badges.length + pictures.length > 0) break;
  }
  // A picture with no tagline or badge to go with it may be anything.
  const logo = chooseLogo(pictures, isPictureFirst && tagline.length + badges.length > 0);
  if (logo.length + badges.length === 0 && !isSetOff) return undefined;
  for (const picture of [...logo, ...badges]) replacements.set(picture, []);
  replace(tree, replacements);
  trimStart(tree);
  return { logo, tagline, badges };
}

/** A wrapper that this empties goes too, unless a link may lead to it. */
function replace(parent: Parents, replacements: Map<RootContent, ElementContent[]>): boolean {
  let isChanged = false;
  parent.children = (parent.children as ElementContent[]).flatMap((node) => {
    const replacement = replacements.get(node);
    if (!replacement && !(isWrapper(node) && replace(node, replacements))) return [node];
    isChanged = true;
    const { children, properties } = node as Element;
    return replacement ?? (children.every(isBlank) && !properties.id ? [] : [node]);
  });
  return isChanged;
}

/** Drops the breaks and rules that set the opening off from the text. */
function trimStart(tree: Root): void {
  const isAnchor = (node: RootContent): boolean =>
    node.type === 'element' &&
    /^(a|span)$/.test(node.tagName) &&
    node.children.length === 0 &&
    collectAnchors(h(null, node)).length > 0;
  const isSpace = (node: RootContent): boolean =>
    isBlank(node) || (isWrapper(node) && !node.properties.id && node.children.every(isBlank));
  const start = tree.children.findIndex((node) => !isSpace(node) && !isAnchor(node));
  tree.children = tree.children.filter((node, index) => (start >= 0 && index >= start) || isAnchor(node));
}
