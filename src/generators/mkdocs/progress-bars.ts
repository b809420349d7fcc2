// `[=85% "label"]` and `[=3/4]`, of `pymdownx.progressbar`.
import type { PhrasingContent, RootContent } from 'mdast';
import { inline } from '../../markdown/constructs/blocks.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { hasExtension } from './settings.ts';

const BAR = /\[=+\s*(\d+(?:\.\d+)?)(?:%|\s*\/\s*(\d+(?:\.\d+)?))(?:\s+(["'])(.{0,200}?)\3)?\s*\](?:\{[^{}]*\})?/;

export const progressBars: Dialect = {
  sign: /\[=+\s*\d/,
  transform(tree, context) {
    if (!hasExtension(context, 'pymdownx.progressbar')) return;
    walk(tree, 'text', (node, index, parent) => {
      const match = BAR.exec(node.value);
      if (!match) return undefined;
      const [written, part, whole = '100', , label] = match;
      const value = String(Number(whole) === 0 ? 0 : Math.min(100, Math.round((100 * Number(part)) / Number(whole))));
      const nodes: PhrasingContent[] = [
        { ...node, value: node.value.slice(0, match.index) },
        inline('progress', [{ type: 'text', value: `${value}%` }], { value, max: '100' }),
        { type: 'text', value: label ? ` ${label}` : '' },
        { ...node, value: node.value.slice(match.index + written.length) },
      ];
      (parent.children as RootContent[]).splice(index, 1, ...nodes);
      return index + nodes.length - 1;
    });
  },
};
