import type { Repository } from '../../repository/repository.ts';
import { hueOf, parseColour } from '../../text/colours.ts';
import type { Config } from '../../options/config-file.ts';
import type { Options } from '../../options/parse.ts';
import type { Logo } from '../../sources/branding.ts';
import type { Sources } from '../../sources/discover.ts';
import { isExternal } from '../../text/url.ts';
import { mainColourOf } from './artwork.ts';
import { openingImage } from './opening-image.ts';
import { paletteOf, type Palette } from './palette.ts';

export interface Accent {
  palette: Palette;
  /** Where it came from, for the log, unless the user gave it. */
  note?: string;
}

interface Given {
  repo: Repository;
  options: Options;
  config: Config;
  sources: Sources;
  logo?: Logo;
  favicon?: string;
}

function vivid(text: string | undefined): string | undefined {
  const colour = parseColour(text ?? '');
  return colour && hueOf(colour) !== undefined ? colour : undefined;
}

function inferred(file: string | undefined, light: string, dark?: string): Accent {
  return {
    palette: paletteOf(light, dark),
    note: `Took the colour ${light} from ${file ?? 'the existing site'}. Set "accent" to choose another, or to "none".`,
  };
}

/** A theme or a stylesheet has chosen the colours, and half of ours would not go with them. */
function hasOwnColours({ repo, options, config }: Given): boolean {
  const sheets = (config.customCss ?? []).filter((name) => name.startsWith('./'));
  return (
    options.theme !== undefined ||
    sheets.some((name) => /--sl-color-accent(-low|-high)?\s*:/.test(repo.text(name.slice(2)) ?? ''))
  );
}

/** The user's colour, else the existing site's, else that of the project's images. Nothing means Starlight's own. */
export function findAccent(given: Given): Accent | undefined {
  const { repo, options, sources, logo, favicon } = given;
  if (options.accent) return options.accent === 'none' ? undefined : { palette: paletteOf(options.accent) };
  if (hasOwnColours(given)) return undefined;
  for (const { light, dark, file = sources.existing.configFile } of sources.existing.identity.colours ?? []) {
    const colour = vivid(light) ?? vivid(dark);
    if (colour) return inferred(file, colour, vivid(dark));
  }
  const fromImage = (file: string | undefined): Accent | undefined => {
    const colour = file && !isExternal(file) && !sources.isExcluded(file) && mainColourOf(repo, file);
    return colour ? inferred(file, colour) : undefined;
  };
  return fromImage(logo?.light) ?? fromImage(openingImage(repo)) ?? fromImage(favicon);
}
