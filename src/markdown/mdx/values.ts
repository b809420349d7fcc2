import type { Node, Program } from 'estree';
import type { Jsx } from './jsx-node.ts';
import { attribute } from './jsx.ts';

/** The plain data that an expression is. Any part that would have to be run is undefined. */
export function dataOf(node: Node | Program | null | undefined, known: Map<string, unknown> = new Map()): unknown {
  const read = (inner: Node | null | undefined): unknown => dataOf(inner, known);
  switch (node?.type) {
    case 'Program':
      return read(node.body[0]);
    case 'ExpressionStatement':
      return read(node.expression);
    case 'Literal':
      return node.value;
    case 'Identifier':
      return known.get(node.name);
    case 'ArrayExpression':
      return node.elements.map(read);
    case 'TemplateLiteral': {
      const parts = node.expressions.map(read);
      if (!parts.every(isScalar)) return undefined;
      const text = node.quasis.map(({ value }, index) => `${value.cooked}${parts[index] ?? ''}`).join('');
      return text.length > LONGEST_TEXT ? undefined : text;
    }
    case 'MemberExpression': {
      const owner = read(node.object);
      const key = String(
        !node.computed && node.property.type === 'Identifier' ? node.property.name : read(node.property),
      );
      return owner instanceof Object && Object.hasOwn(owner, key) ? (owner as Record<string, unknown>)[key] : undefined;
    }
    case 'ObjectExpression':
      return Object.fromEntries(
        node.properties.flatMap((item) =>
          item.type === 'Property'
            ? [[item.key.type === 'Identifier' ? item.key.name : read(item.key), read(item.value)]]
            : [],
        ),
      );
    default:
      return undefined;
  }
}

/** Constants that are built of each other can double in length with each line. */
const LONGEST_TEXT = 100_000;

export function isScalar(value: unknown): value is string | number {
  return typeof value === 'string' || typeof value === 'number';
}

/** An attribute as plain data. */
export function dataIn(node: Jsx, name: string, known?: Map<string, unknown>): unknown {
  const value = node.attributes.find((item) => item.type === 'mdxJsxAttribute' && item.name === name)?.value;
  return (value instanceof Object ? dataOf(value.data?.estree, known) : undefined) ?? attribute(node, name);
}

export function isSet(node: Jsx, name: string): boolean {
  return ![undefined, false, 'false'].includes(dataIn(node, name) as string | boolean | undefined);
}

const UNITLESS = /^(--|opacity|zIndex|flex(Grow|Shrink)?$|fontWeight|lineHeight|order|zoom|aspectRatio)/;

function cssOf(style: object): string | undefined {
  if (!Object.values(style).every(isScalar)) return undefined;
  return Object.entries(style)
    .map(([name, value]) => {
      const unit = typeof value === 'number' && !UNITLESS.test(name) ? 'px' : '';
      return `${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}:${value}${unit}`;
    })
    .join(';');
}

/** Writes as text each attribute whose code comes to text, or to a style. */
export function settleAttributes(node: Jsx, known: Map<string, unknown>): void {
  for (const item of node.attributes) {
    if (item.type !== 'mdxJsxAttribute' || !(item.value instanceof Object)) continue;
    const value = dataOf(item.value.data?.estree, known);
    if (typeof value === 'string') item.value = value;
    else if (item.name === 'style' && value instanceof Object) item.value = cssOf(value) ?? item.value;
  }
}
