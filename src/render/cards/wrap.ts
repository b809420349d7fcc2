const WORDS = new Intl.Segmenter('en', { granularity: 'word' });
const LETTERS = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** Scripts that have no spaces, and so break between any two words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

const split = (segmenter: Intl.Segmenter, text: string): string[] =>
  [...segmenter.segment(text)].map(({ segment }) => segment);

/** Breaks a text into lines that fit. A word that is longer than a line is broken too. */
export function wrap(text: string, fits: (line: string) => boolean): string[] {
  const pieces: string[] = [];
  for (const word of split(WORDS, text)) {
    const before = pieces.at(-1);
    const startsPiece =
      before === undefined || /[\s/-]$/.test(before) || (UNSPACED.test(word) && !/[\p{Ps}\p{Pi}]$/u.test(before));
    if (startsPiece) pieces.push(word);
    else pieces[pieces.length - 1] = before + word;
  }
  const lines = [''];
  for (const piece of pieces.flatMap((item) => (fits(item.trim()) ? item : split(LETTERS, item)))) {
    const longer = lines.at(-1) + piece;
    if (fits(longer.trim()) || longer === piece) lines[lines.length - 1] = longer;
    else lines.push(piece);
  }
  return lines.map((line) => line.trim());
}

/** At most `most` lines, of which the last shows whether there were more. */
export function cutShort(lines: string[], most: number, fits: (line: string) => boolean): string[] {
  if (lines.length <= most) return lines;
  const letters = split(LETTERS, lines[most - 1] ?? '');
  while (letters.length > 0 && !fits(`${letters.join('')}…`)) letters.pop();
  return [...lines.slice(0, most - 1), `${letters.join('').trim()}…`];
}
