import { inflateSync } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const MOST_PIXELS = 9_000_000;
/** About this many rows and columns are looked at. */
const SAMPLES = 64;
/** By colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

export function pngSize(png: Buffer): { width: number; height: number } | undefined {
  if (png.length < 33 || !png.subarray(0, 8).equals(SIGNATURE)) return undefined;
  return { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
}

function chunksOf(png: Buffer, type: string): Buffer {
  const found: Buffer[] = [];
  for (let at = 8; at + 12 <= png.length; at += png.readUInt32BE(at) + 12)
    if (png.toString('latin1', at + 4, at + 8) === type)
      found.push(png.subarray(at + 8, at + 8 + png.readUInt32BE(at)));
  return Buffer.concat(found);
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

/** Undoes a row's filter, in place. `step` is the bytes of one pixel. It runs for millions of bytes, so each filter has a loop. */
function unfilter(filter: number, row: Buffer, above: Buffer, step: number): void {
  const { length } = row;
  const add = (x: number, predicted: number): void => void (row[x] = (row[x] as number) + predicted);
  // The first pixel has nothing to its left.
  if (filter > 1) for (let x = 0; x < step; x++) add(x, (above[x] as number) >> (filter === 3 ? 1 : 0));
  if (filter === 1) for (let x = step; x < length; x++) add(x, row[x - step] as number);
  if (filter === 2) for (let x = step; x < length; x++) add(x, above[x] as number);
  if (filter === 3) for (let x = step; x < length; x++) add(x, ((row[x - step] as number) + (above[x] as number)) >> 1);
  if (filter > 3)
    for (let x = step; x < length; x++)
      add(x, paeth(row[x - step] as number, above[x] as number, above[x - step] as number));
}

function rowsOf(data: Buffer, height: number, length: number, step: number): Buffer[] {
  const rows: Buffer[] = [];
  for (let at = 0; rows.length < height && at + length < data.length; at += length + 1) {
    const row = data.subarray(at + 1, at + 1 + length);
    unfilter(data[at] ?? 0, row, rows.at(-1) ?? Buffer.alloc(length), step);
    rows.push(row);
  }
  return rows;
}

/** An even sample of a PNG's pixels as hex, with nothing for a transparent one. Empty if it is damaged or huge. */
export function samplePng(png: Buffer): (string | undefined)[] {
  const size = pngSize(png);
  const [depth = 0, type = 0, , , isInterlaced] = png.subarray(24, 29);
  const channels = CHANNELS[type];
  if (!size || !channels || ![1, 2, 4, 8, 16].includes(depth) || size.width * size.height > MOST_PIXELS) return [];
  let data: Buffer;
  try {
    data = inflateSync(chunksOf(png, 'IDAT'), { maxOutputLength: 9 * MOST_PIXELS });
  } catch {
    return [];
  }
  // The first pass of an interlaced image is every eighth pixel, which is sample enough.
  const [width = 0, height = 0] = [size.width, size.height].map((side) => Math.ceil(side / (isInterlaced ? 8 : 1)));
  const rows = rowsOf(data, height, Math.ceil((width * channels * depth) / 8), Math.ceil((channels * depth) / 8));
  const [palette, opacities] = [chunksOf(png, 'PLTE'), chunksOf(png, 'tRNS')];
  const bits = Math.min(depth, 8);
  const pixelAt = (row: Buffer, x: number): string | undefined => {
    const values = Array.from({ length: channels }, (_, channel) => {
      const bit = (x * channels + channel) * depth;
      return ((row[bit >> 3] ?? 0) >> (8 - bits - (bit & 7))) & (2 ** bits - 1);
    });
    const [first = 0] = values;
    const opacity = type === 3 ? opacities[first] : values[channels % 2 === 0 ? channels - 1 : channels];
    if ((opacity ?? 255) < 128) return undefined;
    if (type === 3) return `#${palette.toString('hex', first * 3, first * 3 + 3).padEnd(6, '0')}`;
    const rgb = channels < 3 ? Buffer.alloc(3, (first * 255) / (2 ** bits - 1)) : Buffer.from(values.slice(0, 3));
    return `#${rgb.toString('hex')}`;
  };
  const [across, down] = [Math.ceil(width / SAMPLES), Math.ceil(height / SAMPLES)];
  return rows
    .filter((_, y) => y % down === 0)
    .flatMap((row) => Array.from({ length: Math.ceil(width / across) }, (_, x) => pixelAt(row, x * across)));
}
