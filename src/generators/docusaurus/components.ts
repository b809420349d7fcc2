import type { PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { aside, details, tab } from '../../markdown/constructs.ts';
import type { Jsx } from '../../markdown/mdx/jsx-node.ts';
import { attribute, expressionsOf } from '../../markdown/mdx/jsx.ts';
import type { Components } from '../../markdown/notation.ts';
import { walk } from '../../markdown/walk.ts';
import { nameOf } from '../../text/paths.ts';
import { labelsIn } from './dialect.ts';

const text = (value: string | undefined): PhrasingContent[] => (value ? [{ type: 'text', value }] : []);

const THEMED = ['Tabs', 'TabItem', 'Admonition', 'Details'];
const MODULES = [...THEMED.map((name) => `@theme/${name}`), '@docusaurus/Link', '@docusaurus/useBaseUrl'];

export const docusaurusComponents: Components = {
  implicit: THEMED,
  importedFrom: (module) => (MODULES.includes(module) ? nameOf(module) : undefined),
  convert: convertThemed,
};

/** One of Docusaurus's components, as our constructs. */
function convertThemed(name: string, node: Jsx): RootContent[] {
  const { children, position } = node;
  if (name === 'Admonition')
    return [aside(attribute(node, 'type') ?? 'note', text(attribute(node, 'title')), children)];
  if (name === 'Link')
    return [
      {
        type: 'link',
        url: attribute(node, 'to') ?? attribute(node, 'href') ?? '',
        children: text(toString(children)),
        position,
      },
    ];
  if (name === 'Details') {
    const converted = details(name, text(attribute(node, 'summary')), attribute(node, 'open') !== undefined);
    return [{ ...converted, children: [...converted.children, ...children] }];
  }
  if (name === 'TabItem') {
    return [
      {
        ...tab(attribute(node, 'label') ?? attribute(node, 'value') ?? '', children),
        isDefault: attribute(node, 'default') !== undefined,
      },
    ];
  }
  const labels = labelsIn(expressionsOf(node).join());
  walk(node, '*', (child) => {
    if (!('attributes' in child) || child.name !== 'TabItem' || attribute(child, 'label') !== undefined) return;
    const label = labels.get(attribute(child, 'value') ?? '');
    if (label) child.attributes.push({ type: 'mdxJsxAttribute', name: 'label', value: label });
  });
  return [{ type: 'tabs', children }];
}
