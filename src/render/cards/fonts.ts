import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

/** A part of a font, and the characters that it is for. */
interface Subset {
  file: string;
  ranges: [first: number, last: number][];
}

/** Chinese, Japanese and Korean draw the same characters differently. */
const PREFERRED: [language: RegExp, font: string][] = [
  [/^ja/i, 'noto-sans-jp'],
  [/^ko/i, 'noto-sans-kr'],
  [/^zh-(tw|hk|mo|hant)/i, 'noto-sans-tc'],
  [/^/, 'noto-sans-sc'],
];

/** The fonts of the cards' toolchain. Each comes in many small files, of which a text needs few. */
export class Fonts {
  readonly #subsets = new Map<string, Subset[]>();

  constructor(modules: string) {
    const folder = path.join(modules, '@fontsource-variable');
    for (const font of readdirSync(folder).sort()) {
      const table = JSON.parse(readFileSync(path.join(folder, font, 'unicode.json'), 'utf8')) as Record<string, string>;
      const subsets = Object.entries(table).map(([name, ranges]) => ({
        file: path.join(folder, font, 'files', `${font}-${name.replace(/[[\]]/g, '')}-wght-normal.woff2`),
        ranges: ranges.split(',').map(parseRange),
      }));
      // As in CSS, the last one that has a character is meant for it.
      this.#subsets.set(font, subsets.reverse());
    }
  }

  /** The files that may have the characters of a text, in the order to try them in. */
  filesFor(text: string, lang: string): string[] {
    const preferred = PREFERRED.find(([language]) => language.test(lang))?.[1] ?? '';
    const order = new Set(['noto-sans', preferred, ...this.#subsets.keys()]);
    const points = [...new Set(text)].map((character) => character.codePointAt(0) ?? 0);
    const beyondLatin = points.filter((point) => point > 0xff);
    return [...order].flatMap((font) => {
      const wanted = font === 'noto-sans' ? points : beyondLatin;
      return (this.#subsets.get(font) ?? [])
        .filter(({ ranges }) => wanted.some((point) => ranges.some(([first, last]) => first <= point && point <= last)))
        .map(({ file }) => file);
    });
  }
}

function parseRange(range: string): Subset['ranges'][number] {
  const [first = '', last = first] = range.trim().slice('U+'.length).split('-');
  return [parseInt(first, 16), parseInt(last, 16)];
}
