import { aside } from '../../markdown/constructs/constructs.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { NAME } from './name.ts';

const MARKER = /^\[!(?:(ATTENTION)|(\w+)(\|[^\]]*))\]\s*/i;

/** What the flexible-alerts plugin adds to github.com's alerts: `[!ATTENTION]`, and `[!TIP|label:Text]`. */
export const alertDialect: Dialect = {
  sign: /\[!(ATTENTION|\w+\|)/i,
  transform(tree, context) {
    if (!context.isFor(NAME)) return;
    walk(tree, 'blockquote', (node, index, parent) => {
      const [first] = node.children;
      if (first?.type !== 'paragraph' || first.children[0]?.type !== 'text') return;
      const text = first.children[0];
      const [marker, attention, name = attention ?? '', options = ''] = MARKER.exec(text.value) ?? [];
      if (!marker) return;
      text.value = text.value.slice(marker.length);
      const label = /\|label:([^|]+)/.exec(options)?.[1];
      const body = node.children.slice(text.value === '' && first.children.length === 1 ? 1 : 0);
      parent.children[index] = {
        ...aside(name, label ? [{ type: 'text', value: label }] : undefined, body),
        position: node.position,
      };
    });
  },
};
