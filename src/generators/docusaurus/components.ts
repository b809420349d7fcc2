import type { RootContent } from 'mdast';
import type { Jsx } from '../../markdown/mdx/jsx-node.ts';
import { attribute, expressionsOf, literalOf } from '../../markdown/mdx/jsx.ts';
import { isSet } from '../../markdown/mdx/values.ts';
import {
  accordion,
  callout,
  contents,
  elementsIn,
  inPlace,
  phrasingOf,
  plainTextIn,
  tabGroup,
  tabPanel,
  type Widget,
} from '../../markdown/mdx/widgets.ts';
import type { Components } from '../../markdown/mdx/hooks.ts';
import { nameOf } from '../../text/paths.ts';
import { labelsIn } from './dialect.ts';
import { DOCUSAURUS } from './name.ts';
import { fromRoot } from './page-syntax.ts';

const tabs: Widget = (node, context) => {
  const labels = labelsIn(expressionsOf(node).join());
  for (const child of elementsIn(node)) {
    const value = attribute(child, 'value') ?? '';
    if (labels.get(value)) child.attributes.push({ type: 'mdxJsxAttribute', name: 'label', value: labels.get(value) });
    if (value === attribute(node, 'defaultValue')) child.attributes.push({ type: 'mdxJsxAttribute', name: 'default' });
  }
  return tabGroup(node, context);
};

const codeBlock: Widget = (node, context) => {
  const title = attribute(node, 'title');
  const meta = [
    title && `title="${title}"`,
    isSet(node, 'showLineNumbers') && 'showLineNumbers',
    attribute(node, 'metastring'),
  ];
  const parts = phrasingOf(node).map((part: RootContent) => {
    if (part.type !== 'mdxFlowExpression' && part.type !== 'mdxTextExpression')
      return plainTextIn({ ...node, children: [part] } as Jsx);
    const known = part.data?.known ?? literalOf(part.value);
    if (known === undefined)
      context.report(
        'unsupported',
        context.locate(node),
        'The text of this <CodeBlock> is made by code, which is not run.',
        '<CodeBlock>',
      );
    return known ?? `{${part.value}}`;
  });
  const value = parts.join('').replace(/^\n+|\n+$/g, '');
  return [
    {
      type: 'code',
      lang: attribute(node, 'language') ?? 'txt',
      meta: meta.filter(Boolean).join(' '),
      value,
      position: node.position,
    },
  ];
};

const themedImage: Widget = (node, context) => {
  const sources = [
    ...expressionsOf(node)
      .join()
      .matchAll(/\b(light|dark)['"]?\s*:\s*(?:(useBaseUrl|require)\(\s*)?(['"`])(.*?)\3/g),
  ];
  if (sources.length === 0)
    context.report(
      'unsupported',
      context.locate(node),
      'The sources of this <ThemedImage> are made by code, so it is left out.',
      '<ThemedImage>',
    );
  return sources.flatMap(([, theme, helper, , url = '']) =>
    inPlace(node, {
      type: 'image',
      url: `${helper === 'useBaseUrl' ? fromRoot(url) : url}#gh-${theme}-mode-only`,
      alt: attribute(node, 'alt'),
      position: node.position,
      data: node.data,
    }),
  );
};

const WIDGETS: Record<string, Widget> = {
  Tabs: tabs,
  TabItem: tabPanel,
  Admonition: callout(),
  Details: (node, context) => {
    const hasSummary = elementsIn(node).some(({ name }) => name === 'summary');
    return hasSummary ? [{ ...node, name: 'details' }] : accordion(node, context);
  },
  CodeBlock: codeBlock,
  ThemedImage: themedImage,
  TOCInline: () => [{ type: 'toc' }],
  DocCardList: (node, context) => {
    if (expressionsOf(node).some((code) => !code.includes('useCurrentSidebarCategory')))
      context.report(
        'unsupported',
        context.locate(node),
        "The items of this <DocCardList> are code, so it lists the page's section.",
        '<DocCardList>',
      );
    return [{ type: 'html', value: '<nav class="da-section-cards"></nav>' }];
  },
  Head: () => [],
  Translate: contents,
  Link: (node) =>
    inPlace(node, {
      type: 'link',
      url: attribute(node, 'to') ?? attribute(node, 'href') ?? '',
      children: phrasingOf(node),
      position: node.position,
      data: node.data,
    }),
};

const IMPLICIT = ['Tabs', 'TabItem', 'Admonition', 'Details'];
const HELPERS = ['useBaseUrl', 'useCurrentSidebarCategory'];

export const docusaurusComponents: Components = {
  isImplicit: (name, context) => IMPLICIT.includes(name) || (name === 'Head' && context.isFor(DOCUSAURUS)),
  isFallback: true,
  importedFrom(module, imported) {
    const name = imported === 'default' ? nameOf(module) : imported;
    return /^@(theme|theme-original|docusaurus)\//.test(module) &&
      (Object.hasOwn(WIDGETS, name) || HELPERS.includes(name))
      ? name
      : undefined;
  },
  convert: (name, node, context) => (Object.hasOwn(WIDGETS, name) ? WIDGETS[name]?.(node, context) : undefined),
};
