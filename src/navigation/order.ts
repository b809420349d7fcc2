import type { NavNode } from './model.ts';

/** An entry of a folder, with what decides its place. */
export interface Sortable {
  node: NavNode;
  /** The file or folder name, with no prefix or extension. */
  name: string;
  order?: number;
}

const FIRST = [
  /^(intro|introduction|welcome)$/,
  /^overview$/,
  /^(get(ting)?started|quickstart)(guide)?$/,
  /^install(ation|ing)?$/,
];
const LAST = /^(change(log|s)|history|release(s|notes)|news|404)$/;

const natural = new Intl.Collator('en', { numeric: true });

function rankOf({ name, node }: Sortable): number {
  const names = [name, node.label].map((text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''));
  const first = FIRST.findIndex((pattern) => names.some((text) => pattern.test(text)));
  return first >= 0 ? first : FIRST.length + Number(names.some((text) => LAST.test(text)));
}

/** Numbered entries, then introductions, then the rest in natural order, then changelogs. */
export function sortEntries(entries: Sortable[]): NavNode[] {
  return entries
    .map((entry) => ({ ...entry, order: entry.order ?? Number.MAX_VALUE, rank: rankOf(entry) }))
    .sort((a, b) => a.order - b.order || a.rank - b.rank || natural.compare(a.name, b.name))
    .map(({ node }) => node);
}
