import type { Link, LinkReference, List, Nodes, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';

/** A link that a page lists, or a heading or caption that others stand under. */
export interface OutlineItem {
  label: string;
  url?: string;
  children: OutlineItem[];
}

export interface Outline {
  items: OutlineItem[];
  /** Whether its lists take more room than the rest of the page. */
  isMostlyList: boolean;
}

type Urls = Map<string, string>;

const CAPTION_LENGTH = 40;
/** A caption ranks below every heading. */
const CAPTION_DEPTH = 7;
const SHORTCODE = /:[a-z_+-][\w+-]*:/g;

const parser = unified().use(remarkParse).use(remarkGfm).freeze();

/** Reads the links that open a page's list items, table rows, headings and lines. Links within prose are no list. */
export function readOutline(markdown: string): Outline {
  const tree = parser.parse(markdown);
  const urls: Urls = new Map();
  visit(tree, 'definition', ({ identifier, url }) => void (urls.has(identifier) || urls.set(identifier, url)));

  const items: OutlineItem[] = [];
  let open: { depth: number; item: OutlineItem }[] = [];
  let balance = 0;
  for (const [index, block] of tree.children.entries()) {
    const isCaptioning = isCaption(block, tree.children[index + 1]);
    if (block.type === 'heading' || isCaptioning) {
      const depth = block.type === 'heading' ? block.depth : CAPTION_DEPTH;
      const item = openingLink(block, urls) ?? { label: labelOf(block), children: [] };
      open = open.filter((outer) => outer.depth < depth);
      (open.at(-1)?.item.children ?? items).push(item);
      open.push({ depth, item });
    } else {
      const entries = entriesOf(block, urls);
      for (const entry of entries) (open.at(-1)?.item.children ?? items).push(entry);
      balance +=
        entries.length > 0
          ? (block.position?.end.offset ?? 0) - (block.position?.start.offset ?? 0)
          : -toString(block).length;
    }
  }
  return { items, isMostlyList: balance > 0 };
}

function labelOf(node: Nodes): string {
  const text = toString(node, { includeHtml: false, includeImageAlt: false });
  return text
    .replace(SHORTCODE, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\s*[:：]$/, '');
}

/** A few words above a list, such as "Advanced usage:". A sentence that leads into the list is none. */
function isCaption(block: RootContent, next: RootContent | undefined): boolean {
  if (block.type !== 'paragraph' || !/^(list|table)$/.test(next?.type ?? '')) return false;
  const label = labelOf(block);
  return (
    label !== '' &&
    label.length <= CAPTION_LENGTH &&
    !/[.!?。]$|\b(see|read|are|is|following|these|below)\b/i.test(label)
  );
}

function entriesOf(block: RootContent, urls: Urls): OutlineItem[] {
  if (block.type === 'list') return listEntries(block, urls);
  if (block.type === 'table')
    return block.children.flatMap((row) => row.children.flatMap((cell) => openingLink(cell, urls) ?? []).slice(0, 1));
  if (block.type !== 'paragraph') return [];
  const links = linksOf(block).map((link) => toItem(link, urls));
  const around = links.reduce((text, { label }) => text.replace(label, ''), labelOf(block));
  // A link alone, several in a row, or one followed by a dash and what it is about.
  if (!/\p{L}/u.test(around)) return links;
  return /^\P{L}*[-–—:]\s/u.test(around) ? links.slice(0, 1) : [];
}

function listEntries(list: List, urls: Urls): OutlineItem[] {
  return list.children.flatMap(({ children: blocks }) => {
    const own = blocks.find(({ type }) => type !== 'list');
    const children = blocks.flatMap((block) => (block.type === 'list' ? listEntries(block, urls) : []));
    const link = own && openingLink(own, urls);
    if (link) return [{ ...link, children }];
    const label = own ? labelOf(own) : '';
    return children.length > 0 && label.length <= CAPTION_LENGTH ? [{ label, children }] : children;
  });
}

function linksOf(node: Nodes): (Link | LinkReference)[] {
  if (node.type === 'link' || node.type === 'linkReference') return labelOf(node) ? [node] : [];
  return 'children' in node ? node.children.flatMap(linksOf) : [];
}

function toItem(link: Link | LinkReference, urls: Urls): OutlineItem {
  return { label: labelOf(link), url: link.type === 'link' ? link.url : urls.get(link.identifier), children: [] };
}

/** The link that a block starts with, after any emoji or number. */
function openingLink(block: Nodes, urls: Urls): OutlineItem | undefined {
  const [link] = linksOf(block);
  if (!link) return undefined;
  const item = toItem(link, urls);
  const text = labelOf(block);
  return /\p{L}/u.test(text.slice(0, text.indexOf(item.label)).replaceAll('ℹ', '')) ? undefined : item;
}
