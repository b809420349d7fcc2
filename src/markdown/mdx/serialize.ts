import type { Element, ElementContent, Root, RootContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { MdxParts } from './components.ts';
import { definitionsFor, usesMissing, type Definition } from './scope.ts';

/** The imports and declarations that Astro's part of a page needs. One that nothing uses cannot then fail it. */
export function nativeDefinitions({ scope, natives }: MdxParts): Definition[] {
  const isAstros = ({ names = [], engine }: Definition): boolean =>
    !usesMissing(names, scope) &&
    ![{ engine }, ...definitionsFor(names, scope)].some((item) => item.engine === 'react');
  const effects = scope.effects.filter(isAstros);
  const needed = definitionsFor(
    [...natives, ...effects].flatMap(({ names = [] }) => names),
    scope,
  );
  return [...new Set(scope.definitions.values())].filter((item) => needed.includes(item)).concat(effects);
}

/**
 * The MDX that Astro is given. Only its own components are JSX. All else is HTML that we have rendered, so an MDX
 * page has the same links, code, maths and anchors as any other.
 */
export function serializeMdx(tree: Root, parts: MdxParts, frontMatter: Record<string, unknown>): string {
  const holdsJsx = (node: RootContent): boolean =>
    node.type === 'element' && ('dataJsx' in node.properties || node.children.some(holdsJsx));
  const content = (nodes: RootContent[]): string => {
    let jsx = '';
    let run: RootContent[] = [];
    const flush = (): void => {
      const html = toHtml(run, { allowDangerousHtml: true });
      if (html !== '') jsx += html.trim() === '' ? '{" "}' : `<RenderedHtml set:html={${JSON.stringify(html)}} />`;
      run = [];
    };
    for (const node of nodes) {
      if (node.type === 'element' && holdsJsx(node)) {
        flush();
        jsx += element(node);
      } else if (node.type !== 'element' || !('dataStandIn' in node.properties)) run.push(node);
    }
    flush();
    return jsx;
  };
  const element = (node: Element): string => {
    const native = parts.natives[Number(node.properties.dataJsx)];
    if (native?.close === '') return native.open;
    const isEmpty = node.children.every((child: ElementContent) =>
      child.type === 'text' ? child.value.trim() === '' : child.type === 'element' && 'dataStandIn' in child.properties,
    );
    const open = native?.open ?? toHtml({ ...node, children: [] }).replace(/<\/[^<]*$/, '');
    return open + (isEmpty ? '' : content(node.children)) + (native?.close ?? `</${node.tagName}>`);
  };
  return [
    `---\n${JSON.stringify(frontMatter)}\n---`,
    ...nativeDefinitions(parts).map(({ code }) => code),
    `import { Fragment as RenderedHtml } from 'astro/jsx-runtime';`,
    `{<>${content(tree.children)}</>}\n`,
  ].join('\n\n');
}
