import { HEADING, pageKey } from './format.ts';
import type { NameIndex, NameMatch } from './name-index.ts';
import { wordsOf } from './words.ts';

/** What we read of Pagefind's data for a page. Excerpts are HTML. */
interface TextData {
  url: string;
  content: string;
  excerpt: string;
  meta: { title?: string };
  sub_results: { url: string; title: string; excerpt: string; locations?: number[] }[];
}

interface TextMatch {
  score: number;
  data(): Promise<TextData>;
}

export interface Result {
  href: string;
  title: string;
  section?: string;
  place: string[];
  excerpt?: string;
}

export interface Sources {
  base: string;
  names: NameIndex;
  /** The text of other sites is searched too, so what looks like a typo may be a word of theirs. */
  isMerged?: boolean;
  text(query: string): Promise<TextMatch[]>;
}

export interface Answer {
  /** The query without its typos, if it had any. */
  corrected?: string;
  /** The first results, which do not wait for the index of the text. */
  early(count: number): Promise<Result[]>;
  /** One result to a page. `total` may count a page twice until `count` reaches it. */
  all(count: number): Promise<{ results: Result[]; total: number }>;
}

/** How many names may go before the matches in the text. */
const LEADING = 5;

/** Only a match that is loaded tells its page, so matches are weighed in batches. */
const BATCH = 20;

/** Names decide the first results. Then come matches in the text, and last the other names. */
export async function answer(query: string, sources: Sources): Promise<Answer> {
  const { matches, corrected } = await sources.names.find(query);
  const leading = matches.filter(({ isStrong }) => isStrong).slice(0, LEADING);
  const trailing = matches.filter((match) => !leading.includes(match));
  const show = (some: NameMatch[]): Promise<Result[]> => Promise.all(some.map((match) => nameResult(match, sources)));
  const all: Answer['all'] = async (count) => {
    const queries = corrected && sources.isMerged ? [query, corrected] : [corrected ?? query];
    const text = (await Promise.all(queries.map((words) => sources.text(sources.names.tellingPart(words))))).flat();
    const found = await show(leading);
    let read = 0;
    for (; read < text.length && (read === 0 || onePerPage(found).length < count); read += BATCH)
      found.push(...(await textResults(text.slice(read, read + BATCH), corrected ?? query, sources)));
    if (read < text.length) {
      const results = onePerPage(found);
      return { results: results.slice(0, count), total: Math.max(text.length, results.length + 1) };
    }
    const seen = new Set(found.map(keyOf));
    const others = trailing.filter(({ name }) => !seen.has(pageKey(sources.base + name[1])));
    const results = onePerPage([...found, ...(await show(others.slice(0, Math.max(0, count - seen.size))))]);
    return { results: results.slice(0, count), total: seen.size + others.length };
  };
  return { corrected, early: (count) => show(leading.slice(0, count)), all };
}

function keyOf({ href }: Result): string {
  return pageKey(href.split('#')[0] ?? '');
}

/** A page keeps its first result, with the excerpt of a later one for the same section or for its title. */
function onePerPage(results: Result[]): Result[] {
  const kept = new Map<string, Result>();
  for (const result of results) {
    const first = kept.get(keyOf(result)) ?? result;
    const fits = !first.section || first.section === result.section;
    kept.set(keyOf(result), { ...first, excerpt: first.excerpt ?? (fits ? result.excerpt : undefined) });
  }
  return [...kept.values()];
}

async function nameResult({ name: [text, url, anchor, kind] }: NameMatch, { base, names }: Sources): Promise<Result> {
  const [, title = text, place = []] = (await names.page(url)) ?? [];
  const href = base + url + (anchor && `#${encodeURIComponent(anchor)}`);
  return { href, title, place, section: kind >= HEADING ? text : undefined };
}

async function textResults(matches: TextMatch[], query: string, { base, names }: Sources): Promise<Result[]> {
  const words = wordsOf(query);
  const hasPhrase = (text: string): boolean => words.length > 1 && wordsOf(text).join(' ').includes(words.join(' '));
  const weighed = await Promise.all(
    matches.map(async (match) => {
      const data = await match.data();
      const page = data.url.startsWith(`${base}/`) ? await names.page(data.url.slice(base.length)) : undefined;
      const [url, title = data.meta.title ?? data.url, place = [], weight = 1] = page ?? [];
      const worth = ({ excerpt, locations = [] }: TextData['sub_results'][number]): number =>
        locations.length + (hasPhrase(excerpt.replace(/<\/?mark>/g, '')) ? 1000 : 0);
      const [best] = data.sub_results.toSorted((a, b) => worth(b) - worth(a));
      const hash = /#.*/.exec(best?.url ?? '')?.[0] ?? '';
      const href = (url === undefined ? data.url : base + url) + hash;
      const section = hash && best?.title !== title ? best?.title : undefined;
      return {
        result: { href, title, place, section, excerpt: (best ?? data).excerpt },
        // Pages with the words in a row come first, and in each group those of low weight come last.
        group: (hasPhrase(data.content) ? 2 : 0) + (weight < 1 ? 0 : 1),
        score: match.score * weight,
      };
    }),
  );
  return weighed.sort((a, b) => b.group - a.group || b.score - a.score).map(({ result }) => result);
}
