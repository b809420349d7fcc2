import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type * as Skia from '@napi-rs/canvas';
import type * as Resvg from '@resvg/resvg-wasm';
import { Fonts } from './fonts.ts';
import { cutShort, wrap } from './wrap.ts';

export interface Card {
  title: string;
  siteTitle: string;
  /** The site's address, with no scheme. */
  address: string;
  lang: string;
  /** The site's colour, if it has its own. */
  accent?: string;
  isRightToLeft: boolean;
}

const CARD_SIZE = { width: 1200, height: 630 };

const MARGIN = 80;
const LOGO = { height: 88, maxWidth: 360, gap: 28 };
const COLOURS = { ground: '#ffffff', accent: '#3d50f5', title: '#17181c', quiet: '#545861' };

/** The first in which a title fits is used. */
const TITLE_STYLES = [
  { size: 80, lines: 2 },
  { size: 62, lines: 3 },
  { size: 48, lines: 4 },
] as const;

/** A character that no font has. */
const NO_CHARACTER = '\u{10fffd}';

let resvgIsReady: Promise<void> | undefined;

/** Draws social cards with the canvas and the fonts of a toolchain. */
export class Painter {
  readonly #require: NodeJS.Require;
  readonly #skia: typeof Skia;
  readonly #fonts: Fonts;
  readonly #drawable = new Map<string, boolean>();

  constructor(modules: string) {
    // The machine's own fonts would make one card differ from one machine to the next.
    process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
    this.#require = createRequire(path.join(modules, 'index.js'));
    this.#skia = this.#require('@napi-rs/canvas') as typeof Skia;
    this.#fonts = new Fonts(modules);
  }

  /** Nothing if the image cannot be read. */
  async readLogo(bytes: Buffer, isSvg: boolean): Promise<Skia.Image | undefined> {
    try {
      return await this.#skia.loadImage(isSvg ? await this.#rasterize(bytes) : bytes);
    } catch {
      return undefined;
    }
  }

  /** A PNG, or nothing if the fonts lack a letter of the card. */
  async paint(card: Card, logo: Skia.Image | undefined): Promise<Buffer | undefined> {
    const { width, height } = CARD_SIZE;
    const text = `${card.title}${card.siteTitle}${card.address} …`;
    if (![...new Set(text)].every((character) => this.#canDraw(character))) return undefined;
    const canvas = this.#skia.createCanvas(width, height);
    const pen = canvas.getContext('2d');
    const families = this.#familiesFor(text, card.lang);
    const room = width - 2 * MARGIN;
    const use = (size: number, weight: number, colour: string): void => {
      Object.assign(pen, {
        font: `${weight} ${size}px ${families}`,
        fontVariationSettings: `'wght' ${weight}`,
        fillStyle: colour,
      });
    };
    const fitsIn =
      (most: number) =>
      (line: string): boolean =>
        pen.measureText(line).width <= most;
    /** Where a box starts that is `indent` from the side at which reading starts. */
    const leftOf = (indent: number, size: number): number =>
      card.isRightToLeft ? width - MARGIN - indent - size : MARGIN + indent;
    const write = (line: string, indent: number, middle: number): void =>
      pen.fillText(line, leftOf(indent, pen.measureText(line).width), middle);
    const writeLine = (line: string, indent: number, middle: number): void => {
      const fits = fitsIn(room - indent);
      write(cutShort(wrap(line, fits), 1, fits)[0] ?? '', indent, middle);
    };

    Object.assign(pen, { direction: card.isRightToLeft ? 'rtl' : 'ltr', textAlign: 'left', textBaseline: 'middle' });
    pen.fillStyle = COLOURS.ground;
    pen.fillRect(0, 0, width, height);
    pen.fillStyle = card.accent ?? COLOURS.accent;
    pen.fillRect(0, height - 16, width, 16);

    const scale = logo ? Math.min(LOGO.height / logo.height, LOGO.maxWidth / logo.width) : 0;
    const [logoWidth, logoHeight] = [(logo?.width ?? 0) * scale, (logo?.height ?? 0) * scale];
    const header = MARGIN + LOGO.height / 2 - 10;
    pen.imageSmoothingQuality = 'high';
    if (logo) pen.drawImage(logo, leftOf(0, logoWidth), header - logoHeight / 2, logoWidth, logoHeight);
    use(42, 600, card.accent ?? COLOURS.accent);
    if (card.title !== card.siteTitle) writeLine(card.siteTitle, logo ? logoWidth + LOGO.gap : 0, header);
    use(30, 400, COLOURS.quiet);
    writeLine(card.address, 0, height - MARGIN);

    const linesIn = (size: number): string[] => {
      use(size, 700, COLOURS.title);
      return wrap(card.title, fitsIn(room));
    };
    const style = TITLE_STYLES.find(({ size, lines }) => linesIn(size).length <= lines) ?? TITLE_STYLES[2];
    cutShort(linesIn(style.size), style.lines, fitsIn(room)).forEach((line, index, { length }) =>
      write(line, 0, height / 2 + 25 + (index - (length - 1) / 2) * style.size * 1.3),
    );
    return canvas.encode('png');
  }

  #familiesFor(text: string, lang: string): string {
    const { GlobalFonts } = this.#skia;
    const names = this.#fonts.filesFor(text, lang).map((file) => {
      const name = path.basename(file, '.woff2');
      if (!GlobalFonts.has(name)) GlobalFonts.registerFromPath(file, name);
      return `"${name}"`;
    });
    return names.join(', ');
  }

  /** A file is for ranges of characters, and may lack some. Those are drawn as the box that stands for any. */
  #canDraw(character: string): boolean {
    if (/[\p{ASCII}\p{Z}\p{Default_Ignorable_Code_Point}]/u.test(character)) return true;
    if (!this.#drawable.has(character)) {
      const font = `24px ${this.#familiesFor(`a${character}`, '')}`;
      const pixelsOf = (sample: string): Buffer => {
        const canvas = this.#skia.createCanvas(48, 48);
        Object.assign(canvas.getContext('2d'), { font }).fillText(sample, 12, 32);
        return Buffer.from(canvas.data());
      };
      this.#drawable.set(character, !pixelsOf(character).equals(pixelsOf(NO_CHARACTER)));
    }
    return this.#drawable.get(character) === true;
  }

  /** The canvas would pass over an SVG's stylesheet. This renderer also has no way to the files that an SVG may name. */
  async #rasterize(svg: Buffer): Promise<Buffer> {
    const resvg = this.#require('@resvg/resvg-wasm') as typeof Resvg;
    await (resvgIsReady ??= resvg.initWasm(readFileSync(this.#require.resolve('@resvg/resvg-wasm/index_bg.wasm'))));
    const fontBuffers = this.#fonts.filesFor('a', '').map((file) => readFileSync(file));
    const options = { fitTo: { mode: 'height', value: 2 * LOGO.height }, font: { fontBuffers } } as const;
    return Buffer.from(new resvg.Resvg(svg, options).render().asPng());
  }
}
