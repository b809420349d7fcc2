import type { Include, Selector } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect, Meaning } from '../../markdown/dialects/dialect.ts';
import { includeText } from '../../markdown/includes/includes.ts';
import { replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import type { Location } from '../../report/problem.ts';
import { MDBOOK } from './name.ts';

const HELPER = String.raw`\{\{ *#(include|rustdoc_include|playground) +([^\s:}]+)(?::([^\s}]*))?[^}\n]*\}\}`;

/** `3` is one line, `3:9`, `3:` and `:9` are ranges, and anything else is an anchor. */
function selectorOf(text: string | undefined): Selector | undefined {
  if (!text) return undefined;
  const [, from, colon, to] = /^(\d*)(:?)(\d*)$/.exec(text) ?? [];
  return from === undefined ? text : [[Number(from) || 1, Number(colon ? to : from) || Infinity]];
}

function include([written, helper, path = '', selector]: RegExpExecArray): Include {
  return {
    type: 'include',
    path,
    selector: selectorOf(selector),
    written,
    code: helper === 'playground' ? { lang: 'rust' } : undefined,
  };
}

function read(match: RegExpExecArray, at: Location, context: PageContext): Meaning {
  const node = include(match);
  // A listing becomes code at once, so that its hidden lines can be taken out.
  const value = node.code && includeText(node, at, context)?.text;
  return { nodes: [value ? { type: 'code', lang: 'rust', value } : node] };
}

export const mdbookDialect: Dialect = {
  sign: /\{\{ *#/,
  lines: [
    { pattern: new RegExp(`^${HELPER}$`), read },
    // It sets only the browser's title, which follows the page's here.
    { pattern: /^\{\{ *#title .*\}\}$/, read: () => ({ nodes: [] }) },
  ],
  spans: [{ pattern: new RegExp(HELPER, 'y'), read }],
  transform(tree, context) {
    if (!context.isFor(MDBOOK)) return;
    walk(tree, '*', (node) => {
      if (node.type === 'inlineCode') node.value = node.value.replaceAll('\\{{#', '{{#');
      if (node.type !== 'code') return;
      node.value = replaceUnless(
        node.value,
        new RegExp(String.raw`\\\{\{#|${HELPER}`, 'g'),
        () => false,
        (match) => {
          if (match[0].startsWith('\\')) return match[0].slice(1);
          const at = context.locate(node, match.input.slice(0, match.index).split('\n').length);
          return includeText(include(match), at, context)?.text ?? match[0];
        },
      );
    });
  },
};
