// The few things that every dialect's syntax is mapped onto.
import type { Code, Node, Paragraph, Parent, PhrasingContent, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { isLabelName, type LabelName } from '../../starlight/labels.ts';

export type AsideKind = 'note' | 'tip' | 'caution' | 'danger';

/** The title of an aside or of details: their first child. */
export interface Caption extends Parent {
  type: 'caption';
  children: PhrasingContent[];
  /** It is our word and not the author's, so it shows in the page's language. */
  label?: LabelName;
}

export interface AsideLook {
  kind: AsideKind;
  icon?: string;
  /** A tip that stays purple, where others are green. */
  isImportant?: boolean;
}

export interface Aside extends Parent, AsideLook {
  type: 'aside';
}

export interface Icon extends Node {
  type: 'icon';
  /** Iconify's, such as `mdi:cog`. */
  id: string;
  /** What shows if there is no such icon. */
  written: string;
  /** Without one, it is decoration. */
  label?: string;
  isLarge?: boolean;
  color?: string;
}

export interface Details extends Parent {
  type: 'details';
  open: boolean;
  /** It is an aside that opens. */
  look?: AsideLook;
}

export interface Tabs extends Parent {
  type: 'tabs';
}

export interface Tab extends Parent {
  type: 'tab';
  label: string;
  /** The label with its icons, if it has any. */
  title?: (Icon | string)[];
  /** The one to show first. */
  isDefault?: boolean;
  /** It does not join the tabs just before it. */
  startsGroup?: boolean;
  /** The anchor of the heading that gave the label. */
  anchor?: string;
}

/** A section for some values of one dimension, such as `framework=bun`. */
export interface Variant extends Parent {
  type: 'variant';
  dimension: string;
  values: string[];
}

/** Content with nothing around it. */
export interface Group extends Parent {
  type: 'group';
}

export interface Toc extends Node {
  type: 'toc';
}

/** Another file, or part of one, as Markdown or else as a code block. */
export interface Include extends Node {
  type: 'include';
  path: string;
  /** The folders that the path may start from. By default, that of the file that holds the include. */
  roots?: string[];
  selector?: Selector;
  code?: Pick<Code, 'lang' | 'meta'>;
  /** What shows if it cannot be read. */
  written: string;
}

/** Ranges of lines, counted from 1, or the name of a region. */
export type Selector = [from: number, to: number][] | string;

/** `[[Page]]`, which is a link only if the site has such a page. */
export interface WikiLink extends Node {
  type: 'wikiLink';
  slot: string;
  label: string;
}

/** JSX that only Astro can render, around whatever Markdown it holds. */
export interface IslandNode extends Parent {
  type: 'island';
}

export type Container = Aside | Details | Tabs | Tab | Variant | Group;

interface Constructs {
  caption: Caption;
  aside: Aside;
  details: Details;
  tabs: Tabs;
  tab: Tab;
  variant: Variant;
  group: Group;
  island: IslandNode;
  toc: Toc;
  include: Include;
}

declare module 'mdast' {
  interface RootContentMap extends Constructs {
    wikiLink: WikiLink;
    icon: Icon;
  }
  interface BlockContentMap extends Constructs {}
  interface PhrasingContentMap {
    icon: Icon;
    wikiLink: WikiLink;
  }
  interface Data {
    /** The file that an included node came from. */
    file?: string;
  }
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

/** With no title, a caption shows the name. */
function caption(name: string, title?: PhrasingContent[]): Caption {
  if (title?.length) return { type: 'caption', children: title };
  const word = name.toLowerCase();
  const value = word.charAt(0).toUpperCase() + word.slice(1);
  return { type: 'caption', children: [{ type: 'text', value }], label: isLabelName(word) ? word : undefined };
}

function lookOf(name: string): AsideLook {
  const kind = asideKind(name) ?? 'note';
  return name.toLowerCase() === 'important' ? { kind, icon: 'comment', isImportant: true } : { kind };
}

/** An aside named `note`, `warning` or the like. */
export function aside(name: string, title?: PhrasingContent[], children: RootContent[] = []): Aside {
  return { type: 'aside', ...lookOf(name), children: [caption(name, title), ...children] };
}

/** Any name but `details` makes it an aside that opens. */
export function details(name: string, title?: PhrasingContent[], open = false): Details {
  return {
    type: 'details',
    open,
    look: name === 'details' ? undefined : lookOf(name),
    children: [caption(name, title)],
  };
}

export function tab(label: string, children: RootContent[] = []): Tab {
  return { type: 'tab', label, children };
}

/** A tab whose label is Markdown, of which the words and icons are kept. */
export function titledTab(content: PhrasingContent[]): Tab {
  const flatten = (node: PhrasingContent): (Icon | string)[] => {
    if (node.type === 'icon') return [node];
    return 'children' in node ? node.children.flatMap(flatten) : [toString(node)];
  };
  const title = content.flatMap(flatten);
  const icons = title.filter((part) => typeof part !== 'string');
  const label = toString(content).trim() || icons.map((icon) => icon.label).join(' ');
  return { ...tab(label), ...(icons.length > 0 && { title }) };
}

export function paragraph(...children: PhrasingContent[]): Paragraph {
  return { type: 'paragraph', children };
}

/** Syntax that we cannot render, shown as its author wrote it. */
export function asWritten(value: string): Paragraph {
  return paragraph({ type: 'inlineCode', value: value.trim() });
}
