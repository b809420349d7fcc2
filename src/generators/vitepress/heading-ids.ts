import type { Element } from 'hast';
import type { PageContext } from '../../markdown/context.ts';
import { numberedIds } from '../shared/heading-ids.ts';
import { VITEPRESS } from './name.ts';

/** Punctuation becomes a hyphen, accents go, and a digit at the start gets `_` in front. */
export function headingIds(headings: Element[], context: PageContext): string[] | undefined {
  if (!context.isFor(VITEPRESS)) return undefined;
  return numberedIds(headings, (text) =>
    text
      .normalize('NFKD')
      .replace(/[\u0300-\u036f]|(?<!\w):[a-z][\w+-]*:(?!\w)/g, '')
      .replace(/[\s!-/:-@[-`{-~“”‘’]+/g, '-')
      .replace(/^-|-$/g, '')
      .replace(/^\d/, '_$&')
      .toLowerCase(),
  );
}
