// `{#id}`, `{: .note }` and `{ width=200 }`, which most generators share.
import type { Nodes } from 'mdast';
import { walk } from '../traversal/walk.ts';
import type { Dialect } from './dialect.ts';

export interface AttributeList {
  id?: string;
  classes: string[];
  values: Record<string, string>;
}

declare module 'mdast' {
  interface Data {
    /** Those of its attribute lists, for a dialect that knows what they mean. */
    classes?: string[];
  }
}

const ITEM =
  /\s*(?:#(#?[\p{L}\p{N}_.:\\-]+)|\.([a-z_][\w-]*)|([a-z][\w-]*)=(?:"([^"]*)"|'([^']*)'|([^\s"']+))|([a-z][\w-]*))(?=[\s.#]|$)/giuy;

/** The keys that are applied, beside the id and classes. */
const KEPT = /^(width|height|align|title|target|rel|loading|lang|download)$/;

/** Reads what stands between the braces. Anything else in braces, such as `{id}` or `{a=1}`, is text. */
export function readAttributeList(text: string): AttributeList | undefined {
  const body = text.replace(/^:/, '').trim();
  const items = [...body.matchAll(ITEM)];
  if (body === '' || items.map(([item]) => item).join('') !== body) return undefined;
  // Python-Markdown takes a bare word for an attribute. Only a colon and an id or class tell that from prose.
  const isMarked = text.startsWith(':') && items.some(([, id, name]) => id ?? name);
  if (!isMarked && items.some((item) => item[7])) return undefined;
  const values = Object.fromEntries(
    items.flatMap(([, , , key, double, single, bare]) => (key ? [[key, double ?? single ?? bare ?? '']] : [])),
  );
  if (
    !text.startsWith(':') &&
    !Object.keys(values).every((key) => KEPT.test(key) || /^(style|class|id|role|(data|aria)-.*)$/.test(key))
  )
    return undefined;
  return {
    // Python-Markdown can be set to let a backslash escape any character.
    id: items.findLast(([, id]) => id)?.[1]?.replaceAll('\\', '') ?? values.id,
    classes: items.flatMap(([, , name]) => name ?? []),
    values,
  };
}

export function applyAttributes(node: Nodes, { id, classes, values }: AttributeList): void {
  const kept = Object.entries(values).filter(([key]) => KEPT.test(key));
  const className = [node.data?.hProperties?.className ?? [], classes].flat().map(String);
  node.data = {
    ...node.data,
    classes: [...(node.data?.classes ?? []), ...classes],
    hProperties: {
      ...node.data?.hProperties,
      ...Object.fromEntries(kept),
      ...(id && { id }),
      ...(classes.length > 0 && { className }),
    },
  };
}

export const attributeLists: Dialect = {
  sign: /\{:? *[#.]\S|\{:? *[a-z-]+=|\{\/\* *#/i,
  formats: ['markdown', 'mdx', 'markdoc'],
  transform(tree) {
    walk(tree, 'text', (node, index, parent) => {
      if (!node.value.includes('{')) return;
      const previous = parent.children[index - 1];
      const [attached, inline] = /^\{([^{}]*)\}/.exec(node.value) ?? [];
      const own =
        inline !== undefined && previous && previous.type !== 'text' && previous.type !== 'break'
          ? readAttributeList(inline)
          : undefined;
      if (own && attached && previous && !(parent.type === 'heading' && own.id && node.value === attached)) {
        applyAttributes(previous, own);
        node.value = node.value.slice(attached.length);
      }
      // At the end of a heading, or on the last line of a paragraph, a list is the block's.
      const ending = parent.type === 'heading' ? /\s*\{([^{}]*)\}$/ : /\n\{([^{}]*)\}$/;
      const [trailing, block] = (node === parent.children.at(-1) && ending.exec(node.value)) || [];
      const list = block === undefined ? undefined : readAttributeList(block);
      if (!list || !trailing) return;
      applyAttributes(parent, list);
      node.value = node.value.slice(0, -trailing.length);
    });
  },
};
