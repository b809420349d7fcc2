// How the 404 page finds the pages nearest to a URL. The action, which writes the lists, imports this too.

export const LISTS_FOLDER = '_assets/pages';

/** `path` is below the base, and escaped. */
export type ListedPage = [path: string, title: string];

/** One language, in `index.json`. The first is the default. */
export interface PageLists {
  /** What the language's URLs start with. */
  prefix: string;
  lang: string;
  dir: string;
  heading: string;
  search: string;
  /** For each of `sortKeys`, the lists in that order: the key at which one starts, and its file. */
  orders: [start: string, file: string][][];
}

const MOST = 5;
const LEAST_LIKENESS = 0.45;
/** How far behind the best page another may be. */
const SPREAD = 0.3;

function wordsOf(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join(' ');
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The words of each segment of a path, less what only names a file. */
export function segmentsOf(path: string): string[] {
  const bare = decoded(path.slice(0, 1000)).replace(/(\/(index|readme))?(\.(html?|mdx?|php|rst))?\/*$/i, '');
  return bare.split('/').map(wordsOf).filter(Boolean);
}

/** A path by its name, and backwards. A slip at one end of a name leaves it beside its page in the other order. */
export function sortKeys(path: string): string[] {
  const segments = segmentsOf(path);
  return [segments.toReversed().join('/'), [...segments.join('/')].toReversed().join('')];
}

/** The lists of the language that a path asks for. Its prefix may follow a folder, such as a past version's. */
export function listsOfLanguage(path: string, languages: [PageLists, ...PageLists[]]): PageLists {
  const folders = (text: string): string => `/${segmentsOf(text).join('/')}/`;
  return languages.find(({ prefix }) => prefix && folders(path).includes(folders(prefix))) ?? languages[0];
}

/** The files that may hold pages near a path. */
export function listsFor(path: string, { orders }: PageLists): string[] {
  const keys = sortKeys(path);
  return orders.flatMap(
    (lists, order) => (lists.findLast(([start]) => start <= (keys[order] ?? '')) ?? lists[0])?.[1] ?? [],
  );
}

function pairsOf(text: string): Set<string> {
  const padded = ` ${text} `;
  return new Set(Array.from({ length: text.length + 1 }, (_, index) => padded.slice(index, index + 2)));
}

/** The share of pairs of letters that two texts have in common, from 0 to 1. */
function likeness(a: string, b: string): number {
  const [ours, theirs] = [pairsOf(a), pairsOf(b)];
  return (2 * [...ours].filter((pair) => theirs.has(pair)).length) / (ours.size + theirs.size);
}

/** Pages with a name or title like the path's last segment, and the sections that it lies in. The nearest is first. */
export function nearestPages(path: string, pages: ListedPage[]): ListedPage[] {
  const asked = segmentsOf(path);
  const name = asked.at(-1) ?? '';
  const scored = [...new Map(pages)].flatMap((page) => {
    const own = segmentsOf(page[0]);
    const isAbove = own.length > 0 && own.every((segment, index) => segment === asked[index]);
    const byName = Math.max(
      likeness(name, own.at(-1) ?? ''),
      0.9 * likeness(name, wordsOf(page[1])),
      isAbove || own.at(-2) === name ? LEAST_LIKENESS : 0,
    );
    const score = 0.7 * byName + 0.3 * likeness(asked.join(' '), own.join(' '));
    return byName >= LEAST_LIKENESS ? [{ page, score }] : [];
  });
  const best = scored.toSorted((a, b) => b.score - a.score).slice(0, MOST);
  return best.filter(({ score }) => score >= (best[0]?.score ?? 0) - SPREAD).map(({ page }) => page);
}
