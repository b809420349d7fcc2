import { aside } from '../../markdown/constructs/constructs.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';

/** A paragraph that starts with `?>` is a tip, and one with `!>` is a warning. */
export const docsifyDialect: Dialect = {
  sign: /^[ \t>]*[?!]>[ \t]+\S/m,
  transform(tree) {
    walk(tree, 'paragraph', (node, index, parent) => {
      const [first] = node.children;
      const [marker, sign] = (first?.type === 'text' && /^([?!])>[ \t]+/.exec(first.value)) || [];
      if (!marker || first?.type !== 'text') return;
      first.value = first.value.slice(marker.length);
      parent.children[index] = {
        ...aside(sign === '?' ? 'tip' : 'warning', undefined, [node]),
        position: node.position,
      };
    });
  },
};
