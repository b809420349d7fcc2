import type { Element, ElementContent, Root, RootContent } from 'hast';
import { toHtml } from 'hast-util-to-html';
import type { MdxParts } from './components.ts';

/**
 * The MDX that Astro is given. Only the islands are JSX. All else is HTML that we have rendered, so an MDX
 * page has the same links, code, maths and anchors as any other.
 */
export function serializeMdx(tree: Root, { scope, islands }: MdxParts, frontMatter: Record<string, unknown>): string {
  const holdsIsland = (node: RootContent): boolean =>
    node.type === 'element' && ('dataJsx' in node.properties || node.children.some(holdsIsland));
  const content = (nodes: RootContent[]): string => {
    let jsx = '';
    let run: RootContent[] = [];
    const flush = (): void => {
      const html = toHtml(run, { allowDangerousHtml: true });
      if (html !== '') jsx += html.trim() === '' ? '{" "}' : `<RenderedHtml set:html={${JSON.stringify(html)}} />`;
      run = [];
    };
    for (const node of nodes) {
      if (node.type === 'element' && holdsIsland(node)) {
        flush();
        jsx += element(node);
      } else if (node.type !== 'element' || !('dataStandIn' in node.properties)) run.push(node);
    }
    flush();
    return jsx;
  };
  const element = (node: Element): string => {
    const island = islands[Number(node.properties.dataJsx)];
    if (island?.close === '') return island.open;
    const isEmpty = node.children.every((child: ElementContent) =>
      child.type === 'text' ? child.value.trim() === '' : child.type === 'element' && 'dataStandIn' in child.properties,
    );
    const open = island?.open ?? toHtml({ ...node, children: [] }).replace(/<\/[^<]*$/, '');
    return open + (isEmpty ? '' : content(node.children)) + (island?.close ?? `</${node.tagName}>`);
  };
  return [
    `---\n${JSON.stringify(frontMatter)}\n---`,
    ...new Set(scope.statements),
    `import { Fragment as RenderedHtml } from 'astro/jsx-runtime';`,
    `{<>${content(tree.children)}</>}\n`,
  ].join('\n\n');
}
