import type { ElementContent, Root } from 'hast';
import { raw } from 'hast-util-raw';
import { toString } from 'hast-util-to-string';
import type { RootContent, TableRow } from 'mdast';
import type { Location } from '../../report/problem.ts';
import { paragraph } from '../constructs/constructs.ts';
import type { PageContext } from '../context.ts';
import { sanitizeTree } from '../html/sanitize.ts';
import { slotAttribute, slotUrl, URL_ATTRIBUTES } from '../output/references.ts';
import { SKIP, walk } from '../traversal/walk.ts';

export interface HtmlOutput {
  /** Empty if nothing would show. */
  nodes: ElementContent[];
  /** It is only a place for a script to draw in. */
  needsScript: boolean;
}

/** Sanitises one output alone, so that a tag that it leaves open cannot take the rest of the page. */
export function readHtmlOutput(html: string, at: Location, context: PageContext): HtmlOutput {
  const tree = raw({ type: 'root', children: [{ type: 'raw', value: html }] }) as Root;
  let hasScript = false;
  let isFramedDocument = false;
  walk(tree, 'element', ({ tagName, properties }, index, parent) => {
    hasScript ||= tagName === 'script';
    isFramedDocument ||= tagName === 'iframe' && ('srcDoc' in properties || /^data:/i.test(String(properties.src)));
    // Buttons do nothing without their scripts.
    if (!/^(button|noscript|title)$/.test(tagName)) return undefined;
    parent.children.splice(index, 1);
    return index;
  });
  if (isFramedDocument) return { nodes: [], needsScript: true };

  const clean = sanitizeTree(tree);
  let shows = toString(clean).trim() !== '';
  let hasElements = false;
  walk(clean, 'element', ({ tagName, properties }) => {
    hasElements = true;
    shows ||= /^(img|svg|video|audio|iframe|hr|table)$/.test(tagName) || ('style' in properties && !hasScript);
    for (const [name, value] of Object.entries(properties)) {
      if (!URL_ATTRIBUTES.has(name.toLowerCase()) || tagName === 'use') continue;
      const embed = name !== 'href' && tagName !== 'iframe';
      // A program wrote these links, so the author has no line to correct.
      properties[name] = slotAttribute(name, String(value), (url) => slotUrl(url, embed, at, context, !embed));
    }
  });
  return { nodes: shows ? (clean.children as ElementContent[]) : [], needsScript: !shows && hasScript && hasElements };
}

/** An output's tables as Markdown, or else its words. */
export function htmlAsMarkdown(nodes: ElementContent[]): RootContent[] {
  const root: Root = { type: 'root', children: nodes };
  const words = (node: ElementContent | Root): { type: 'text'; value: string } => ({
    type: 'text',
    value: toString(node).replace(/\s+/g, ' ').trim(),
  });
  const tables: RootContent[] = [];
  walk(root, 'element', (table) => {
    if (table.tagName !== 'table') return undefined;
    const rows: TableRow[] = [];
    walk(table, 'element', ({ tagName, children }) => {
      if (tagName !== 'tr') return undefined;
      const cells = children.filter(({ type }) => type === 'element');
      rows.push({ type: 'tableRow', children: cells.map((cell) => ({ type: 'tableCell', children: [words(cell)] })) });
      return SKIP;
    });
    if (rows.length > 0) tables.push({ type: 'table', children: rows });
    return SKIP;
  });
  return tables.length > 0 ? tables : [paragraph(words(root))];
}
