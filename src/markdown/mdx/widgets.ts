// The components that most MDX generators have, each under its own names.
import type { List, ListItem, PhrasingContent, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import type { Badge } from '../../template/contract.ts';
import { badge, cards, steps, titledItem } from '../constructs/blocks.ts';
import { aside, asideKind, details, paragraph, tab } from '../constructs/constructs.ts';
import type { PageContext } from '../context.ts';
import { SKIP, walk } from '../traversal/walk.ts';
import type { Jsx } from './jsx-node.ts';
import { attribute } from './jsx.ts';
import { dataIn, isScalar, isSet } from './values.ts';

export type Widget = (node: Jsx, context: PageContext) => RootContent[];

export const text = (value: unknown): PhrasingContent[] =>
  isScalar(value) && value !== '' ? [{ type: 'text', value: String(value) }] : [];

const PHRASING = /^(text|emphasis|strong|delete|inline\w+|link\w*|image\w*|break|mdxJsxTextElement|mdxTextExpression)$/;

/** An element's children as blocks, even if it was written on one line. */
export function bodyOf({ children }: Jsx): RootContent[] {
  const isInline = children.length > 0 && children.every(({ type }) => PHRASING.test(type));
  return isInline ? [paragraph(...(children as PhrasingContent[]))] : children;
}

export function phrasingOf(node: Jsx): PhrasingContent[] {
  return bodyOf(node).flatMap((child) => (child.type === 'paragraph' ? child.children : [child as PhrasingContent]));
}

/** The outermost elements within an element. */
export function elementsIn(node: Jsx): Jsx[] {
  const found: Jsx[] = [];
  walk(node, '*', (child) => {
    if (child.type !== 'mdxJsxFlowElement' && child.type !== 'mdxJsxTextElement') return undefined;
    found.push(child);
    return SKIP;
  });
  return found;
}

const titleOf = (node: Jsx): PhrasingContent[] => text(attribute(node, 'title'));
const line = (children: PhrasingContent[]): RootContent[] => (children.length > 0 ? [paragraph(...children)] : []);
export const inPlace = (node: Jsx, content: PhrasingContent): RootContent[] => [
  node.type === 'mdxJsxFlowElement' ? paragraph(content) : content,
];

export const contents: Widget = (node) => bodyOf(node);

export const callout =
  (name?: string): Widget =>
  (node) => {
    const type = attribute(node, 'type') ?? '';
    return [aside(name ?? (asideKind(type) ? type.replace(/^warn$/, 'warning') : 'note'), titleOf(node), bodyOf(node))];
  };

export const tabGroup: Widget = (node) => {
  const items = dataIn(node, 'items');
  for (const [index, child] of elementsIn(node).entries()) {
    const item = (Array.isArray(items) ? items[index] : undefined) as string | { label?: string } | undefined;
    const value = item instanceof Object ? item.label : item;
    if (value) child.attributes.push({ type: 'mdxJsxAttribute', name: 'label', value: String(value) });
    else child.attributes.push({ type: 'mdxJsxAttribute', name: 'number', value: String(index + 1) });
  }
  return [{ type: 'tabs', children: bodyOf(node) }];
};

export const tabPanel: Widget = (node) => {
  const label = ['label', 'title', 'value', 'number'].map((name) => attribute(node, name)).find(Boolean);
  return [{ ...tab(label ?? '', bodyOf(node)), isDefault: isSet(node, 'default') }];
};

export const accordion: Widget = (node) => {
  const title = text(attribute(node, 'title') ?? attribute(node, 'summary'));
  const box = details('details', title, isSet(node, 'open') || isSet(node, 'defaultOpen'));
  return [{ ...box, children: [...box.children, ...line(text(attribute(node, 'description'))), ...bodyOf(node)] }];
};

export const card: Widget = (node) => {
  const [title, url, image] = [titleOf(node), attribute(node, 'href'), attribute(node, 'img')];
  const body = [
    ...line(image ? [{ type: 'image', url: image, alt: '', position: node.position }] : []),
    ...line(text(attribute(node, 'description'))),
    ...bodyOf(node),
  ];
  return [cards([titledItem(title.length > 0 ? title : text(url), body, url, node)])];
};

export const step: Widget = (node) => [steps([titledItem(titleOf(node), bodyOf(node))])];

/** Its steps are elements, the items of a list, or the sections under its headings. */
export const stepGroup: Widget = (node) => {
  const body = bodyOf(node);
  const depth = body.find((child) => child.type === 'heading')?.depth;
  if (!depth)
    return body.map((child) =>
      child.type === 'list' && child.ordered ? { ...steps(child.children), start: child.start } : child,
    );
  const isStart = (child: RootContent): boolean => child.type === 'heading' && child.depth <= depth;
  const starts = body.flatMap((child, index) => (isStart(child) ? [index] : []));
  return [
    ...body.slice(0, starts[0]),
    steps(starts.map((start, index) => titledItem([], body.slice(start, starts[index + 1])))),
  ];
};

export const label =
  (variantOf: (node: Jsx) => Badge['variant'] | undefined): Widget =>
  (node) =>
    inPlace(node, badge([...text(attribute(node, 'text')), ...phrasingOf(node)], variantOf(node)));

export const frame: Widget = (node) => [
  ...line(text(attribute(node, 'hint'))),
  ...bodyOf(node),
  ...line(text(attribute(node, 'caption'))),
];

/** A file or folder of a tree. */
export const treeEntry: Widget = (node) => {
  const item = {
    ...titledItem([], [paragraph({ type: 'inlineCode', value: attribute(node, 'name') ?? '' }), ...bodyOf(node)]),
    spread: false,
  };
  return [classedList('da-files', [item])];
};

/** A parameter or property. `facts` are such as its type, and the empty ones are left out. */
export function field(name: string, facts: unknown[], body: RootContent[]): List {
  const badges = facts
    .map(text)
    .filter(({ length }) => length > 0)
    .flatMap((fact) => [...text(' '), badge(fact)]);
  return classedList('da-fields', [
    titledItem([], [paragraph({ type: 'inlineCode', value: name }, ...badges), ...body]),
  ]);
}

function classedList(name: string, children: ListItem[]): List {
  return { type: 'list', children, data: { hProperties: { className: [name] } } };
}

export function plainTextIn(node: Jsx): string {
  return toString(node.children).trim();
}

/** Each card, step, file and field is made as a list of one. This joins those that follow one another. */
export function joinLists(tree: Root): void {
  const kindOf = (list: List): string => String(list.data?.hProperties?.className ?? '');
  walk(tree, 'list', (list, index, { children }) => {
    for (
      let next = children[index + 1];
      next?.type === 'list' && kindOf(list) && kindOf(next) === kindOf(list);
      next = children[index + 1]
    ) {
      list.children.push(...next.children);
      children.splice(index + 1, 1);
    }
  });
}
