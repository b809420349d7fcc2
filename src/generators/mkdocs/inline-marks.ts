import type { Parent, PhrasingContent, Root, RootContent } from 'mdast';
import { inline } from '../../markdown/constructs/blocks.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { hasExtension } from './settings.ts';

const KEYS = /\+\+((?:[\w-]+|"[^"\n]+")(?:\+(?:[\w-]+|"[^"\n]+"))*)\+\+/;
const KEY_NAMES = new Map(
  Object.entries({ plus: '+', minus: '-', comma: ',', period: '.', slash: '/', question: '?' }),
);

const text = (value: string): PhrasingContent => ({ type: 'text', value });

function keyName(key: string): string {
  if (key.startsWith('"')) return key.slice(1, -1);
  return KEY_NAMES.get(key) ?? key.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

function keys(written: string): PhrasingContent[] {
  const names = (written.match(/[\w-]+|"[^"]+"/g) ?? []).map(keyName);
  return names.flatMap((name) => [text('+'), inline('kbd', [text(name)])]).slice(1);
}

/** Replaces what a pattern with one group matches within a text. */
function replaceInText(tree: Root, pattern: RegExp, make: (inner: string) => PhrasingContent[]): void {
  walk(tree, 'text', (node, index, parent) => {
    const parts = node.value.split(pattern);
    if (parts.length === 1) return undefined;
    const nodes = parts.flatMap((value, place) => (place % 2 ? make(value) : [{ ...node, value }]));
    (parent.children as RootContent[]).splice(index, 1, ...nodes);
    return index + nodes.length;
  });
}

/** Wraps what stands between two signs, which may be in different texts of one parent. */
function wrapPairs(tree: Root, sign: string, tagName: string): void {
  const opening = new RegExp(String.raw`(?<![\w=^])${sign}(?![\s=^])`);
  const closing = new RegExp(String.raw`(?<![\s=^])${sign}(?![\w=^])`);
  walk(tree, 'text', (node, index, parent: Parent) => {
    const start = node.value.search(opening);
    if (start < 0) return undefined;
    const following = [
      { ...node, value: node.value.slice(start + 2) },
      ...parent.children.slice(index + 1, index + 50),
    ];
    const count = following.findIndex((item) => item.type === 'text' && closing.test(item.value));
    const last = following[count];
    if (last?.type !== 'text') return undefined;
    const end = last.value.search(closing);
    const inner = [...following.slice(0, count), { ...last, value: last.value.slice(0, end) }] as PhrasingContent[];
    const after = { ...last, value: last.value.slice(end + 2) };
    parent.children.splice(
      index,
      count + 1,
      { ...node, value: node.value.slice(0, start) },
      inline(tagName, inner),
      after,
    );
    return index + 2;
  });
}

/** `++keys++`, `==marks==`, `^^insertions^^`, `^superscripts^` and `~subscripts~`. */
export const inlineMarks: Dialect = {
  sign: /\+\+[\w"]|==[^\s=]|\^\S+\^|\^\^|~\S+~/,
  transform(tree, context) {
    if (hasExtension(context, 'pymdownx.keys')) replaceInText(tree, KEYS, keys);
    if (hasExtension(context, 'pymdownx.mark')) wrapPairs(tree, '==', 'mark');
    if (hasExtension(context, 'pymdownx.caret')) {
      wrapPairs(tree, String.raw`\^\^`, 'ins');
      replaceInText(tree, /(?<!\[)\^([^\s^]+)\^/, (inner) => [inline('sup', [text(inner)])]);
    }
    if (!hasExtension(context, 'pymdownx.tilde')) return;
    walk(tree, 'delete', (node) => {
      const tildes = (node.children[0]?.position?.start.offset ?? 0) - (node.position?.start.offset ?? 0);
      if (tildes === 1) node.data = { ...node.data, hName: 'sub' };
    });
  },
};
