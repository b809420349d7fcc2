import type { Root } from 'mdast';
import { aside } from './constructs.ts';
import { walk } from '../traversal/walk.ts';

const MARKER = /^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\][ \t]*(\n|$)?/i;

/** Turns `> [!NOTE]` quotes into asides. */
export function convertAlerts(tree: Root): void {
  walk(tree, 'blockquote', (node, index, parent) => {
    const [paragraph] = node.children;
    const text = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined;
    const [marker, name] = (text?.type === 'text' && MARKER.exec(text.value)) || [];
    if (!marker || !name || paragraph?.type !== 'paragraph' || text?.type !== 'text') return undefined;

    text.value = text.value.slice(marker.length);
    if (text.value === '') paragraph.children.shift();
    if (paragraph.children[0]?.type === 'break') paragraph.children.shift();
    const converted = aside(name, undefined, node.children.slice(paragraph.children.length > 0 ? 0 : 1));
    // github.com's caution is red, which Starlight calls danger.
    if (/caution/i.test(name)) converted.kind = 'danger';
    parent.children[index] = { ...converted, position: node.position };
    return index;
  });
}
