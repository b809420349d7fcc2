// The index of names (titles, headings, keywords and API names), which the action writes and the browser reads.
// Each kind of list is cut into parts, so that a query fetches a few small files however large the site is.

/** Below the folder of the whole search index. */
export const NAMES_FOLDER = 'names';

export const TITLE = 0;
export const KEYWORD = 1;
export const HEADING = 2;

/** `url` is below the base, and escaped. `weight` is that of the page. */
export type Name = [text: string, url: string, anchor: string, kind: number, weight: number];

/** `place` has the groups of the sidebar that hold the page. A weight below 1 puts it behind other pages. */
export type PageRecord = [url: string, title: string, place: string[], weight: number];

export interface Lists {
  /** A name is in the part of each of its words, and in that of all of them joined by spaces. */
  names: Name;
  /** By URL. */
  pages: PageRecord;
  /** The words of names, by their first letter. The most used come first. */
  terms: string;
  /** Likewise, the words of the text. */
  words: string;
}

/** The index of one language in one version, with how many parts each list has. */
export interface Scope extends Record<keyof Lists, number> {
  folder: string;
  /** The folder of that version. */
  version?: string;
  /** On a large site, the words that most pages have. */
  common?: string[];
}

/** `version` is the label of any but the default one. */
export function scopeKey(lang: string, version = ''): string {
  return `${lang.toLowerCase()} ${version}`;
}

export function partOf(key: string, parts: number): number {
  let sum = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) sum = Math.imul(sum ^ key.charCodeAt(index), 0x01000193);
  return (sum >>> 8) % parts;
}

/** One spelling for the several that lead to a page. */
export function pageKey(url: string): string {
  const path = url.replace(/(\/index)?\.html$|\/$/, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
