import { UserError } from './errors.ts';
import { formatSize } from './log.ts';
import type { Location, Problem } from './problem.ts';

/** Each is well above what real docs have. `docs/reference/limits.md` states them. */
export const LIMITS = {
  /** With all that the page includes. */
  pageBytes: 10_000_000,
  /** Past this many pages, a site gets no social cards. */
  cardPages: 2000,
  pages: 20_000,
  /** Files and folders of any kind in the docs folder. */
  entries: 200_000,
  folderDepth: 32,
  /** Of quotes, lists and elements in a page. */
  nesting: 100,
  includeDepth: 16,
  includes: 5_000,
  /** GitHub Pages' own. */
  siteBytes: 1_000_000_000,
} as const;

/** Of all work that a repository's templates, patterns and scripts drive. Time is the processor's, so load does not count. */
export const BOUND = {
  seconds: 5,
  megabytes: 1000,
  /** What a page earns by the text that it is given, up to `mostBytes`. */
  secondsPerMegabyte: 60,
  megabytesPerMegabyte: 1000,
  mostBytes: LIMITS.pageBytes,
  /** What a site earns by each file that was read. */
  millisecondsPerFile: 2,
  /** This much of each piece in a series is free, so that no number of quick ones passes the bound. */
  millisecondsPerPiece: 0.5,
} as const;

/** Of the process that compiles and renders the project's own components. */
export const CODE_LIMITS = { compileSeconds: 300, renderSeconds: 20, megabytes: 4000 } as const;

/**
 * Of reading one JavaScript configuration, with its imports. What lies past one of these is unknown. Its values live in
 * the build's own process, where nothing can interrupt a native call or a lack of memory, so both are counted beforehand.
 */
export const SCRIPT_LIMITS = {
  fileBytes: 2_000_000,
  files: 500,
  steps: 500_000,
  /** Of expressions, statements, calls and imports inside each other. */
  depth: 300,
  /** Items that are copied or searched, where ten characters count as one. */
  items: 2_000_000,
  textLength: 2_000_000,
  /** Values in the data that is handed out. */
  values: 200_000,
  /** Characters that one native call may compare at worst. */
  comparisons: 1_000_000_000,
} as const;

/** `what` is the subject of a sentence, and `outcome` a clause. */
export function tooCostly(at: Location, what: string, outcome: string): Problem {
  const message = `${what} takes too much time or memory, so ${outcome}. Look for a loop, pattern or value that grows without need.`;
  return { code: 'too-costly', ...at, message };
}

/** `what` continues a sentence about the file. */
export function overLimit(file: string, what: string): UserError {
  return new UserError(`${file} ${what}, which is over the limit. Change it, or leave it out with "exclude".`);
}

export function checkPageSize(file: string, bytes: number): void {
  if (bytes > LIMITS.pageBytes) throw overLimit(file, `holds more than ${formatSize(LIMITS.pageBytes)} of text`);
}

/** The warning for a site that Pages may refuse, with the files and kept folders that would help most to lose. */
export function sizeWarning(
  sizes: [file: string, bytes: number][],
  kept: [folder: string, bytes: number][] = [],
): string | undefined {
  const total = sizes.reduce((sum, [, bytes]) => sum + bytes, 0);
  if (total <= LIMITS.siteBytes) return undefined;
  const largest = (list: typeof sizes): string =>
    list
      .toSorted((a, b) => b[1] - a[1])
      .slice(0, 5)
      .map(([name, bytes]) => `${name} (${formatSize(bytes)})`)
      .join(', ');
  const folders = kept.length > 0 ? ` It also takes the largest kept folders: ${largest(kept)}.` : '';
  return `The site is ${formatSize(total)}, and GitHub Pages supports 1 GB. Use "exclude" on the largest files: ${largest(sizes)}.${folders}`;
}
