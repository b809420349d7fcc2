import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { MINTLIFY } from './name.ts';

const READS_USER = /(?<![\w$.'"/-])user\s*(\?|\.\w|\[|&&)/;

/** An expression that reads `user` shows something only to some readers who have signed in. */
export const personalContent: Dialect = {
  sign: /\buser\b/,
  formats: ['mdx'],
  transform(tree, context) {
    if (!context.isFor(MINTLIFY)) return;
    walk(tree, '*', (node, index, parent) => {
      if (node.type !== 'mdxFlowExpression' && node.type !== 'mdxTextExpression') return undefined;
      if (node.data?.estree?.body.length === 0 || !READS_USER.test(node.value)) return undefined;
      const message = 'This depends on who has signed in, so it is withheld. Write outside it what all may read.';
      context.report('withheld', context.locate(node), message);
      parent.children.splice(index, 1);
      return index;
    });
  },
};
