import type { Frame, SidebarLink } from './contract.ts';

type Entries = NonNullable<Frame['header']>;

/** The characters of labels that a wide header has room for, beside search and the pickers. */
const ROOM = 40;

/** The width of the gap between two labels, in characters. */
const GAP = 3;

/** The entries that a wide header shows, and all links, for the menu that holds the rest. */
export function splitHeader(entries: Entries): {
  shown: Entries;
  all: (SidebarLink & { isShown: boolean })[];
  hasMore: boolean;
} {
  let room = ROOM;
  const shown = entries.filter(({ label }) => (room -= label.length + GAP) >= 0);
  const all = entries.flatMap((entry) =>
    ('links' in entry ? entry.links : [entry]).map((link) => ({ ...link, isShown: shown.includes(entry) })),
  );
  return { shown, all, hasMore: shown.length < entries.length };
}
