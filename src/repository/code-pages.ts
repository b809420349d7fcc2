import { analyse } from 'chardet';
import iconv from 'iconv-lite';

interface CodePage {
  name: string;
  /** chardet's name for it. */
  detected: string;
  /** How many of a text's characters beyond ASCII stand as they would in everyday writing. */
  countOrdinary(text: string): number;
}

export interface Reading {
  name: string;
  /** The share of its characters beyond ASCII that are ordinary, from 0 to 1. */
  fit: number;
}

const SAMPLE_BYTES = 4000;
/** chardet gives no opinion on ten characters or fewer, so a shorter sample is repeated up to this. */
const DETECTOR_BYTES = 200;
const BEYOND_ASCII = /[^\p{ASCII}]+/gu;
const ALONE_IN_WORD = /(?<=[A-Za-z])[^\p{ASCII}](?=\p{ASCII})|(?<!\P{ASCII})[^\p{ASCII}](?=[a-z])/gu;

const WESTERN_MARK = '[\u00a0¡-£¥§©-«\u00ad®°-·¹-¿×÷–—‘-„†-•…‰‹›€™]';
const WESTERN_LETTER = '[À-ÖØ-öø-ÿŒœŠšŽžŸ]';
const WESTERN_RUN = new RegExp(`^${WESTERN_MARK}*(${WESTERN_LETTER}*)${WESTERN_MARK}*$`);
const CYRILLIC_WORD = /(?<!\p{L})(?:[А-ЯЁЄІЇҐЎ]?[а-яёєіїґў]+|([А-ЯЁЄІЇҐЎ]+))(?!\p{L})|[\u00a0«»–—“”„…№]/gu;

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

/** Western text has a few accents and marks at a time, among plain letters. */
function countWestern(text: string): number {
  const runs = [...text.matchAll(BEYOND_ASCII)].filter(({ 0: run, index }) => {
    const letters = WESTERN_RUN.exec(run)?.[1];
    if (letters === undefined || /\p{Ll}\p{Lu}/u.test(letters)) return false;
    const isInWord = /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
    return new Set(run.replace(/[\u00a0«»“”„…]/g, '')).size <= (isInWord ? 3 : 1);
  });
  return sum(runs.map(([run]) => run.length));
}

/** Words in capitals count for less, since each Cyrillic code page reads the other's small letters as capitals. */
function countCyrillic(text: string): number {
  return sum([...text.matchAll(CYRILLIC_WORD)].map(([word, capitals]) => word.length * (capitals ? 0.6 : 1)));
}

/** Each of these standards keeps its punctuation and everyday characters in rows of their own. */
function doubleByte(name: string, detected: string, everydayCodes: RegExp): CodePage {
  const isEveryday = (character: string): boolean =>
    everydayCodes.test(iconv.encode(character, name as 'gbk').toString('hex'));
  // One character within a plain word is more often an accent and the letter after it.
  const countOrdinary = (text: string): number =>
    Array.from((text.replace(ALONE_IN_WORD, '').match(BEYOND_ASCII) ?? []).join('')).filter(isEveryday).length;
  return { name, detected, countOrdinary };
}

const WESTERN: CodePage = { name: 'Windows-1252', detected: 'windows-1252', countOrdinary: countWestern };

/** Of two that fit as well, the first is taken. */
const OTHERS: CodePage[] = [
  { name: 'Windows-1251', detected: 'windows-1251', countOrdinary: countCyrillic },
  doubleByte('Shift_JIS', 'Shift_JIS', /^(8[1-389a-f]|9[0-8])..$/),
  doubleByte('EUC-KR', 'EUC-KR', /^(a[1-3]|b.|c[0-8])[a-f].$/),
  doubleByte('GBK', 'GB18030', /^(a[1-3]|[bc].|d[0-7])[a-f].$/),
  doubleByte('EUC-JP', 'EUC-JP', /^(a[1-5]|[bc].)..$/),
  doubleByte('Big5', 'Big5', /^(a[14-9a-f]|b.|c[0-6])..$/),
  { name: 'KOI8-R', detected: 'KOI8-R', countOrdinary: countCyrillic },
];

/**
 * The code page in which some bytes read best. chardet alone misreads short pages, and those that are
 * mostly code, so its confidence is weighed with how ordinary the text is that each code page gives.
 */
export function guessCodePage(bytes: Buffer): Reading {
  const sample = wordsBeyondAscii(bytes);
  const western = read(sample, WESTERN);
  if (western.fit >= 0.9) return western;
  const matches = analyse(Buffer.alloc(sample.length * Math.ceil(DETECTOR_BYTES / sample.length), sample));
  let best = { reading: western, score: Math.max(western.fit, 0.5) };
  for (const codePage of OTHERS) {
    const reading = read(sample, codePage);
    const confidence = matches.find(({ name }) => name === codePage.detected)?.confidence ?? 0;
    const score = reading.fit + confidence / 400 - (isUnspacedKorean(sample, codePage) ? 0.01 : 0);
    if (score > best.score) best = { reading, score };
  }
  return best.reading;
}

/** Hangul shares its rows with everyday Chinese. Korean puts spaces between its words, so a tie on one long run is not it. */
function isUnspacedKorean(sample: Buffer, { name }: CodePage): boolean {
  const text = sample.toString('latin1');
  return name === 'EUC-KR' && /[\x80-\xff]{8}/.test(text) && !/[\x80-\xff] [\x80-\xff]/.test(text);
}

/** No code page uses a byte below `0` within a character, so this cuts none in two. */
function wordsBeyondAscii(bytes: Buffer): Buffer {
  const words = bytes.toString('latin1').split(/[^0-\xff]+/);
  const kept = words.filter((word) => /[\x80-\xff]/.test(word)).join(' ');
  return Buffer.from(`${kept.slice(0, SAMPLE_BYTES)} `, 'latin1');
}

function read(sample: Buffer, codePage: CodePage): Reading {
  const text = iconv.decode(sample, codePage.name as 'gbk');
  const total = (text.match(BEYOND_ASCII) ?? []).join('').length;
  const invalid = text.split('\uFFFD').length - 1;
  return { name: codePage.name, fit: Math.max(0, codePage.countOrdinary(text) - 2 * invalid) / total };
}
