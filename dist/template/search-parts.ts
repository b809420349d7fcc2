/** In `pagefind/`: the list of the indexes that the site's text is split into. */
export const PARTS_FILE = 'parts.json';

/** The text of one version of the docs. */
export interface PartSet {
  /** Below `pagefind/`. It holds the first part, and the programs that search all of them. */
  folder: string;
  /** How many parts have pages of each language. They are always the first so many. */
  languages: Record<string, number>;
}

export interface SearchParts {
  main: PartSet;
  /** Each version but the default one, by its folder in the site. */
  versions: Record<string, PartSet>;
}

export function partFolder(setFolder: string, index: number): string {
  return index === 0 ? setFolder : `${setFolder}part-${index}/`;
}

/** The folders to search for a language. Like Pagefind, it falls back on the language without its region, then the largest. */
export function foldersToSearch({ folder, languages }: PartSet, lang: string): string[] {
  const counts = new Map(Object.entries(languages));
  const tag = lang.toLowerCase();
  const length = counts.get(tag) ?? counts.get(tag.replace(/-.*/, '')) ?? Math.max(1, ...counts.values());
  return Array.from({ length }, (_, index) => partFolder(folder, index));
}
