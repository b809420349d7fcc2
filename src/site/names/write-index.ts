import { hash } from '../../cache/hash.ts';
import type { Store } from '../../cache/store.ts';
import { pageKey, partOf, type Lists, type Name, type PageRecord, type Scope } from '../../template/search/format.ts';
import { groupBy } from '../../text/group-by.ts';
import { tally } from '../../text/tally.ts';
import { isCorrectable, termsOf, wordsOf } from '../../template/search/words.ts';

export interface IndexedPage {
  /** See `scopeKey`. */
  scope: string;
  /** The folder of its version, unless that is the default one. */
  version?: string;
  record: PageRecord;
  names: [text: string, anchor: string, kind: number][];
  /** Of its text, joined by spaces. */
  words: string;
}

/** About 20 kB of each list. A result needs only one page's record, so those parts are smaller. */
const PER_PART: Record<keyof Lists, number> = { names: 250, pages: 30, terms: 2000, words: 2000 };

/** Up to this many names are one file, which has each of them once. */
const FEW_NAMES = 1200;

/** A common word keeps only its best names. The others are found by their rarer words, or typed in full. */
const PER_KEY = 100;

const GROUPS = 16;

/** From this many pages on, a word that most of them have is costly to look up, and says little. */
const MANY_PAGES = 1000;
const COMMON_SHARE = 0.5;

/** The files of the index of names. */
export function writeIndex(pages: IndexedPage[], store: Store): [string, string][] {
  const files: [string, string][] = [];
  const scopes = [...groupBy(pages, ({ scope }) => scope)].map(([key, own], index): [string, Scope] => {
    const counts = { names: 0, pages: 0, terms: 0, words: 0 };
    const scope = { folder: String(index), version: own[0]?.version, common: commonWords(own), ...counts };
    // Most edits change only the text.
    const named = own.map(({ record, names }) => ({ record, names }));
    const lists = { ...store.rememberNow(`names:${hash(named)}`, () => nameLists(named)), words: wordList(own, store) };
    for (const [list, parts] of Object.entries(lists)) {
      scope[list as keyof Lists] = parts.length;
      for (const [number, part] of parts.entries()) files.push([`${index}/${list}-${number}.json`, part]);
    }
    return [key, scope];
  });
  return [['index.json', JSON.stringify(Object.fromEntries(scopes))], ...files];
}

function nameLists(pages: Pick<IndexedPage, 'record' | 'names'>[]): Record<Exclude<keyof Lists, 'words'>, string[]> {
  const names = pages
    .flatMap(({ record: [url, , , weight], names: own }) =>
      own.map(([text, anchor, kind]): Name => [text, url, anchor, kind, weight]),
    )
    .sort((a, b) => b[4] - a[4] || a[3] - b[3] || a[0].length - b[0].length);
  const records = pages.map(({ record }): [string, PageRecord] => [pageKey(record[0]), record]);
  // Many pages have the same headings.
  const terms = new Map([...new Set(names.map(([text]) => text))].map((text) => [text, termsOf(text)]));
  const termsIn = ([text]: Name): string[] => terms.get(text) ?? [];
  return {
    names: names.length <= FEW_NAMES ? [JSON.stringify(names)] : cut(byKey(names, termsIn), PER_PART.names),
    pages: cut(records, PER_PART.pages),
    terms: cut(byUse(names.map(termsIn)).map(byLetter), PER_PART.terms),
  };
}

/** Pages are counted in groups, so that an edit counts only its own again. */
function wordList(pages: IndexedPage[], store: Store): string[] {
  const groups = [...groupBy(pages, ({ record }) => partOf(record[0], GROUPS)).values()].map((group) => {
    const texts = group.map(({ words }) => words);
    return store.rememberNow(`words:${hash(...texts)}`, () =>
      byUse(texts.map((text) => text.split(' ')))
        .filter(isCorrectable)
        .join(' '),
    );
  });
  const words = byUse(groups.map((group) => group.split(' '))).filter(Boolean);
  return cut(words.map(byLetter), PER_PART.words);
}

/** One group of pages is sample enough. */
function commonWords(pages: IndexedPage[]): string[] | undefined {
  if (pages.length < MANY_PAGES) return undefined;
  const sample = pages.filter(({ record }) => partOf(record[0], GROUPS) === 0);
  const uses = tally(sample.flatMap(({ words }) => words.split(' ')));
  return uses.flatMap(([word, count]) => (count > sample.length * COMMON_SHARE ? word : []));
}

function byLetter(word: string): [string, string] {
  return [word.charAt(0), word];
}

function byUse(texts: string[][]): string[] {
  return tally(texts.flat()).map(([word]) => word);
}

function byKey(names: Name[], termsIn: (name: Name) => string[]): [string, Name][] {
  const [wholes, parts] = [new Map<string, number>(), new Map<string, number>()];
  const keyed: [string, Name][] = [];
  for (const name of names) {
    const whole = wordsOf(name[0]).join(' ');
    for (const key of new Set([whole, ...termsIn(name)])) {
      const uses = key === whole ? wholes : parts;
      const used = uses.get(key) ?? 0;
      uses.set(key, used + 1);
      if (used < PER_KEY) keyed.push([key, name]);
    }
  }
  return keyed;
}

/** The number of parts is a power of two, so that an edit seldom moves what it did not touch. */
function cut<Item>(items: [key: string, item: Item][], perPart: number): string[] {
  const length = 2 ** Math.ceil(Math.log2(Math.max(1, items.length / perPart)));
  const parts = Array.from({ length }, () => new Set<Item>());
  for (const [key, item] of items) parts[partOf(key, length)]?.add(item);
  return parts.map((part) => JSON.stringify([...part]));
}
