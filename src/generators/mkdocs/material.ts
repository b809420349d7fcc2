// What Material for MkDocs makes of classes and comments.
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { MKDOCS } from './name.ts';

/** Follows a button's attribute list, whose classes are gone by the time that we see the tree. */
const BUTTON = '\uFDD3';

export const buttons: Dialect = {
  sign: /\.md-button/,
  rewrite: (source, context) =>
    context.isFor(MKDOCS) ? source.replace(/[)\]]\{[^{}\n]*\.md-button[^{}\n]*\}/g, `$&${BUTTON}`) : source,
  transform(tree) {
    walk(tree, '*', (node, index, parent) => {
      if (!('value' in node) || !node.value.includes(BUTTON)) return;
      const link = node.value.startsWith(BUTTON) ? parent.children[index - 1] : undefined;
      if (link) link.data = { ...link.data, hProperties: { ...link.data?.hProperties, className: ['da-link-button'] } };
      node.value = node.value.replaceAll(BUTTON, '');
    });
  },
};

export const gridCards: Dialect = {
  sign: /<div[^>]*\bcards\b/,
  transform(tree, context) {
    if (!context.isFor(MKDOCS)) return;
    walk(tree, 'html', (node, index, parent) => {
      const list = parent.children[index + 1];
      if (list?.type === 'list' && /<div[^>]*class="[^">]*\bcards\b[^>]*>\s*$/.test(node.value))
        list.data = { ...list.data, hProperties: { className: ['da-cards'] } };
    });
  },
};

/** `# (1)!` stays as a number, and the list below the code explains it. */
export const annotations: Dialect = {
  sign: /\(\d+\)!/,
  transform(tree, context) {
    if (!context.isFor(MKDOCS)) return;
    walk(tree, 'code', (node, index, parent) => {
      const list = parent.children[index + 1];
      if (list?.type === 'list' && list.ordered) node.value = node.value.replace(/(\s|#|\/\/)(\(\d+\))!/g, '$1$2');
    });
  },
};
