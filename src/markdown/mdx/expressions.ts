import type { RootContent } from 'mdast';
import { asText } from '../../text/loose-values.ts';
import { nativeUse, reactUse, type Conversion } from './conversion.ts';
import { engineFor } from './engines.ts';
import { CODE_IS_OFF } from './import-source.ts';
import { bindRegistered } from './imports.ts';
import { literalOf } from './jsx.ts';
import { namesIn, usesMissing, type Scope } from './scope.ts';
import { dataOf, isScalar } from './values.ts';

/** The text that an expression comes to, if that needs nothing to be run. */
export function textOf(node: RootContent, { values }: Scope): string | undefined {
  const isExpression = node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression';
  const value = isExpression ? dataOf(node.data?.estree, values) : undefined;
  return isScalar(value) ? String(value) : undefined;
}

export function convertExpression(code: string, node: RootContent, conversion: Conversion): RootContent[] {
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
        : nativeUse(node, { open: `{${code}}`, close: '', names }, [], conversion),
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
