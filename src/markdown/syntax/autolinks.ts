import type { Nodes } from 'mdast';
import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Construct, Extension } from 'micromark-util-types';
import { matchAt } from './lookahead.ts';

/** How each of GFM's autolinks must begin, by the name of its construct. */
const BEGINNINGS: Record<string, RegExp> = {
  emailAutolink: /[\w+.-]+@/y,
  protocolAutolink: /https?:/iy,
  wwwAutolink: /www\./iy,
};

/** The same syntax, read faster: left alone, GFM stops at every word to try it as an email address. */
export function withQuickAutolinks(extension: Extension, source: string): Extension {
  const narrow = (construct: Construct): Construct => {
    const beginning = BEGINNINGS[construct.name ?? ''];
    const { previous } = construct;
    if (!beginning || !previous) return construct;
    return {
      ...construct,
      previous(code) {
        return previous.call(this, code) && matchAt(source, this.now().offset, beginning) !== null;
      },
    };
  };
  const text = Object.entries(extension.text ?? {}).map(([code, constructs = []]): [string, Construct[]] => [
    code,
    [constructs].flat().map(narrow),
  ]);
  return { ...extension, text: Object.fromEntries(text) };
}

const mayHoldAutolink = (node: Nodes): boolean =>
  node.type === 'text'
    ? /https?:|www\.|@/i.test(node.value)
    : 'children' in node && node.type !== 'link' && node.children.some(mayHoldAutolink);

/** GFM then searches the tree for autolinks that it missed. This shows it only the blocks that could hold one. */
export function withQuickSearch(extension: TreeExtension): TreeExtension {
  return {
    ...extension,
    transforms: (extension.transforms ?? []).map(
      (transform) => (tree) => void transform({ ...tree, children: tree.children.filter(mayHoldAutolink) }),
    ),
  };
}
