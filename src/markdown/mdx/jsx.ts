import type { Root } from 'mdast';
import { escapeHtml } from '../../text/escape-html.ts';
import type { Notation } from '../dialects/notation.ts';
import { walk } from '../traversal/walk.ts';
import type { Jsx } from './jsx-node.ts';

const STRING = /(['"`])((?:(?!\1|\$\{|\\).)*)\1/.source;
const LITERAL = new RegExp(String.raw`^\s*${STRING}\s*$`);
const CALL = new RegExp(String.raw`^\s*\w+\(\s*${STRING}\s*\)(?:\.default)?\s*$`);

/** Replaces each call of a generator's URL helper, such as `require('./a.png').default`, with the URL that it gives. */
export function unwrapUrls(tree: Root, notations: Notation[]): void {
  const helpers = new Map(notations.flatMap(({ urlHelpers = {} }) => Object.entries(urlHelpers)));
  walk(tree, '*', (node) => {
    const holders = 'attributes' in node ? node.attributes.map(({ value }) => value) : [node];
    for (const holder of holders) {
      if (typeof holder === 'object' && holder?.type.endsWith('Expression') && 'value' in holder)
        holder.value = holder.value.replace(CALL, (written, quote: string, url: string) => {
          const helper = helpers.get(written.slice(0, written.indexOf('(')).trim());
          return helper ? quote + helper(url) + quote : written;
        });
    }
  });
}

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
