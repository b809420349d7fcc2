import parseValue, { type Node } from 'postcss-value-parser';

/** Gives the URL to use in place of one, or nothing if it is not to be loaded. */
export type Relocate = (url: string) => string | undefined;

/** Browsers read a backslash as a slash, and pass over line breaks. */
function isElsewhere(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)|\\/i.test(url.replace(/\s/g, ''));
}

function urlsIn(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node.type !== 'function') return [];
    // An escape could spell `url`.
    if (/^(url|src)$|\\/i.test(node.value)) return node.nodes.slice(0, 1);
    const named = /image-set$/i.test(node.value) ? node.nodes.filter(({ type }) => type === 'string') : [];
    return [...named, ...urlsIn(node.nodes)];
  });
}

/** The value with its local URLs replaced. There is none if one is refused, or is on another host. */
export function withUrls(value: string, relocate: Relocate): string | undefined {
  if (!/(url|src|image-set)\(|\\.*\(/is.test(value)) return value;
  const tree = parseValue(value);
  const nodes = urlsIn(tree.nodes).filter((node) => !/^(data:|#)/i.test(node.value));
  if (nodes.some((node) => isElsewhere(node.value))) return undefined;
  for (const node of nodes) {
    const url = relocate(node.value);
    if (url === undefined) return undefined;
    Object.assign(node, { type: 'string', quote: '"', value: url.replaceAll('"', '%22') });
  }
  return tree.toString();
}

/** The local file that an `@import` names, and the at-rules that its conditions come to. */
export function readImport(statement: string): { url: string; within: string[] } | undefined {
  const [target, ...rest] = parseValue(statement.slice('@import'.length)).nodes.filter(({ type }) => type !== 'space');
  const url = (target?.type === 'function' ? target.nodes[0] : target)?.value;
  if (!url || isElsewhere(url)) return undefined;
  const isNamed = ({ value }: Node): boolean => /^(layer|supports)$/.test(value);
  const named = rest.filter(isNamed).map((node) => {
    const inner = node.type === 'function' ? parseValue.stringify(node.nodes) : 'da-imported';
    return node.value === 'layer' ? `@layer ${inner}` : `@supports (${inner})`;
  });
  const media = rest.filter((node) => !isNamed(node)).map((node) => parseValue.stringify(node));
  return { url, within: [...named, ...(media.length > 0 ? [`@media ${media.join(' ')}`] : [])] };
}
