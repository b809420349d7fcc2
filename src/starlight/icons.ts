// Starlight does not export its icons. Taking them from the pinned version keeps our asides the same as its own.
import { Icons } from '../../node_modules/@astrojs/starlight/dist/components-internals/Icons.js';

export const ICON_NAMES = Object.keys(Icons);

/** The inside of a 24 by 24 SVG. */
export function iconMarkup(name: string): string | undefined {
  return Object.hasOwn(Icons, name) ? Icons[name as keyof typeof Icons] : undefined;
}
