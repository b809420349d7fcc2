import type { PhrasingContent } from 'mdast';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { SKIP, walk } from '../../markdown/traversal/walk.ts';
import { isImage } from '../../text/file-types.ts';

const WIKI_LINK = /(!?\[\[[^\s[\]][^[\]\n]*\]\])/;

export const wikiLinks: Dialect = {
  sign: /(?<!\\)\[\[[^\s[\]]/,
  transform(tree, context) {
    walk(tree, '*', (node, index, parent) => {
      if (/^(link|linkReference|heading|caption)$/.test(node.type)) return SKIP;
      if (node.type !== 'text' || !WIKI_LINK.test(node.value)) return undefined;
      let linesDown = 0;
      const nodes = node.value.split(WIKI_LINK).flatMap((value, position): PhrasingContent[] => {
        const at = context.locate(node, linesDown);
        linesDown += value.split('\n').length - 1;
        if (position % 2 === 0) return [{ type: 'text', value }];
        const inner = value.replace(/^!?\[\[|\]\]$/g, '');
        const [target = ''] = inner.split('|');
        if (isImage(target)) return [{ type: 'image', url: target, alt: '', position: node.position, data: node.data }];
        const slot = context.refer({ ...at, url: inner, embed: false, unchecked: false, wiki: true });
        return [
          { type: 'text', value: value.startsWith('!') ? '!' : '' },
          { type: 'wikiLink', slot, label: inner },
        ];
      });
      (parent.children as PhrasingContent[]).splice(index, 1, ...nodes);
      return index + nodes.length;
    });
  },
};
