import { nameToEmoji } from 'gemoji';
import type { Root } from 'hast';
import { SKIP, walk } from '../traversal/walk.ts';

/** A run of shortcodes that stands apart from words, unlike the `:b:` in `a:b:c` or `std::x::y`. */
const RUN = /(?<![A-Za-z\d:])(?::[\w+-]{1,60}:)+(?![A-Za-z\d])/g;

export function replaceShortcodes(tree: Root): void {
  walk(tree, '*', (node) => {
    if (node.type === 'element' && /^(code|pre|kbd|samp|tt)$/.test(node.tagName)) return SKIP;
    if (node.type !== 'text' || !node.value.includes(':')) return undefined;
    node.value = node.value.replace(RUN, (run) =>
      run.replace(/:([^:]+):/g, (written, name: string) =>
        Object.hasOwn(nameToEmoji, name) ? (nameToEmoji[name] as string) : written,
      ),
    );
    return undefined;
  });
}
