import { cloneElement, createElement, Fragment, isValidElement, use, type ReactNode } from 'react';
import { loadUses, slotsOf } from '../browser.ts';
import type { IslandNode, IslandProps } from '../contract.ts';
import { PageContext } from './page.ts';

interface Loaded {
  uses: Map<string, () => ReactNode>;
  /** React rewrites an element whose object here is a new one. */
  slots: Map<number, { __html: string }>;
}

/** By `off`, which is another array for each attempt on the server, and stays the same in a browser. */
const loading = new WeakMap<object, Promise<Loaded>>();

async function load(props: IslandProps): Promise<Loaded> {
  const slots = new Map([...slotsOf(props)].map(([slot, __html]) => [slot, { __html }]));
  return { slots, uses: await loadUses(props) };
}

function propsOf({ class: className, style, ...rest }: Record<string, string>): object {
  const declarations = [...(style ?? '').matchAll(/([\w-]+)\s*:((?:[^;(]|\([^)]*\))+)/g)];
  const flags = Object.keys(rest).filter((name) => /^(open|hidden|reversed|disabled|checked)$/.test(name));
  return {
    ...rest,
    ...Object.fromEntries(flags.map((name) => [name, true])),
    className,
    style: style && Object.fromEntries(declarations.map(([, name, value]) => [name, value])),
  };
}

function build(node: IslandNode, loaded: Loaded): ReactNode {
  if (typeof node === 'string') return node;
  if ('slot' in node)
    return createElement('da-slot', {
      'data-slot': node.slot,
      suppressHydrationWarning: true,
      dangerouslySetInnerHTML: loaded.slots.get(node.slot),
    });
  const children = node.children.map((child) => build(child, loaded));
  if ('tag' in node) return createElement(node.tag, propsOf(node.attributes), ...children);
  const make = loaded.uses.get(node.module);
  if (!make) return createElement(Fragment, null, ...node.standIn.map((child) => build(child, loaded)), ...children);
  const made = make();
  return isValidElement(made) ? cloneElement(made, undefined, ...children) : made;
}

function Tree(props: IslandProps): ReactNode {
  const loaded = loading.get(props.off) ?? load(props);
  loading.set(props.off, loaded);
  return build(props.tree, use(loaded));
}

/** One outermost component of a page, with all that is inside it. */
export function Island(props: IslandProps): ReactNode {
  // Astro waits for an element of the island to be seen, and the component may have none yet.
  const marker = props.live && createElement('span', { className: 'da-island-end' });
  return createElement(PageContext, { value: props.page }, createElement(Tree, props), marker);
}
