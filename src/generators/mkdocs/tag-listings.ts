// Finds where a page asks Material's `tags` plugin for an index.
import type { Html } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { LIST_INDEX_PLACE } from '../../markdown/excerpt.ts';
import { SKIP, walk } from '../../markdown/traversal/walk.ts';
import { settingsOf } from './settings.ts';

/** In `facts`: what each of a page's directives has after its name. */
export const LISTINGS = 'tagListings';

export const tagListings: Dialect = {
  sign: /\[TAGS\]|<!--/,
  transform(tree, context) {
    const { directive, files = [] } = settingsOf(context)?.tagListings ?? {};
    if (!directive) return;
    const place = (written: string): string => {
      context.facts[LISTINGS] = [...((context.facts[LISTINGS] as string[] | undefined) ?? []), written.trim()];
      return LIST_INDEX_PLACE;
    };
    walk(tree, '*', (node, index, parent) => {
      if (node.type === 'paragraph' && files.includes(context.request.file) && toString(node) === '[TAGS]') {
        parent.children[index] = { type: 'html', value: place(''), position: node.position } satisfies Html;
        return SKIP;
      }
      if (node.type === 'html')
        node.value = node.value.replace(/<!--([^]*?)-->/g, (comment, inside: string) =>
          inside.trim().toLowerCase().startsWith(directive.toLowerCase())
            ? place(inside.trim().slice(directive.length))
            : comment,
        );
      return undefined;
    });
  },
};
