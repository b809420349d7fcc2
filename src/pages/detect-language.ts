import { francAll } from 'franc-min';
import iconv from 'iconv-lite';
import { hash } from '../cache/hash.ts';
import { Store } from '../cache/store.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import { languageTag } from '../text/language-tags.ts';

/** How many pages are read, and how much of each. */
const SAMPLE = { pages: 24, characters: 1500 };

/** In Latin script, fewer letters than this look like too many languages. */
const FEWEST_LATIN_LETTERS = 200;

/** English is kept unless its score is this far behind, since a list of names and commands reads like anything. */
const ENGLISH_MARGIN = 0.9;

const NOT_PROSE = /<(pre|code|svg|math)\b[^]*?<\/\1>|<[^>]*>|&#?\w+;|\b\w+:\/\/\S+/g;
const LATIN = /\p{sc=Latin}/gu;
const DENSE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/** The language that most of the pages' prose is in, if there is enough of it to tell. */
export function detectLanguage(pages: Pick<ParsedPage, 'title' | 'html'>[], store = new Store()): string | undefined {
  const step = Math.ceil(pages.length / SAMPLE.pages);
  const texts = pages
    .filter((_, index) => index % step === 0)
    .map(({ title = '', html }) =>
      `${title} ${html.replace(NOT_PROSE, ' ')}`.replace(/\s+/g, ' ').slice(0, SAMPLE.characters),
    );
  const votes = new Map<string, number>();
  // Pages that are each too short may do together.
  const isTerse = texts.every((text) => text.length < 2 * FEWEST_LATIN_LETTERS);
  for (const text of isTerse ? [texts.join(' ')] : texts) {
    const { lang, weight } = store.rememberNow(`language:${hash(text)}`, () => ({
      lang: languageOf(text),
      weight: weightOf(text),
    }));
    if (lang) votes.set(lang, (votes.get(lang) ?? 0) + weight);
  }
  const [winner] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
  return winner === 'zh' ? chineseVariety(texts.join('')) : winner;
}

/** One Chinese, Japanese or Korean character says as much as three letters. */
function weightOf(text: string): number {
  return (text.match(/\p{L}/gu)?.length ?? 0) + 2 * (text.match(DENSE)?.length ?? 0);
}

function languageOf(text: string): string | undefined {
  // Docs in any script are full of Latin names, which must not outvote the prose around them.
  const latin = text.match(LATIN)?.length ?? 0;
  const rest = text.replace(LATIN, '');
  const isLatin = latin >= weightOf(rest);
  if (isLatin && latin < FEWEST_LATIN_LETTERS) return undefined;
  // In a short text, Russian is told from its neighbours better by two letters than by trigrams.
  const ignore = /[ыэ]/.test(text) && !/[іїє]/.test(text) ? ['bul', 'bos', 'srp', 'ukr'] : [];
  const scores = francAll(isLatin ? text : rest, { minLength: 4, ignore });
  const english = scores.find(([code]) => code === 'eng')?.[1] ?? 0;
  const [best = 'und'] = english > ENGLISH_MARGIN ? ['eng'] : (scores[0] ?? []);
  return best === 'und' ? undefined : languageTag(best);
}

/** Each variety has characters that the other's old encoding lacks. */
function chineseVariety(text: string): string {
  const characters = [...new Set(text.match(/\p{sc=Han}/gu))];
  const inGb2312 = characters.filter((character) => {
    const [lead = 0, trail = 0] = iconv.encode(character, 'gbk');
    return lead >= 0xb0 && trail >= 0xa1;
  });
  const inBig5 = characters.filter((character) => iconv.encode(character, 'cp950').length === 2);
  return inBig5.length > inGb2312.length ? 'zh-TW' : 'zh-CN';
}
