import type { Root, RootContent } from 'mdast';
import type { Include } from '../constructs/constructs.ts';
import type { PageContext } from '../context.ts';
import { contentOf } from '../includes/includes.ts';
import { SKIP, walk } from '../traversal/walk.ts';
import { takeScope } from './imports.ts';
import type { Jsx } from './jsx-node.ts';
import { unwrapUrls } from './jsx.ts';
import type { Scope } from './scope.ts';
import { dataIn, dataOf, isScalar, settleAttributes } from './values.ts';

declare module 'mdast' {
  interface Data {
    /** The MDX partials that a node lies within. */
    within?: string[];
    /** Those of the partial that it lies directly in. One that is not plain data is undefined. */
    props?: [name: string, value: unknown][];
  }
}

/** The content of the file that an element stands for, with the element's attributes as its `props`. */
export function expandPartial(include: Include, node: Jsx, scope: Scope, context: PageContext): RootContent[] {
  const outer = node.data?.within ?? [];
  const depth = context.chain.length;
  // A partial's own partials are reached later, so the files that it lies within are put back on the chain.
  context.chain.push(...outer);
  const children = contentOf({ ...include, position: node.position, data: node.data }, context) ?? [];
  context.chain.length = depth;
  const partial: Root = { type: 'root', children };
  const within = [...outer, children.find(({ data }) => data?.file)?.data?.file ?? include.path];
  walk(partial, '*', (child) => void (child.data = { ...child.data, within }));
  takeScope(partial, scope, context);
  unwrapUrls(partial, context.notations);
  fillProps(partial, node, scope);
  return partial.children;
}

function fillProps(partial: Root, node: Jsx, { values }: Scope): void {
  const props = node.attributes.flatMap((item): [string, unknown][] =>
    item.type === 'mdxJsxAttribute' ? [[item.name, dataIn(node, item.name, values)]] : [],
  );
  const known = new Map([...props, ['props', Object.fromEntries(props)]]);
  walk(partial, '*', (child, index, parent) => {
    child.data = { ...child.data, props };
    if (child.type === 'mdxJsxFlowElement' || child.type === 'mdxJsxTextElement') settleAttributes(child, known);
    if (child.type !== 'mdxFlowExpression' && child.type !== 'mdxTextExpression') return undefined;
    if (child.value.trim() === 'props.children') {
      parent.children[index] = { ...node, name: null, attributes: [], children: structuredClone(node.children) } as Jsx;
      return SKIP;
    }
    const value = dataOf(child.data?.estree, known);
    if (isScalar(value))
      child.data = {
        ...child.data,
        estree: {
          type: 'Program',
          sourceType: 'module',
          body: [{ type: 'ExpressionStatement', expression: { type: 'Literal', value } }],
        },
      };
    // React shows nothing for a prop that is not given.
    else if (/^\s*props\.\w+\s*$/.test(child.value) && !known.has(child.value.trim().slice('props.'.length)))
      child.value = '';
    return undefined;
  });
}
