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
const LAST = [
  /^(contributing|codeofconduct|licen[cs]e|sidebar|toc)$/,
  /^(change(log|s)|history|release(s|notes)|news)$/,
  /^(archived?|historical|deprecated|legacy|obsolete)$/,
];

const natural = new Intl.Collator('en', { numeric: true });

function rankOf({ name, node }: Sortable): number {
  const names = [name, node.label].map((text) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''));
  const matches = (pattern: RegExp): boolean => names.some((text) => pattern.test(text));
  const first = FIRST.findIndex(matches);
  return first >= 0 ? first : FIRST.length + 1 + LAST.findIndex(matches);
}

/** Whether its name says that it is to be read first. */
export function isOpening(entry: Sortable): boolean {
  return rankOf(entry) < FIRST.length;
}

/** Whether a long run of labels is in the order of the alphabet, but for a slip or two. */
export function isAlphabetical(labels: string[]): boolean {
  const slips = labels.filter((label, index) => natural.compare(labels[index - 1] ?? '', label) > 0);
  return labels.length >= 10 && slips.length <= labels.length / 10;
}

/** Numbered entries, then introductions, then the rest in natural order, then contributors' pages, changelogs and archives. */
export function sortEntries(entries: Sortable[]): NavNode[] {
  return entries
    .map((entry) => ({ ...entry, order: entry.order ?? Number.MAX_VALUE, rank: rankOf(entry) }))
    .sort((a, b) => a.order - b.order || a.rank - b.rank || natural.compare(a.name, b.name))
    .map(({ node }) => node);
}
