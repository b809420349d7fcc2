import { findLogo } from '../../sources/branding.ts';
import type { Inputs } from '../inputs.ts';
import { showsOn, sizeOf } from './artwork.ts';

/** A logo this many times as wide as it is high has words in it. */
const WORDMARK_RATIO = 2.5;
const HEADER = { light: '#f6f7f9', dark: '#23262f' };

/** Whether the logo spells the site's name, so that the header needs no title. One that the user chose always shows. */
export function logoReplacesTitle({ repo, logo, options, config, sources }: Inputs): boolean {
  if (!logo || (options.title ?? config.title) !== undefined) return false;
  const { logo: theirs, logoReplacesTitle: said } = sources.existing.identity;
  if (said !== undefined && theirs && findLogo(repo, sources)?.light === logo.light) return said;
  return (['light', 'dark'] as const).every((theme) => {
    const size = sizeOf(repo, logo[theme]);
    return size && size.width >= size.height * WORDMARK_RATIO && showsOn(repo, logo[theme], HEADER[theme]);
  });
}
