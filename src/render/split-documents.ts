import { hash } from '../cache/hash.ts';
import { groupBy } from '../text/group-by.ts';

/** HTML documents, by their path in the site. */
export type Documents = Map<string, string>;

/** About a quarter of a second of Pagefind's work, in characters of HTML. */
const PART_WEIGHT = 400_000;
/** What a page costs besides its text. */
const PAGE_WEIGHT = 1000;
/** Each part costs a reader two requests, and one more for each word. */
const MOST_PARTS = 8;

/** A power of two, so that it seldom changes as a site grows. */
function partCount(documents: [string, string][]): number {
  const weight = documents.reduce((sum, [, html]) => sum + html.length + PAGE_WEIGHT, 0);
  return Math.min(MOST_PARTS, 2 ** Math.max(0, Math.floor(Math.log2(weight / PART_WEIGHT))));
}

function languageOf(html: string): string {
  return /<html\b[^>]*?\slang="([^"]+)"/.exec(html)?.[1]?.toLowerCase() ?? 'unknown';
}

/**
 * Deals pages into parts by a digest of their paths. An edit then changes one part, and each part is a
 * fair sample of the site, in which a word is about as rare as in the whole. `languages` counts the
 * parts that each language is in, which are the first ones.
 */
export function splitDocuments(documents: Documents): { parts: Documents[]; languages: Record<string, number> } {
  const parts: Documents[] = [];
  const languages = [...groupBy([...documents], ([, html]) => languageOf(html))].map(([lang, pages]) => {
    const count = partCount(pages);
    const hands = [...groupBy(pages, ([file]) => parseInt(hash(file).slice(0, 6), 16) % count)];
    for (const [index, [, hand]] of hands.sort(([a], [b]) => a - b).entries())
      parts[index] = new Map([...(parts[index] ?? []), ...hand]);
    return [lang, hands.length] as const;
  });
  return { parts, languages: Object.fromEntries(languages) };
}
