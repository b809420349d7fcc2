import parseValue, { type Node } from 'postcss-value-parser';
import { lineAt } from '../text/lines.ts';
import { isExternal, splitUrl } from '../text/url.ts';

/** Gives the path to use for a local URL, or nothing to drop it. An import must always be given a file. */
export type Locate = (path: string, line: number, isImport: boolean) => string | undefined;

/** Passes every local `url()`, `image-set()` and `@import` through `locate`, before Vite can follow it. */
export function rewriteStylesheet(css: string, locate: Locate): string {
  const tree = parseValue(css);
  const replace = (node: Node, isImport: boolean): void => {
    if (!node.value || (isExternal(node.value) && !/^(file|[a-z]):/i.test(node.value)) || node.value.startsWith('#'))
      return;
    const { path, suffix } = splitUrl(node.value);
    const located = locate(path, lineAt(css, node.sourceIndex), isImport);
    const value = located === undefined ? 'data:,' : located.replaceAll('"', '%22') + suffix.replace(/["\\]/g, '');
    Object.assign(node, { type: 'string', quote: '"', value });
  };
  const visit = (nodes: Node[], inImageSet: boolean): void => {
    let importing = false;
    for (const node of nodes) {
      if (node.type === 'space' || node.type === 'comment') continue;
      if (node.type === 'string' && (importing || inImageSet)) replace(node, importing);
      if (node.type === 'function') {
        if (/(^|[^\w-])url$/i.test(node.value) && node.nodes[0]) replace(node.nodes[0], importing);
        else visit(node.nodes, /image-set$/i.test(node.value));
      }
      importing = node.type === 'word' && /@import$/i.test(node.value);
    }
  };
  visit(tree.nodes, false);
  return tree.toString();
}
