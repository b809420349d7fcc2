import { toString } from 'mdast-util-to-string';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { MKDOCS } from './name.ts';

const ICON = /:(?:material|octicons|simple|fontawesome-(?:solid|regular|brands))-([a-z\d-]+):(?:\{[^{}\n]*\})?/g;

/** The icons that carry meaning, as characters. The sets themselves come to many megabytes. */
const CHARACTERS: [RegExp, string][] = [
  [/^checkbox-blank/, '☐'],
  [/^((circle|square)-)?check/, '✓'],
  [/^((circle|square)-)?(close|x|xmark|times|cancel)(-|$)/, '✗'],
  [/^(arrow|chevron)-right/, '→'],
  [/^(arrow|chevron)-left/, '←'],
  [/^(arrow|chevron)-up/, '↑'],
  [/^((arrow|chevron)-down|download)/, '↓'],
  [/^(open-in-new|link-external)/, '↗'],
  [/^(alert|triangle-exclamation)/, '⚠'],
  [/^info/, 'ⓘ'],
  [/^star(-|$)/, '★'],
  [/^heart/, '♥'],
  [/^plus/, '+'],
  [/^minus/, '−'],
];

/** An icon beside text is decoration, and goes. One that stands alone leaves a dot, and is reported. */
export const icons: Dialect = {
  sign: /:(material|octicons|simple|fontawesome)-/,
  transform(tree, context) {
    if (!context.isFor(MKDOCS)) return;
    walk(tree, 'text', (node, _, parent) => {
      if (node.value.search(ICON) < 0) return;
      const isAlone = /^(link|tableCell)$/.test(parent.type) && toString(parent).replace(ICON, '').trim() === '';
      node.value = node.value.replace(ICON, (written, name: string) => {
        const character = CHARACTERS.find(([pattern]) => pattern.test(name))?.[1];
        if (character || !isAlone) return character ?? '';
        const message = `The icon "${written}" is shown as a dot. Write a word or an emoji beside it.`;
        context.report('unsupported', context.locate(node), message, 'icon');
        return '●';
      });
    });
  },
};
