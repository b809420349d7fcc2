import type { Definition, Root } from 'mdast';
import type { Location } from '../../report/problem.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { lineCounter } from '../../text/lines.ts';
import { isExternal, runsCode } from '../../text/url.ts';
import type { PageContext } from '../context.ts';
import { applyEdits, scanTags, type Edit } from '../raw-html/html-tags.ts';
import { SKIP, walk } from '../traversal/walk.ts';
import { matchUnused } from './unshown.ts';

export const URL_ATTRIBUTES = new Set(['href', 'src', 'srcset', 'poster']);

/** Replaces every local URL of a page with a slot. Code is not visited: it holds no link nodes. */
export function slotReferences(tree: Root, context: PageContext): void {
  const definitions = new Map<string, Definition>();
  const used = new Map<string, 'linkReference' | 'imageReference'>();
  const isUnused = matchUnused(tree);
  walk(tree, '*', (node) => {
    if (isUnused(node)) return SKIP;
    if (node.type === 'link' || node.type === 'image') {
      node.url = slotUrl(node.url, node.type === 'image', context.locate(node), context);
    } else if (node.type === 'html') {
      node.value = slotHtml(node.value, context.locate(node), context);
    } else if (node.type === 'definition') {
      if (!definitions.has(node.identifier)) definitions.set(node.identifier, node);
    } else if (node.type === 'imageReference' || (node.type === 'linkReference' && !used.has(node.identifier))) {
      used.set(node.identifier, node.type);
    }
    return undefined;
  });
  for (const [identifier, use] of used) {
    const definition = definitions.get(identifier);
    if (definition)
      definition.url = slotUrl(definition.url, use === 'imageReference', context.locate(definition), context);
  }
}

/** What to write for one URL: a slot if it is local, and nothing if it would run code. */
export function slotUrl(url: string, embed: boolean, at: Location, context: PageContext, unchecked = false): string {
  if (runsCode(url)) {
    context.report(
      'unsafe-html',
      at,
      'A URL that runs code is removed, as on github.com. For scripts, use "head" in "config".',
    );
    return '';
  }
  if (/^https?:/i.test(url)) context.externalLinks.push({ ...at, url, embed, unchecked });
  return isExternal(url) || /^#?$/.test(url.trim()) ? url : context.refer({ ...at, url: url.trim(), embed, unchecked });
}

/** The value of one URL attribute, with slots. */
export function slotAttribute(name: string, value: string, slot: (url: string) => string): string {
  if (name.toLowerCase() !== 'srcset') return slot(value);
  return value.replace(
    /([^\s,](?:\S*[^\s,])?)([^,]*)/g,
    (_, url: string, descriptor: string) => slot(url) + descriptor,
  );
}

function slotHtml(html: string, at: Location, context: PageContext): string {
  const linesBefore = lineCounter(html);
  const edits: Edit[] = [];
  for (const tag of scanTags(html)) {
    if (/^(script|link|base|embed|use)$/.test(tag.name)) continue;
    const unchecked = tag.attributes.some(({ name }) => name === 'data-no-link-check');
    for (const { name, value, start, end } of tag.attributes) {
      if (!URL_ATTRIBUTES.has(name)) continue;
      const here = { file: at.file, line: at.line + linesBefore(start) };
      const embed = name !== 'href' && tag.name !== 'iframe';
      const slotted = slotAttribute(name, value, (url) => slotUrl(url, embed, here, context, unchecked));
      if (slotted !== value) edits.push({ start, end, text: slotted && `${name}="${escapeHtml(slotted)}"` });
    }
  }
  return applyEdits(html, edits);
}
