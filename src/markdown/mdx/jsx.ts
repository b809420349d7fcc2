import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx';
import { escapeHtml } from '../../site/html.ts';

export type Jsx = MdxJsxFlowElement | MdxJsxTextElement;

/** A string, or a string inside the helpers that Docusaurus wraps URLs in. */
const LITERAL = /^\s*(?:(?:useBaseUrl|require)\(\s*)?(['"`])((?:(?!\1|\$\{|\\).)*)\1(?:\s*\)(?:\.default)?)?\s*$/;

export function literalOf(expression: string): string | undefined {
  return LITERAL.exec(expression)?.[2] ?? (/^\s*\d+\s*$/.test(expression) ? expression.trim() : undefined);
}

/** The value of an attribute that is known without running anything. A bare attribute is empty. */
export function attribute(node: Jsx, name: string): string | undefined {
  const found = node.attributes.find((item) => item.type === 'mdxJsxAttribute' && item.name === name);
  if (!found) return undefined;
  return typeof found.value === 'object' && found.value ? literalOf(found.value.value) : (found.value ?? '');
}

/** The code in an element's attributes. */
export function expressionsOf(node: Jsx): string[] {
  return node.attributes.flatMap((item) => {
    if (item.type === 'mdxJsxExpressionAttribute') return item.value;
    return typeof item.value === 'object' && item.value && literalOf(item.value.value) === undefined
      ? item.value.value
      : [];
  });
}

/** The opening tag as HTML, with the attributes that are known without running anything. */
export function htmlTag(node: Jsx): string {
  const attributes = node.attributes.flatMap((item) => {
    const value = item.type === 'mdxJsxAttribute' ? attribute(node, item.name) : undefined;
    return value === undefined || item.type !== 'mdxJsxAttribute'
      ? []
      : ` ${item.name === 'className' ? 'class' : item.name}="${escapeHtml(value)}"`;
  });
  return `<${node.name}${attributes.join('')}>`;
}

/** The opening tag as JSX. */
export function jsxTag(node: Jsx): string {
  const attributes = node.attributes.map((item) => {
    if (item.type === 'mdxJsxExpressionAttribute') return ` {${item.value}}`;
    if (item.value === null || item.value === undefined) return ` ${item.name}`;
    return ` ${item.name}={${typeof item.value === 'string' ? JSON.stringify(item.value) : item.value.value}}`;
  });
  return `<${node.name ?? ''}${attributes.join('')}>`;
}
