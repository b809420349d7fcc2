// The ids that kramdown gives headings and footnotes.
import type { Element, Nodes, Root } from 'hast';
import type { PageContext } from '../../markdown/context.ts';
import { anchorElement } from '../../markdown/html/headings.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { kramdownOf } from './settings.ts';

/** Outside code, `--` and `---` have become dashes by the time that the id is made. */
function textOf(node: Nodes, hasDashes: boolean): string {
  if (node.type === 'text') return hasDashes ? node.value.replace(/---?/g, '–') : node.value;
  if (node.type !== 'element' || 'dataFootnoteRef' in node.properties) return '';
  return node.children.map((child) => textOf(child, hasDashes && node.tagName !== 'code')).join('');
}

function slugOf(heading: Element, isGfm: boolean): string {
  const text = textOf(heading, isGfm).trim().toLowerCase();
  if (isGfm) return text.replace(/[^\p{L}\p{M}\p{Nd}\p{Pc}\- \t]/gu, '').replace(/[ \t]/g, '-');
  return text.replace(/^[^a-z]+|[^a-z\d -]/g, '').replaceAll(' ', '-') || 'section';
}

export function headingIds(headings: Element[], context: PageContext): (string | undefined)[] | undefined {
  const options = kramdownOf(context);
  if (!options) return undefined;
  const taken = new Set(headings.map(({ properties }) => properties.id));
  return headings.map((heading) => {
    const slug = heading.properties.id ? '' : slugOf(heading, options.isGfm);
    if (slug === '') return undefined;
    let id = options.idPrefix + slug;
    for (let count = 1; taken.has(id); count++) id = `${options.idPrefix}${slug}-${count}`;
    taken.add(id);
    return id;
  });
}

/** Adds `#fn:name` and `#fnref:name` beside github.com's ids, which are in lower case. */
export function addFootnoteAnchors(tree: Root, context: PageContext): void {
  const names = context.parts.flatMap(({ text }) =>
    [...text.matchAll(/\[\^([\w-]+)\]:/g)].map(([, name = '']) => name),
  );
  if (names.length === 0) return;
  const written = new Map(names.map((name) => [name.toLowerCase(), name]));
  walk(tree, 'element', (node) => {
    const [, kind, label = ''] = /^user-content-(fn|fnref)-(.+)/.exec(String(node.properties.id)) ?? [];
    if (written.has(label)) node.children.unshift(anchorElement(`${kind}:${written.get(label)}`));
  });
}
