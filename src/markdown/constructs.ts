// The few things that every dialect's syntax is mapped onto.
import type { Parent, PhrasingContent, RootContent } from 'mdast';

export type AsideKind = 'note' | 'tip' | 'caution' | 'danger';

/** The title of an aside: its first child. */
export interface Caption extends Parent {
  type: 'caption';
  children: PhrasingContent[];
}

export interface Aside extends Parent {
  type: 'aside';
  kind: AsideKind;
  icon?: string;
  children: [Caption, ...RootContent[]];
}

interface Constructs {
  caption: Caption;
  aside: Aside;
}

declare module 'mdast' {
  interface RootContentMap extends Constructs {}
  interface BlockContentMap extends Constructs {}
}

/** The names that generators give asides, by the Starlight kind that has their colour. */
const ASIDE_NAMES: Record<AsideKind, string> = {
  note: 'note info abstract summary tldr todo question help faq example quote cite seealso highlight secondary',
  tip: 'tip hint important success check done new',
  caution: 'caution warning warn attention deprecated',
  danger: 'danger error failure fail missing bug',
};

export function asideKind(name: string): AsideKind | undefined {
  return (Object.keys(ASIDE_NAMES) as AsideKind[]).find((kind) =>
    ASIDE_NAMES[kind].split(' ').includes(name.toLowerCase()),
  );
}

export function caption(title: string | PhrasingContent[]): Caption {
  return { type: 'caption', children: typeof title === 'string' ? [{ type: 'text', value: title }] : title };
}

/** An aside named `note`, `warning` or the like. With no title, it shows that name. */
export function aside(name: string, title?: PhrasingContent[], children: RootContent[] = []): Aside {
  const fallback = name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
  return {
    type: 'aside',
    kind: asideKind(name) ?? 'note',
    children: [caption(title?.length ? title : fallback), ...children],
  };
}
