import { HEADING, pageKey, partOf, TITLE, type Lists, type Name, type PageRecord, type Scope } from './format.ts';
import { corrections, IS_UNSPACED, isCorrectable, termsOf, wordsOf } from './words.ts';

export interface NameMatch {
  name: Name;
  score: number;
  /** It goes before the matches in the text. */
  isStrong: boolean;
}

/** How many words that begin with a typed one, or are near it, are looked up. */
const READINGS = 3;

/** Reads one scope of the index, each file at most once. */
export class NameIndex {
  readonly #scope: Scope | undefined;
  readonly #load: (file: string) => Promise<unknown>;
  readonly #loaded = new Map<string, Promise<unknown>>();

  /** With no scope, it finds nothing. */
  constructor(scope: Scope | undefined, load: (file: string) => Promise<unknown>) {
    this.#scope = scope;
    this.#load = load;
  }

  async page(url: string): Promise<PageRecord | undefined> {
    const key = pageKey(url);
    return (await this.#read('pages', [key])).find(([own]) => pageKey(own) === key);
  }

  /** The best name of each page that has one with all of the query's words, and the query without its typos. */
  async find(query: string): Promise<{ matches: NameMatch[]; corrected?: string }> {
    const typed = wordsOf(query);
    const readings = await Promise.all(typed.map((word) => this.#readingsOf(word)));
    const likeliest = readings.map(([word = '']) => word);
    const longest = readings.toSorted(([a = ''], [b = '']) => b.length - a.length).slice(0, 2);
    const completed = await Promise.all(longest.map((words) => this.#completed(words)));
    const names = await this.#read('names', typed.length > 0 ? [likeliest.join(' '), ...completed.flat()] : []);
    const best = new Map<string, NameMatch>();
    for (const name of names) {
      const match = matchOf(name, query, readings);
      if (match && match.score > (best.get(name[1])?.score ?? 0)) best.set(name[1], match);
    }
    const matches = [...best.values()].sort((a, b) => b.score - a.score);
    const found = termsOf(matches[0]?.name[0] ?? '');
    const meant = readings.map((words) => words.find((word) => found.includes(word)) ?? words[0]).join(' ');
    return { matches, corrected: meant === typed.join(' ') ? undefined : meant };
  }

  /** The query without the words that most pages have, unless it is a quoted phrase or has no others. */
  tellingPart(query: string): string {
    const rest = query.split(/\s+/).filter((word) => !this.#scope?.common?.includes(word.toLowerCase()));
    return query.includes('"') || wordsOf(rest.join(' ')).length === 0 ? query : rest.join(' ');
  }

  /** The word itself if one of the site's begins with it, or else what it may be a typo of. */
  async #readingsOf(word: string): Promise<string[]> {
    if (!isCorrectable(word)) return [word];
    const known: string[][] = [];
    for (const list of ['terms', 'words'] as const) {
      known.push(await this.#read(list, [word.charAt(0)]));
      if (known.at(-1)?.some((other) => other.startsWith(word))) return [word];
    }
    const near = corrections(word, [...new Set(known.flat())]);
    // The first two letters may be swapped.
    if (near.length === 0) near.push(...corrections(word, await this.#read('terms', [word.charAt(1)])));
    return near.length > 0 ? near.slice(0, READINGS) : [word];
  }

  async #completed(words: string[]): Promise<string[]> {
    const [first = ''] = words;
    const terms = await this.#read('terms', [first.charAt(0)]);
    return [...new Set([...words, ...terms.filter((term) => term.startsWith(first))])].slice(0, READINGS + 1);
  }

  async #read<List extends keyof Lists>(list: List, keys: string[]): Promise<Lists[List][]> {
    const scope = this.#scope;
    if (!scope) return [];
    const files = new Set(keys.map((key) => `${scope.folder}/${list}-${partOf(key, scope[list])}.json`));
    return (await Promise.all([...files].map((file) => this.#fetch(file)))).flat() as Lists[List][];
  }

  /** A file that fails to load counts as empty, and the next query asks for it again. */
  #fetch(file: string): Promise<unknown> {
    const loading = this.#loaded.get(file) ?? this.#load(file).catch(() => (this.#loaded.delete(file), []));
    this.#loaded.set(file, loading);
    return loading;
  }
}

function matchOf(name: Name, query: string, readings: string[][]): NameMatch | undefined {
  const [text, , , kind, weight] = name;
  const terms = termsOf(text);
  if (!readings.every((words) => words.some((word) => terms.some((term) => term.startsWith(word))))) return undefined;
  const own = wordsOf(text);
  if (IS_UNSPACED.test(query) && !own.join('').includes(wordsOf(query).join(''))) return undefined;
  const isExact = own.length === readings.length && own.every((word, index) => readings[index]?.includes(word));
  const isVerbatim = text.toLowerCase() === query.trim().toLowerCase();
  const whole = readings.filter((words) => words.some((word) => terms.includes(word))).length / readings.length;
  const covered = Math.min(1, readings.map(([word]) => word).join('').length / own.join('').length);
  const rank = kind === TITLE ? 2 : 1 + (HEADING + 1 - kind) / 10;
  const score = (covered + whole / 2) * rank * weight;
  // A changelog has headings such as "Fixes" for every release, which say less than a guide's text.
  const isStrong = weight >= 1 || (isExact && (kind === TITLE || own.length > 1));
  return { name, score: isExact && isStrong ? 1e6 + score * (isVerbatim ? 2.1 : 1) : score, isStrong };
}
