import type { Parent, PhrasingContent, Root, RootContent } from 'mdast';
import type { Location } from '../../report/problem.ts';
import { asText } from '../../text/loose-values.ts';
import { paragraph } from '../constructs/constructs.ts';
import type { PageContext } from '../context.ts';
import { HTML_ELEMENTS, VOID_ELEMENTS } from '../html/elements.ts';
import { slotAttribute, slotUrl, URL_ATTRIBUTES } from '../output/references.ts';
import { walk } from '../traversal/walk.ts';
import { engineFor } from './engines.ts';
import { CODE_IS_OFF } from './import-source.ts';
import { bindRegistered, takeScope, themeBinding } from './imports.ts';
import type { Jsx } from './jsx-node.ts';
import { attribute, expressionsOf, htmlTag, jsxTag, literalOf, unwrapUrls } from './jsx.ts';
import { expandPartial } from './partials.ts';
import { reactModule } from './react-modules.ts';
import { definitionsFor, namesIn, usesMissing, type Engine, type Scope } from './scope.ts';
import { dataOf, isScalar, settleAttributes } from './values.ts';
import { joinLists } from './widgets.ts';

/** JSX that only Astro can render. In the tree it is a plain element, whose `data-jsx` is its index. */
interface NativeJsx {
  open: string;
  close: string;
  /** Those that its code mentions. */
  names: string[];
  at: Location;
}

export interface MdxParts {
  scope: Scope;
  natives: NativeJsx[];
}

interface Conversion extends MdxParts {
  context: PageContext;
  frontMatter: Record<string, unknown>;
}

declare module 'mdast' {
  interface Data {
    /** The text that an expression comes to. */
    known?: string;
    /** What renders the element that it is in. */
    around?: Engine;
  }
}

/** Replaces MDX's own nodes: with our constructs or HTML where that says the same, and else with code for Astro or React. */
export function convertMdx(tree: Root, frontMatter: Record<string, unknown>, context: PageContext): MdxParts {
  const conversion: Conversion = {
    scope: {
      bindings: new Map(),
      values: new Map([
        ['frontMatter', frontMatter],
        ['frontmatter', frontMatter],
      ]),
      definitions: new Map(),
      effects: [],
    },
    natives: [],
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
  joinLists(tree);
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

function textOf(node: RootContent, { values }: Scope): string | undefined {
  const isExpression = node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression';
  const value = isExpression ? dataOf(node.data?.estree, values) : undefined;
  return isScalar(value) ? String(value) : undefined;
}

/** Reports the words and links of a generator's component that only running the page would give. */
function reportComputed(node: Jsx, context: PageContext): void {
  for (const name of ['title', 'label', 'description', 'summary', 'caption', 'href', 'to']) {
    const isGiven = node.attributes.some((item) => item.type === 'mdxJsxAttribute' && item.name === name);
    if (isGiven && attribute(node, name) === undefined)
      context.report(
        'unsupported',
        context.locate(node),
        `The "${name}" of <${node.name}> is code, which is not run, so it is left out. Write it as text.`,
        `<${node.name}>`,
      );
  }
}

function convertExpression(code: string, node: RootContent, conversion: Conversion): RootContent[] {
  const { scope, context, frontMatter } = conversion;
  if (code.replace(/\/\*[^]*?\*\//g, '').trim() === '') return [];
  const known =
    literalOf(code) ??
    textOf(node, scope) ??
    asText(frontMatter[/^\s*front[mM]atter\.(\w+)\s*$/.exec(code)?.[1] ?? '']);
  if (known !== undefined) return [{ type: 'text', value: known }];
  for (const [, tag = ''] of code.matchAll(/<([A-Z][\w$]*)/g))
    if (!scope.bindings.has(tag)) bindRegistered(tag, scope, context);
  const isUndefined = /^\s*[\w$]+\s*$/.test(code) && !scope.bindings.has(code.trim());
  const names = namesIn(code);
  const isAvailable = !isUndefined && !usesMissing(names, scope);
  const name = `{${code.trim().replace(/\s+/g, ' ').slice(0, 60)}}`;
  if (isAvailable && context.request.runsCode) {
    const engine = engineFor(code, names, node.data?.around, scope, context);
    return [
      engine === 'react'
        ? reactUse(node, name, code, names, [], conversion)
        : native(node, { open: `{${code}}`, close: '', names }, [], conversion),
    ];
  }
  const why = isAvailable
    ? `is shown as text. ${CODE_IS_OFF}`
    : 'uses something that is not available, so it is shown as text.';
  const lacking = names.map((used) => scope.bindings.get(used)).find((binding) => binding?.kind === 'missing');
  context.problems.push({
    code: 'unsupported',
    ...context.locate(node),
    message: `"${name}" ${why}`,
    cause: 'MDX expression',
    ...(lacking && { follows: { ...lacking.at, code: 'unsupported' } }),
  });
  return [{ type: 'text', value: `{${code}}` }];
}

function convertElement(node: Jsx, conversion: Conversion): RootContent[] {
  const { scope, context } = conversion;
  const { name, children } = node;
  if (!name) return children;
  const at = context.locate(node);
  const [head = ''] = name.split('.');
  const isComponent = /^[A-Z]|\./.test(name) && name !== 'Fragment';
  const binding = isComponent
    ? (scope.bindings.get(head) ??
      themeBinding(context, (components) => (components.isImplicit(name, context) ? name : undefined)) ??
      bindRegistered(head, scope, context))
    : themeBinding(context, (components) => (components.isImplicit(name, context) ? name : undefined));
  const slot = node.attributes.find((item) => 'name' in item && item.name === 'slot');
  // What we make of it has no attributes, and must still go to its slot of an Astro component.
  if (slot && node.data?.around === 'astro' && isComponent && binding?.kind !== 'code') {
    const inner = { ...node, attributes: node.attributes.filter((item) => item !== slot) };
    return [{ ...node, name: 'Fragment', attributes: [slot], children: [inner] } as Jsx];
  }
  const written = [...node.attributes].map((item) => ({ ...item }));
  const html = (value: string): RootContent => ({ type: 'html', value, position: node.position, data: node.data });

  settleAttributes(node, scope.values);
  for (const item of node.attributes) {
    if (item.type !== 'mdxJsxAttribute' || !/^(src|href|to)$/.test(item.name)) continue;
    const url = attribute(node, item.name);
    if (url)
      item.value = context.notations.reduce((plain, notation) => notation.plainUrl?.(plain, context) ?? plain, url);
  }
  if (binding?.kind === 'theme') {
    walk(node, '*', (child) => {
      const known = textOf(child, scope);
      if (known !== undefined) child.data = { ...child.data, known };
    });
    const member = scope.bindings.has(head) ? name.replace(/^[^.]*/, '') : '';
    const nodes = binding.components.convert(binding.name + member, node, context);
    if (nodes) reportComputed(node, context);
    if (nodes)
      return nodes.flatMap((item) => (item.type === 'include' ? expandPartial(item, node, scope, context) : item));
    const module = scope.bindings.has(head) ? undefined : binding.components.moduleOf?.(head, context);
    if (module)
      scope.definitions.set(head, { code: `import ${head} from ${JSON.stringify(module)};`, engine: 'react' });
  }
  if (binding?.kind === 'partial')
    return expandPartial({ type: 'include', path: binding.file, roots: [''], written: '' }, node, scope, context);
  const isOurs = definitionsFor([head], scope).every(({ isBuiltIn }) => isBuiltIn);
  if (
    isComponent &&
    (!scope.definitions.has(head) || usesMissing([head], scope) || !(context.request.runsCode || isOurs))
  ) {
    const why = scope.definitions.has(head) && !context.request.runsCode ? ` ${CODE_IS_OFF}` : '';
    if (binding?.kind !== 'missing')
      context.report(
        'unsupported',
        at,
        `The component <${name}> is not available. Only the text inside it is shown.${why}`,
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
    if (name === 'img' && imported?.kind === 'code' && imported.file) item.value = `/${imported.file}`;
  }
  const canRun = (item: Jsx['attributes'][number]): boolean =>
    expressionsOf({ ...node, attributes: [item] }).every(
      (code) => context.request.runsCode && !usesMissing(namesIn(code), scope),
    );
  if (!context.request.runsCode && !node.attributes.every(canRun))
    context.report(
      'unsupported',
      at,
      `The attributes of <${name}> that are code are left out. ${CODE_IS_OFF}`,
      'MDX expression',
    );
  const isKept = (item: Jsx['attributes'][number]): boolean =>
    canRun(item) && !('name' in item && item.name.startsWith('client:'));
  const asWritten: Jsx = { ...node, attributes: written.filter(isKept) };
  node.attributes = node.attributes.filter(isKept);
  const names = [...(isComponent ? [head] : []), ...expressionsOf(asWritten).flatMap(namesIn)];
  const engine = context.request.runsCode
    ? engineFor(jsxTag(asWritten), names, node.data?.around, scope, context)
    : 'astro';
  const isPlain = HTML_ELEMENTS.has(name) && expressionsOf(node).length === 0 && attribute(node, 'slot') === undefined;
  // React's children keep their places, even where an HTML parser would move them, as it does rows outside a table.
  const isInReact = node.data?.around === 'react' || (name === 'table' && engine === 'react' && holdsComponent(node));
  if ((isPlain && !isInReact) || (!context.request.runsCode && !isComponent))
    return [html(htmlTag(node)), ...children, ...(VOID_ELEMENTS.has(name) ? [] : [html(`</${name}>`)])];
  walk(node, '*', (child) => void (child.data = { ...child.data, around: engine }));
  if (engine === 'react') {
    const jsx = jsxTag(asWritten).replace(/>$/, ' />');
    return [
      reactUse(node, `<${name}>`, jsx, names, [...(isComponent ? captionOf(node, true) : []), ...children], conversion),
    ];
  }
  const caption = captionOf(node, true);
  const unchecked = attribute(node, 'data-no-link-check') !== undefined;
  for (const item of node.attributes) {
    if (item.type !== 'mdxJsxAttribute' || !URL_ATTRIBUTES.has(item.name.toLowerCase())) continue;
    const value = attribute(node, item.name);
    if (value)
      item.value = slotAttribute(item.name, value, (url) => slotUrl(url, item.name !== 'href', at, context, unchecked));
  }
  return [native(node, { open: jsxTag(node), close: `</${name}>`, names }, [...caption, ...children], conversion)];
}

function holdsComponent(node: Jsx): boolean {
  let found = false;
  walk(
    node,
    '*',
    (child) => void (found ||= child.type.startsWith('mdxJsx') && /^[A-Z]/.test((child as Jsx).name ?? '')),
  );
  return found;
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

function native(
  node: RootContent,
  source: Omit<NativeJsx, 'at'>,
  children: Parent['children'],
  { natives, context }: Conversion,
): RootContent {
  const hProperties = { dataJsx: String(natives.push({ ...source, at: context.locate(node) }) - 1) };
  return { type: 'island', children, data: { hName: /Flow/.test(node.type) ? 'div' : 'span', hProperties } };
}

function reactUse(
  node: RootContent,
  name: string,
  jsx: string,
  names: string[],
  children: Parent['children'],
  { scope, context }: Conversion,
): RootContent {
  const source = reactModule(jsx, names, scope, context);
  return context.uses.add(
    { name, at: context.locate(node), source, extension: 'jsx' },
    /Flow/.test(node.type),
    children,
  );
}
