import type { Literal, RootContent } from 'mdast';
import type { PageContext } from '../../markdown/context.ts';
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
import { modulesFor } from './modules.ts';
import { DOCUSAURUS } from './name.ts';
import { fromRoot, plainUrl } from './page-syntax.ts';

/** Gives nothing where only code can tell what the component shows. Its module in `provided/` then renders it. */
type Attempt = (node: Jsx, context: PageContext) => RootContent[] | undefined;

/** The panels of the tabs that are left to React. */
const livePanels = new WeakSet<Jsx['attributes']>();

function isComputed(node: Jsx, ...names: string[]): boolean {
  return node.attributes.some(
    (item) =>
      item.type !== 'mdxJsxAttribute' || (names.includes(item.name) && attribute(node, item.name) === undefined),
  );
}

/** Where there is no React to leave it to, the widget shows what it can. */
const unlessComputed =
  (names: string[], widget: Widget): Attempt =>
  (node, context) =>
    canRun(context) && isComputed(node, ...names) ? undefined : widget(node, context);

function canRun(context: PageContext): boolean {
  return context.request.runsCode && modulesFor(context) !== undefined;
}

function hasCodeAsChild(node: Jsx): boolean {
  return phrasingOf(node).some(
    (part: RootContent) =>
      /^mdx\w+Expression$/.test(part.type) && !/^\s*(\/\*[^]*?\*\/\s*)*$/.test((part as Literal).value),
  );
}

const tabs: Attempt = (node, context) => {
  const labels = labelsIn(expressionsOf(node).join());
  const panels = elementsIn(node);
  const isOpen = hasCodeAsChild(node) || (isComputed(node, 'values') && ![...labels.keys()].some(Boolean));
  if (canRun(context) && (isOpen || panels.some((panel) => isComputed(panel, 'label')))) {
    for (const panel of panels) livePanels.add(panel.attributes);
    return undefined;
  }
  for (const child of panels) {
    const value = attribute(child, 'value') ?? '';
    if (labels.get(value)) child.attributes.push({ type: 'mdxJsxAttribute', name: 'label', value: labels.get(value) });
    if (value === attribute(node, 'defaultValue')) child.attributes.push({ type: 'mdxJsxAttribute', name: 'default' });
  }
  return tabGroup(node, context);
};

const codeBlock: Attempt = (node, context) => {
  const parts = phrasingOf(node).map((part: RootContent) =>
    part.type === 'mdxFlowExpression' || part.type === 'mdxTextExpression'
      ? (part.data?.known ?? literalOf(part.value))
      : plainTextIn({ ...node, children: [part] } as Jsx),
  );
  if (parts.includes(undefined) || (canRun(context) && isComputed(node, 'title', 'language', 'metastring')))
    return undefined;
  const title = attribute(node, 'title');
  const meta = [
    title && `title="${title}"`,
    isSet(node, 'showLineNumbers') && 'showLineNumbers',
    attribute(node, 'metastring'),
  ];
  return [
    {
      type: 'code',
      lang: attribute(node, 'language') ?? 'txt',
      meta: meta.filter(Boolean).join(' '),
      value: parts.join('').replace(/^\n+|\n+$/g, ''),
      position: node.position,
    },
  ];
};

const SOURCE = /\b(light|dark)['"]?\s*:\s*(?:(useBaseUrl|require)\(\s*)?(['"`])((?:(?!\3|\$\{).)*)\3\s*[,)}]/g;

function image(node: Jsx, url: string): RootContent[] {
  return inPlace(node, { type: 'image', url, alt: attribute(node, 'alt'), position: node.position, data: node.data });
}

const themedImage: Attempt = (node, context) => {
  const code = expressionsOf(node).join();
  const sources = [...code.matchAll(SOURCE)];
  const hasOthers = /\b(light|dark)\b|\.\.\./.test(code.replace(SOURCE, ''));
  if (sources.length === 0 || (hasOthers && sources.length < 2)) return undefined;
  return sources.flatMap(([, theme, helper, , url = '']) =>
    image(node, `${helper === 'useBaseUrl' ? fromRoot(url) : plainUrl(url, context)}#gh-${theme}-mode-only`),
  );
};

const docCardList: Attempt = (node, context) => {
  const code = expressionsOf(node);
  if (code.length > 0 && !code.some((item) => item.includes('useCurrentSidebarCategory'))) {
    if (canRun(context)) return undefined;
    const message = "The items of this <DocCardList> are code, so it lists the page's section.";
    context.report('unsupported', context.locate(node), message, '<DocCardList>');
  }
  return [{ type: 'html', value: '<nav class="da-section-cards"></nav>' }];
};

const link: Widget = (node) =>
  inPlace(node, {
    type: 'link',
    url: attribute(node, 'to') ?? attribute(node, 'href') ?? '',
    children: phrasingOf(node),
    position: node.position,
    data: node.data,
  });

const WIDGETS: Record<string, Attempt> = {
  Tabs: tabs,
  TabItem: (node, context) => (livePanels.has(node.attributes) ? undefined : tabPanel(node, context)),
  Admonition: unlessComputed(['title', 'type'], callout()),
  Details: unlessComputed(['summary'], (node, context) => {
    const hasSummary = elementsIn(node).some(({ name }) => name === 'summary');
    return hasSummary ? [{ ...node, name: 'details' }] : accordion(node, context);
  }),
  CodeBlock: codeBlock,
  ThemedImage: themedImage,
  IdealImage: (node, context) => {
    const url = attribute(node, 'img');
    return url === undefined ? undefined : image(node, plainUrl(url, context));
  },
  TOCInline: () => [{ type: 'toc' }],
  DocCardList: docCardList,
  Head: () => [],
  Translate: unlessComputed(['values'], contents),
  // One with a class is mostly a button.
  Link: (node, context) =>
    canRun(context) && (isComputed(node, 'to', 'href') || attribute(node, 'className'))
      ? undefined
      : link(node, context),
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
  moduleOf: (name, context) => (modulesFor(context) ? `@theme/${name}` : undefined),
  convert: (name, node, context) => (Object.hasOwn(WIDGETS, name) ? WIDGETS[name]?.(node, context) : undefined),
};
