import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Problem } from '../report/problem.ts';
import { lineAt } from '../text/lines.ts';
import { guessCodePage } from './code-pages.ts';

export interface Decoded {
  /** With no byte-order mark, and `\n` line ends. */
  text: string;
  /** The encoding, when nothing in the file stated it and it is not UTF-8. */
  guessed?: string;
}

export interface Editable {
  text: string;
  /** A URL as it would stand in `text`. */
  spell(url: string): string;
  save(text: string): Buffer;
}

const MARKS: [mark: string, encoding: string][] = [
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
  ['efbbbf', 'UTF-8'],
];

const MIXED = 'UTF-8 with some Windows-1252';

/** Reads a text file as people really save it. All text enters through here. */
export function decode(bytes: Buffer, stated?: string): Decoded {
  const isKnown = stated !== undefined && !/^utf[-_]?8/i.test(stated) && iconv.encodingExists(stated);
  const marked = markedEncoding(bytes) ?? (isKnown ? stated : undefined);
  const guessed = marked ? undefined : guessEncoding(bytes);
  const encoding = marked ?? guessed ?? 'UTF-8';
  const text = decodeAs(encoding, bytes);
  return { text: text.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n'), guessed };
}

/** A file's text just as it is saved, and the way back to bytes, so that an edit changes no other byte. */
export function openForEditing(bytes: Buffer): Editable {
  const encoding = (markedEncoding(bytes) ?? guessEncoding(bytes) ?? 'UTF-8') as 'utf16';
  if (iconv.encodingExists(encoding)) {
    const save = (text: string): Buffer => iconv.encode(text, encoding, { addBOM: false });
    const text = iconv.decode(bytes, encoding, { stripBOM: false });
    const holds = (part: string): boolean => iconv.decode(save(part), encoding) === part;
    const spell = (url: string): string =>
      url.replace(/\P{ASCII}+/gu, (part) => (holds(part) ? part : encodeURIComponent(part)));
    if (save(text).equals(bytes)) return { text, spell, save };
  }
  // No one encoding holds it, so each byte stands for itself.
  return {
    text: bytes.toString('latin1'),
    spell: (url) => Buffer.from(url).toString('latin1'),
    save: (text) => Buffer.from(text, 'latin1'),
  };
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return MARKS.find(([mark]) => start.startsWith(mark))?.[1];
}

function decodeAs(encoding: string, bytes: Buffer): string {
  if (encoding === 'UTF-8') return bytes.toString();
  return encoding === MIXED ? decodeMixed(bytes) : iconv.decode(bytes, encoding as 'utf16');
}

function guessEncoding(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (sample.includes(0) && zeros(1) > sample.length / 8) return 'UTF-16LE';
  if (sample.includes(0) && zeros(0) > sample.length / 8) return 'UTF-16BE';
  if (isUtf8(bytes)) return undefined;
  const lenient = bytes.toString();
  const invalid = lenient.match(/\uFFFD/g)?.length ?? 0;
  const isMostlyUtf8 = (lenient.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) >= invalid;
  const { name, fit } = guessCodePage(bytes);
  // A few characters of a double-byte code page can be valid UTF-8 by chance.
  return isMostlyUtf8 && (name === 'Windows-1252' || fit < 1) ? MIXED : name;
}

/** For a UTF-8 file into which another editor has saved a few characters. */
function decodeMixed(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g, (run) =>
      iconv.decode(Buffer.from(run, 'latin1'), run.length > 1 ? 'utf8' : 'win1252'),
    );
}

/** The warning for a file whose encoding was guessed, at the first line that the guess affects. */
export function encodingProblem(file: string, { text, guessed }: Decoded): Problem[] {
  if (!guessed) return [];
  const line = lineAt(text, Math.max(0, text.search(/[^\p{ASCII}]/u)));
  return [
    { code: 'encoding', file, line, message: `This file is not UTF-8, and was read as ${guessed}. Save it as UTF-8.` },
  ];
}
