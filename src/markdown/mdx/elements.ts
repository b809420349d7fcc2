import type { PhrasingContent, RootContent } from 'mdast';
import type { PageContext } from '../context.ts';
import { HTML_ELEMENTS, VOID_ELEMENTS } from '../html/elements.ts';
import { slotAttribute, slotUrl, URL_ATTRIBUTES } from '../output/references.ts';
import { walk } from '../traversal/walk.ts';
import { nativeUse, reactUse, type Conversion } from './conversion.ts';
import { engineFor } from './engines.ts';
import { textOf } from './expressions.ts';
import { CODE_IS_OFF } from './import-source.ts';
import { bindRegistered, themeBinding } from './imports.ts';
import type { Jsx } from './jsx-node.ts';
import { attribute, expressionsOf, htmlTag, jsxTag } from './jsx.ts';
import { expandPartial } from './partials.ts';
import { definitionsFor, namesIn, usesMissing, type Binding } from './scope.ts';
import { settleAttributes } from './values.ts';

function isComponentName(name: string): boolean {
  return /^[A-Z]|\./.test(name) && name !== 'Fragment';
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

/** Makes of an element a generator's widget, a partial's content, HTML, or code to render, and failing those its children. */
export function convertElement(node: Jsx, conversion: Conversion): RootContent[] {
  const { scope, context } = conversion;
  const { name, children } = node;
  if (!name) return children;
  const at = context.locate(node);
  const [head = ''] = name.split('.');
  const isComponent = isComponentName(name);
  const implicit = (): Binding | undefined =>
    themeBinding(context, (components) => (components.isImplicit(name, context) ? name : undefined));
  const binding = isComponent
    ? (scope.bindings.get(head) ?? implicit() ?? bindRegistered(head, scope, context))
    : implicit();
  const slot = node.attributes.find((item) => 'name' in item && item.name === 'slot');
  // What we make of it has no attributes, and must still go to its slot of an Astro component.
  if (slot && node.data?.around === 'astro' && isComponent && binding?.kind !== 'code') {
    const inner = { ...node, attributes: node.attributes.filter((item) => item !== slot) };
    return [{ ...node, name: 'Fragment', attributes: [slot], children: [inner] } as Jsx];
  }
  const written = node.attributes.map((item) => ({ ...item }));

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
  return asHtmlOrCode(node, written, conversion);
}

/** For an HTML element, or a component that there is code for. React gets the attributes as they were `written`. */
function asHtmlOrCode(node: Jsx, written: Jsx['attributes'], conversion: Conversion): RootContent[] {
  const { scope, context } = conversion;
  const { children } = node;
  const at = context.locate(node);
  const name = node.name ?? '';
  const [head = ''] = name.split('.');
  const isComponent = isComponentName(name);
  const html = (value: string): RootContent => ({ type: 'html', value, position: node.position, data: node.data });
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
  return [nativeUse(node, { open: jsxTag(node), close: `</${name}>`, names }, [...caption, ...children], conversion)];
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
