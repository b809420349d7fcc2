// The labels and buttons of Just the Docs.
import type { Root, RootContent } from 'mdast';
import { badge } from '../../markdown/constructs/blocks.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import type { Badge } from '../../template/contract.ts';

const VARIANTS = new Map<string, Badge['variant']>([
  ['label-green', 'success'],
  ['label-purple', 'tip'],
  ['label-yellow', 'caution'],
  ['label-red', 'danger'],
]);

export function applyThemeClasses(tree: Root): void {
  walk(tree, '*', (node, index, parent) => {
    const classes = node.data?.classes ?? [];
    if (classes.includes('btn') && (node.type === 'link' || node.type === 'linkReference'))
      node.data = { ...node.data, hProperties: { ...node.data?.hProperties, className: ['da-link-button'] } };
    if (!classes.includes('label')) return;
    node.data = { ...node.data, classes: [] };
    const variant = classes.map((name) => VARIANTS.get(name)).find(Boolean) ?? 'note';
    if (node.type === 'paragraph' || node.type === 'strong' || node.type === 'emphasis' || node.type === 'link') {
      node.children = [badge(node.children, variant)];
    } else if (node.type === 'html' && node.value === '</span>') {
      const before = (parent.children as RootContent[]).slice(0, index);
      const opener = before.findLast((item) => item.type === 'html' && /^<span\b/.test(item.value));
      if (opener?.type === 'html')
        opener.value = opener.value.replace(/^<span/, `<span class="da-badge" data-badge="${variant}"`);
    }
  });
}
