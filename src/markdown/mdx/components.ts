import type { Root, RootContent } from 'mdast';
import { paragraph } from '../constructs/constructs.ts';
import type { PageContext } from '../context.ts';
import { walk } from '../traversal/walk.ts';
import type { Conversion, MdxParts } from './conversion.ts';
import { convertElement } from './elements.ts';
import { convertExpression } from './expressions.ts';
import { takeScope } from './imports.ts';
import { unwrapUrls } from './jsx.ts';
import { joinLists } from './widgets.ts';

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
