// Text that remembers where each of its lines was written, however it is cut and joined.
import type { Origin } from '../../../markdown/expansion.ts';

/** A line with its line break, or a part of one. */
export interface Piece {
  text: string;
  at: Origin;
  /** Any tag in it is meant to show, or is already reported. */
  isVerbatim?: true;
}

const LINE = /[^\n]*\n|[^\n]+/g;

/** A text that starts at `at`. */
export function piecesOf(text: string, at: Origin): Piece[] {
  return (text.match(LINE) ?? []).map((line, index) => ({ text: line, at: { ...at, line: at.line + index } }));
}

/** A text that a tag at `at` made. */
export function madeAt(text: string, at: Origin): Piece[] {
  return (text.match(LINE) ?? []).map((line) => ({ text: line, at }));
}

export function verbatim(pieces: Piece[]): Piece[] {
  return pieces.map((piece) => ({ ...piece, isVerbatim: true }));
}

export function textOf(pieces: Piece[]): string {
  return pieces.map(({ text }) => text).join('');
}

/** Makes the function that cuts out what lies between two offsets. */
export function slicer(pieces: Piece[]): (from: number, to?: number) => Piece[] {
  let length = 0;
  const ends = pieces.map(({ text }) => (length += text.length));
  return (from, to = length) => {
    let [index, high] = [0, ends.length];
    while (index < high) {
      const middle = (index + high) >> 1;
      if ((ends[middle] ?? 0) <= from) index = middle + 1;
      else high = middle;
    }
    const found: Piece[] = [];
    for (let piece = pieces[index]; piece; piece = pieces[++index]) {
      const start = ends[index - 1] ?? 0;
      if (start >= to || from >= to) break;
      found.push({ ...piece, text: piece.text.slice(Math.max(0, from - start), to - start) });
    }
    return found;
  };
}

/** One piece for each line, from where its first word was written. */
export function linesOf(pieces: Piece[]): Piece[] {
  const lines: Piece[] = [];
  for (const piece of pieces) {
    const last = lines.at(-1);
    if (!last || last.text.endsWith('\n')) lines.push(piece);
    else lines[lines.length - 1] = { ...(/\S/.test(last.text) ? last : piece), text: last.text + piece.text };
  }
  return lines;
}
