import { parentOf } from '../text/paths.ts';
import { isGroup, linksOf, pageOf, type NavNode } from './model.ts';
import { isAlphabetical, isOpening, sortEntries, type Sortable } from './order.ts';
import { flatten, listsEnough, type ListedItem, type PageList } from './page-lists.ts';

/** The part of a folder's entries that its own list must name, and that one further up must. */
const OWN_SHARE = 1 / 3;
const SHARE_FROM_ABOVE = 2 / 3;

/** An item of a list, with the folder's entry that it leads into. */
interface Mention extends Omit<ListedItem, 'children'> {
  entry?: Sortable;
  children: Mention[];
}

/**
 * Orders and groups a folder's entries as the first list that names enough of them does, if there is one.
 * Entries that have an order of their own keep it, and those that the list leaves out follow.
 */
export function followLists(entries: Sortable[], lists: PageList[]): NavNode[] | undefined {
  const free = entries.filter(({ order }) => order === undefined);
  if (free.length < 2 || lists.length === 0) return undefined;
  const byFile = entriesByFile(free);
  const orderedByFile = entriesByFile(entries.filter(({ order }) => order !== undefined));
  for (const list of lists) {
    const mentions = unwrap(mentionsOf(list.items, byFile));
    const links = flatten(mentions).filter(({ entry }) => entry);
    const named = entriesOf(mentions);
    const share = list.isFromAbove ? SHARE_FROM_ABOVE : OWN_SHARE;
    if (!listsEnough(list, links) || named.size < Math.max(2, free.length * share)) continue;

    // With many of its pages placed by hints, only scraps of its groups would be left.
    const isTorn = entriesOf(mentionsOf(list.items, orderedByFile)).size * 2 > named.size;
    const listed = arrange(mentions, !isTorn && hasSections(mentions));
    // The alphabet is no choice of order, and would part the pages that the list has missed from their neighbours.
    if (listed.length === named.size && isAlphabetical(links.map(({ label }) => label))) return undefined;
    const rest = entries.filter((entry) => !named.has(entry));
    const comesFirst = (entry: Sortable): boolean => entry.order !== undefined || isOpening(entry);
    return [
      ...sortEntries(rest.filter(comesFirst)),
      ...listed,
      ...sortEntries(rest.filter((entry) => !comesFirst(entry))),
    ];
  }
  return undefined;
}

function entriesByFile(entries: Sortable[]): Map<string, Sortable> {
  const byFile = new Map<string, Sortable>();
  for (const entry of entries) {
    const files = linksOf([entry.node]).flatMap((link) => pageOf(link)?.file ?? []);
    // A folder of one page is shown as that page.
    const folders = files.map(parentOf).filter((folder) => folder.endsWith(entry.name));
    for (const file of [...files, ...folders]) byFile.set(file, entry);
  }
  return byFile;
}

function mentionsOf(items: ListedItem[], byFile: Map<string, Sortable>): Mention[] {
  return items.flatMap((item) => {
    const entry = item.file === undefined ? undefined : byFile.get(item.file);
    const children = mentionsOf(item.children, byFile);
    return entry || children.length > 0 ? [{ ...item, entry, children }] : [];
  });
}

function entriesOf(mentions: Mention[]): Set<Sortable> {
  return new Set(flatten(mentions).flatMap(({ entry }) => entry ?? []));
}

/** A heading over all the entries, such as "Documentation", groups nothing. Sections beside it only repeat some. */
function unwrap(mentions: Mention[]): Mention[] {
  const { size } = entriesOf(mentions);
  const whole = mentions.find((mention) => !mention.entry && entriesOf(mention.children).size === size);
  if (!whole) return mentions;
  const inner = unwrap(whole.children);
  const isFlat = inner.every(({ children }) => children.length === 0);
  // A selection above a full index says what to read first.
  return isFlat && isAlphabetical(inner.map(({ label }) => label))
    ? flatten(mentions).flatMap((mention) => (mention.entry ? [{ ...mention, children: [] }] : []))
    : inner;
}

/** Each entry goes where it is first named. A link to one of a page's sections counts only if there is no other. */
function arrange(mentions: Mention[], hasGroups: boolean): NavNode[] {
  const named = new Set(flatten(mentions).flatMap(({ entry, isPart }) => (isPart ? [] : (entry ?? []))));
  const placed = new Set<Sortable>();
  const convert = (level: Mention[]): NavNode[] =>
    level.flatMap(({ entry, label, isPart, children: inner }): NavNode[] => {
      const isHere = entry && !placed.has(entry) && !(isPart && named.has(entry));
      if (isHere) placed.add(entry);
      const node = isHere ? entry.node : undefined;
      const children = convert(inner);
      if (node && !isGroup(node) && children.length > 0) return [{ label: node.label, landing: node, children }];
      if (node) return [node, ...children];
      // A folder is a group already.
      const isWorthAGroup = children.length > 1 || !children.every(isGroup);
      return hasGroups && !entry && label !== '' && isWorthAGroup ? [{ label, children }] : children;
    });
  return convert(mentions);
}

/** Headings that mostly have one link each are the parts of an article, and no groups. */
function hasSections(mentions: Mention[]): boolean {
  const sections = flatten(mentions).filter(({ entry }) => !entry);
  return sections.filter(({ children }) => entriesOf(children).size > 1).length * 2 >= sections.length;
}
