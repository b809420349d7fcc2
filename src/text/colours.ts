import {
  formatHex,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  parse,
  useMode,
} from 'culori/fn';

// Each mode brings its CSS syntax.
for (const mode of [modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeP3])
  useMode(mode as typeof modeRgb);
const toOklch = useMode(modeOklch);

/** Below this chroma in OKLCH, a colour reads as black, white or grey. */
const LEAST_CHROMA = 0.045;

/** A CSS colour as opaque hex. Nothing if it is none, or is transparent. */
export function parseColour(text: string): string | undefined {
  try {
    const colour = parse(text.trim().toLowerCase());
    return colour && colour.alpha !== 0 ? formatHex(colour) : undefined;
  } catch {
    // The parser throws on some unfinished functions.
    return undefined;
  }
}

/** The hue in degrees, of a colour that is not black, white or grey. */
export function hueOf(hex: string): number | undefined {
  const { c = 0, h } = toOklch(hex) ?? {};
  return c >= LEAST_CHROMA ? h : undefined;
}
