import type { Parent, PhrasingContent, Root, RootContent } from 'mdast';
import { asText } from '../../text/loose-values.ts';
import { paragraph } from '../constructs.ts';
import type { PageContext } from '../context.ts';
import { HTML_ELEMENTS, VOID_ELEMENTS } from '../html/elements.ts';
import { contentOf } from '../includes.ts';
import { slotAttribute, slotUrl, URL_ATTRIBUTES } from '../references.ts';
import { walk } from '../walk.ts';
import { takeScope, themeBinding, type Scope } from './imports.ts';
import type { Jsx } from './jsx-node.ts';
import { attribute, expressionsOf, htmlTag, jsxTag, literalOf, unwrapUrls } from './jsx.ts';

/** JSX that only Astro can render. In the tree it is a plain element, whose `data-jsx` is its index. */
export interface Island {
  open: string;
  close: string;
  line: number;
}

export interface MdxParts {
  scope: Scope;
  islands: Island[];
}

interface Conversion extends MdxParts {
  context: PageContext;
  frontMatter: Record<string, unknown>;
}

declare module 'mdast' {
  interface Data {
    /** The MDX partials that a node lies within. */
    within?: string[];
  }
}

/** Replaces MDX's own nodes: with our constructs or HTML where that says the same, and else with islands. */
export function convertMdx(tree: Root, frontMatter: Record<string, unknown>, context: PageContext): MdxParts {
  const conversion: Conversion = {
    scope: { bindings: new Map(), statements: [], files: [] },
    islands: [],
    context,
    frontMatter,
  };
  takeScope(tree, conversion.scope, context);
  unwrapUrls(tree, context.notations);
  walk(tree, '*', (node, index, parent) => {
    const nodes = convert(node, conversion);
    if (!nodes) return undefined;
    (parent.children as RootContent[]).splice(index, 1, ...nodes);
    return index;
  });
  return conversion;
}

function convert(node: RootContent, conversion: Conversion): RootContent[] | undefined {
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') return convertElement(node, conversion);
  if (node.type === 'mdxFlowExpression')
    return convertExpression(node.value, node, conversion).map((item) =>
      item.type === 'text' ? paragraph(item) : item,
    );
  if (node.type === 'mdxTextExpression') return convertExpression(node.value, node, conversion);
  if (node.type !== 'paragraph') return undefined;
  // As in MDX, lines that hold nothing but elements are no paragraph.
  const filled = node.children.filter((child) => child.type !== 'text' || child.value.trim() !== '');
  const isBare = filled.length > 0 && filled.every((child) => child.type === 'mdxJsxTextElement');
  return isBare ? filled.map((child) => ({ ...child, type: 'mdxJsxFlowElement' }) as RootContent) : undefined;
}

function usesMissing(code: string, { bindings }: Scope): boolean {
  return (code.match(/(?<![\w$.'"])[A-Za-z_$][\w$]*/g) ?? []).some(
    (name) => (bindings.get(name)?.kind ?? 'native') !== 'native',
  );
}

function convertExpression(code: string, node: RootContent, conversion: Conversion): RootContent[] {
  const { scope, context, frontMatter } = conversion;
  if (code.replace(/\/\*[^]*?\*\//g, '').trim() === '') return [];
  const known = literalOf(code) ?? asText(frontMatter[/^\s*front[mM]atter\.(\w+)\s*$/.exec(code)?.[1] ?? '']);
  if (known !== undefined) return [{ type: 'text', value: known }];
  const isUndefined = /^\s*[\w$]+\s*$/.test(code) && !scope.bindings.has(code.trim());
  if (!isUndefined && !usesMissing(code, scope))
    return [island(node, { open: `{${code}}`, close: '' }, [], conversion)];
  context.report(
    'unsupported',
    context.locate(node),
    `"{${code.trim().slice(0, 60)}}" uses something that is not available, so it is shown as text.`,
    'MDX expression',
  );
  return [{ type: 'text', value: `{${code}}` }];
}

function convertElement(node: Jsx, conversion: Conversion): RootContent[] {
  const { scope, context } = conversion;
  const { name, children } = node;
  if (!name) return children;
  const at = context.locate(node);
  const binding =
    scope.bindings.get(name.split('.')[0] ?? '') ??
    themeBinding(context, ({ implicit }) => implicit.find((item) => item === name));
  const html = (value: string): RootContent => ({ type: 'html', value, position: node.position, data: node.data });

  if (binding?.kind === 'theme') return binding.components.convert(binding.name, node);
  if (binding?.kind === 'partial') {
    const depth = context.chain.length;
    // A partial's own partials are reached later, so the files that it lies within are put back on the chain.
    context.chain.push(...(node.data?.within ?? []));
    const partial: Root = {
      type: 'root',
      children:
        contentOf(
          { type: 'include', path: binding.file, roots: [''], written: '', position: node.position, data: node.data },
          context,
        ) ?? [],
    };
    context.chain.length = depth;
    walk(
      partial,
      '*',
      (child) => void (child.data = { ...child.data, within: [...(node.data?.within ?? []), binding.file] }),
    );
    takeScope(partial, scope, context);
    unwrapUrls(partial, context.notations);
    return partial.children;
  }
  const isComponent = /^[A-Z]|\./.test(name) && name !== 'Fragment';
  if (isComponent && binding?.kind !== 'native') {
    if (!binding)
      context.report(
        'unsupported',
        at,
        `The component <${name}> is not available. Only the text inside it is shown.`,
        `<${name}>`,
      );
    return [...captionOf(node, false), ...children];
  }

  for (const item of node.attributes) {
    const imported =
      item.type === 'mdxJsxAttribute' && typeof item.value === 'object'
        ? scope.bindings.get(item.value?.value.trim() ?? '')
        : undefined;
    // Most bundlers import an image as its URL.
    if (name === 'img' && imported?.kind === 'native' && imported.file) item.value = `/${imported.file}`;
  }
  node.attributes = node.attributes.filter(
    (item) => !expressionsOf({ ...node, attributes: [item] }).some((code) => usesMissing(code, scope)),
  );
  if (HTML_ELEMENTS.has(name) && expressionsOf(node).length === 0 && attribute(node, 'slot') === undefined) {
    return [html(htmlTag(node)), ...children, ...(VOID_ELEMENTS.has(name) ? [] : [html(`</${name}>`)])];
  }
  const caption = captionOf(node, true);
  const unchecked = attribute(node, 'data-no-link-check') !== undefined;
  for (const item of node.attributes) {
    if (item.type !== 'mdxJsxAttribute' || !URL_ATTRIBUTES.has(item.name.toLowerCase())) continue;
    const value = attribute(node, item.name);
    if (value)
      item.value = slotAttribute(item.name, value, (url) => slotUrl(url, item.name !== 'href', at, context, unchecked));
  }
  return [island(node, { open: jsxTag(node), close: `</${name}>` }, [...caption, ...children], conversion)];
}

/** The words and link in a component's attributes, for when the component itself does not show. */
function captionOf(node: Jsx, isStandIn: boolean): RootContent[] {
  const [title, description, url] = [
    attribute(node, 'title') ?? attribute(node, 'label') ?? attribute(node, 'text'),
    attribute(node, 'description'),
    attribute(node, 'href'),
  ];
  if (!title) return [];
  const strong: PhrasingContent = { type: 'strong', children: [{ type: 'text', value: title }] };
  const children: PhrasingContent[] = [
    url ? { type: 'link', url, children: [strong], position: node.position } : strong,
    { type: 'text', value: ` ${description ?? ''}` },
  ];
  const hProperties = isStandIn ? { dataStandIn: '' } : {};
  return [
    node.type === 'mdxJsxTextElement'
      ? { type: 'island', children, data: { hName: 'span', hProperties } }
      : { type: 'paragraph', children, data: { hProperties } },
  ];
}

function island(
  node: RootContent,
  source: Omit<Island, 'line'>,
  children: Parent['children'],
  { islands }: Conversion,
): RootContent {
  const hProperties = { dataJsx: String(islands.push({ ...source, line: node.position?.start.line ?? 1 }) - 1) };
  return { type: 'island', children, data: { hName: /Flow/.test(node.type) ? 'div' : 'span', hProperties } };
}
