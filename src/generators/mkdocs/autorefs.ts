import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/walk.ts';
import { settingsOf } from './settings.ts';

/** `[text][id]` with no definition is a link that the `autorefs` plugin resolves. */
export const autorefs: Dialect = {
  sign: /\]\[/,
  transform(tree, context) {
    if (!settingsOf(context)?.hasAutorefs) return;
    walk(tree, 'text', (node) => {
      for (const { 0: written, index } of node.value.matchAll(
        /(?:(?<![\w\]])\[[^[\]\n]*|^)\]\[(?:[a-z_][\w.-]*)?\]/gi,
      )) {
        const at = context.locate(node, node.value.slice(0, index).split('\n').length - 1);
        const message = `The reference "${written}" needs the autorefs plugin, so it is shown as text. Write it as a link.`;
        context.report('unsupported', at, message, 'autorefs');
      }
    });
  },
};
