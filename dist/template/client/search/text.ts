import { foldersToSearch, PARTS_FILE, type SearchParts } from '../../search-parts.ts';

interface Excerpt {
  url: string;
  /** HTML, with the matches in `<mark>`. */
  excerpt: string;
  /** The places of the matches, counted in words. */
  locations: number[];
}

export interface PagefindResultData extends Excerpt {
  content: string;
  meta: Record<string, string | undefined>;
  /** The sections that have matches, in the order of the page. */
  sub_results: (Excerpt & { title: string; anchor?: { id: string } })[];
}

interface TextResult {
  score: number;
  data(): Promise<PagefindResultData>;
}

interface TextOptions {
  base: string;
  /** The folder of the page's version. Without one that has an index, the default version is searched. */
  version?: string;
  /** Starlight's option of that name. */
  pagefind?: object;
}

interface PagefindOptions {
  ranking?: object;
  indexWeight?: number;
  mergeIndex?: { bundlePath: string }[];
}

interface Pagefind {
  mergeIndex(path: string, options: object): Promise<void>;
  search(query: string): Promise<{ results: TextResult[] }>;
}

async function open({ base, version, pagefind = {} }: TextOptions): Promise<Pagefind> {
  const baseUrl = base.replace(/\/?$/, '/');
  const root = `${baseUrl}pagefind/`;
  const response = await fetch(root + PARTS_FILE, { cache: 'no-cache' });
  const { main, versions } = (await response.json()) as SearchParts;
  const set = Object.entries(versions).find(([folder]) => folder === version)?.[1] ?? main;
  const [, ...others] = foldersToSearch(set, document.documentElement.lang);
  const { ranking, indexWeight = 1, mergeIndex = [] } = pagefind as PagefindOptions;
  const options = { baseUrl, ranking, indexWeight };
  const { createInstance } = (await import(/* @vite-ignore */ `${root}${set.folder}pagefind.js`)) as {
    createInstance(options: object): Pagefind;
  };
  const index = createInstance({ ...options, basePath: root + set.folder });
  await Promise.all([
    ...others.map((folder) => index.mergeIndex(root + folder, options)),
    ...mergeIndex.map(({ bundlePath, ...own }) => index.mergeIndex(bundlePath, own)),
  ]);
  return index;
}

let opened: Promise<Pagefind> | undefined;

/** A page has one language and version, so it opens its index once. A failure is tried again. */
function indexOf(options: TextOptions): Promise<Pagefind> {
  opened ??= open(options).catch((error: unknown) => {
    opened = undefined;
    throw error;
  });
  return opened;
}

/** Starts to load what every search needs. It never rejects: the search itself reports a failure. */
export async function preloadText(options: TextOptions): Promise<void> {
  await indexOf(options).catch(() => {});
}

/** The pages of this page's language and version whose text matches, best first. */
export async function searchText(query: string, options: TextOptions): Promise<TextResult[]> {
  return (await (await indexOf(options)).search(query)).results;
}
