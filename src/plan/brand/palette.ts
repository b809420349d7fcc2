import { clampChroma, converter, formatHex, wcagContrast } from 'culori/fn';
import { parseColour } from '../../text/colours.ts';

/** Starlight's three shades of the accent, as hex. */
interface Shades {
  low: string;
  accent: string;
  high: string;
}

export interface Palette {
  light: Shades;
  dark: Shades;
}

/** WCAG AA, for text and for borders. */
const CONTRAST = { text: 4.5, border: 3 };

/** Of Starlight's grounds in each theme, the one nearest to its text: that of inline code. */
const GROUNDS = { light: '#edeef3', dark: '#353841' };

const toOklch = converter('oklch');

/** `colour` with another lightness, and at most `chroma`. */
function shade(colour: string, lightness: number, chroma = Infinity): string {
  const { c = 0, h } = toOklch(parseColour(colour)) ?? {};
  return formatHex(clampChroma({ mode: 'oklch', l: lightness, c: Math.min(c, chroma), h }, 'oklch'));
}

/** The first shade, going from the lightness `start` by `step`, that stands out from all of `grounds`. */
function legible(colour: string, start: number, step: number, grounds: string[], contrast: number): string {
  for (let lightness = start; ; lightness += step) {
    const found = shade(colour, Math.min(1, Math.max(0, lightness)));
    if (grounds.every((ground) => wcagContrast(found, ground) >= contrast)) return found;
  }
}

function lightnessOf(colour: string): number {
  return toOklch(parseColour(colour))?.l ?? 0;
}

/** Keeps each colour's hue, and moves its lightness only as far as contrast needs. */
export function paletteOf(light: string, dark = light): Palette {
  const [pale, deep] = [shade(light, 0.945, 0.04), shade(dark, 0.28, 0.07)];
  // A link that is nearly black or white could not be told from the text.
  const link = legible(light, Math.max(lightnessOf(light), 0.45), -0.005, [GROUNDS.light, pale], CONTRAST.text);
  const start = Math.min(Math.max(lightnessOf(dark), 0.78), 0.88);
  return {
    light: { low: pale, accent: link, high: shade(light, 0.33) },
    dark: {
      low: deep,
      accent: legible(dark, 0.55, 0.005, [GROUNDS.dark], CONTRAST.border),
      high: legible(dark, start, 0.005, [GROUNDS.dark, deep], CONTRAST.text),
    },
  };
}

/** Has the layer and the selectors of Starlight's own values, so that whatever overrides those overrides these. */
export function paletteCss({ light, dark }: Palette): string {
  const declare = ({ low, accent, high }: Shades): string =>
    `{--sl-color-accent-low:${low};--sl-color-accent:${accent};--sl-color-accent-high:${high}}`;
  return `@layer starlight.base{:root,::backdrop${declare(dark)}:root[data-theme='light'],[data-theme='light'] ::backdrop${declare(light)}}\n`;
}
