import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

export interface Decoded {
  /** With no byte-order mark, and `\n` line ends. */
  text: string;
  /** The encoding, when nothing in the file stated it and it is not UTF-8. */
  guessed?: string;
}

const MARKS: [mark: string, encoding: string][] = [
  ['fffe0000', 'UTF-32LE'],
  ['0000feff', 'UTF-32BE'],
  ['fffe', 'UTF-16LE'],
  ['feff', 'UTF-16BE'],
  ['efbbbf', 'UTF-8'],
];

/** Reads a text file as people really save it. All text enters through here. */
export function decode(bytes: Buffer): Decoded {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const guessed = marked ? undefined : guessEncoding(bytes);
  const encoding = marked ?? guessed ?? 'UTF-8';
  const text = encoding === 'UTF-8' ? bytes.toString() : iconv.decode(bytes, encoding as 'utf16');
  return { text: text.replace(/^\uFEFF+/, '').replace(/\r+\n|\r/g, '\n'), guessed };
}

function guessEncoding(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (sample.includes(0) && zeros(1) > sample.length / 8) return 'UTF-16LE';
  if (sample.includes(0) && zeros(0) > sample.length / 8) return 'UTF-16BE';
  return isUtf8(bytes) ? undefined : 'Windows-1252';
}
