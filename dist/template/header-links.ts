import type { Frame, HeaderMenu, SidebarEntry, SidebarLink } from './contract.ts';

export type HeaderEntry = SidebarLink | HeaderMenu;

/** The width of a letter, and of the gap between two labels, in rem. They suit the widest of the system fonts. */
const LETTER = 0.5;
const GAP = 1.5;

const WIDE_LETTER = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;

/** The rem that entries may take on each size of screen. The sizes are those of `styles/parts/header.css`. */
export const ROOM = {
  besideSearch: [0, 0, 10, 21, 30],
  ownRow: [18, 44, 58, 72, 88],
};

export function linksOf(entry: SidebarEntry): SidebarLink[] {
  return entry.type === 'link' ? [entry] : entry.entries.flatMap(linksOf);
}

/** For each entry, the first size of screen that has room for it and those before it, or else the number of sizes. */
export function firstSizes(entries: HeaderEntry[], room: number[]): number[] {
  let width = -GAP;
  return entries.map((entry) => {
    const hasIcon = 'links' in entry || 'data-external' in entry.attrs;
    width += entry.label.replace(WIDE_LETTER, 'xx').length * LETTER + GAP + Number(hasIcon);
    return room.filter((rem) => rem < width).length;
  });
}

/** A section leads to its first page. One that has only links to other sites is a menu of those. */
function toTab(section: SidebarEntry): HeaderEntry[] {
  const links = linksOf(section);
  const entrance = links.find(({ attrs }) => !('data-external' in attrs));
  const { label } = section;
  if (entrance) return [{ ...entrance, label, attrs: {}, isCurrent: links.some(({ isCurrent }) => isCurrent) }];
  return links.length > 1 ? [{ label, links }] : links.map((link) => ({ ...link, label }));
}

/**
 * The tabs of `sections` among the header's own entries. A tab takes the place of the link that has its label
 * or its URL. The other tabs come first, unless the header names some: it then gives the order.
 */
export function withTabs(header: Frame['header'] = [], sections: SidebarEntry[] = []): HeaderEntry[] {
  const tabs = sections.flatMap(toTab);
  const unplaced = new Set(tabs);
  const placed = header.flatMap((entry): HeaderEntry[] => {
    if ('links' in entry) return [entry];
    const links = tabs.filter((tab) => 'href' in tab);
    const named = 'data-external' in entry.attrs ? undefined : links.find(({ label }) => label === entry.label);
    const tab = named ?? links.find(({ href }) => href === entry.href);
    if (!tab) return [entry];
    return unplaced.delete(tab) ? [{ ...entry, isCurrent: tab.isCurrent }] : [];
  });
  return unplaced.size === tabs.length ? [...tabs, ...placed] : [...placed, ...unplaced];
}
