const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`, 'gu');

/** Matches text in a script that has no spaces between its words. */
export const IS_UNSPACED = new RegExp(`[${UNSPACED}]`, 'u');

/** In lower case and without accents. In a script that has no spaces, each character counts as a word. */
export function wordsOf(text: string): string[] {
  const lower = text.toLowerCase();
  if (!/[^ -~\s]/.test(lower)) return lower.match(/[a-z\d]+/g) ?? [];
  const plain = lower.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');
  return plain.normalize('NFC').match(WORD) ?? [];
}

/** The words, and those inside each `camelCase` one. */
export function termsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return spaced === text ? wordsOf(text) : [...wordsOf(text), ...wordsOf(spaced)];
}

/** Whether a typo in the word can be told from another word. */
export function isCorrectable(word: string): boolean {
  return word.length >= 4 && word.length <= 30 && !/\d/.test(word);
}

function isWithin(typed: string, word: string, edits: number): boolean {
  if (Math.abs(typed.length - word.length) > edits) return false;
  if (edits === 0 || typed === word) return typed === word;
  let same = 0;
  while (typed[same] === word[same]) same++;
  const rest = (ofTyped: number, ofWord: number): boolean =>
    isWithin(typed.slice(same + ofTyped), word.slice(same + ofWord), edits - 1);
  const isSwap = typed[same] === word[same + 1] && typed[same + 1] === word[same];
  return (isSwap && rest(2, 2)) || rest(0, 1) || rest(1, 0) || rest(1, 1);
}

/** The nearest of `known`: those a letter added, dropped, changed or swapped away, or else two for a long word. */
export function corrections(typed: string, known: string[]): string[] {
  const near = known.filter((word) => isWithin(typed, word, 1));
  return near.length > 0 || typed.length < 8 ? near : known.filter((word) => isWithin(typed, word, 2));
}
