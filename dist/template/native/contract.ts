// What the action and Astro both know about the pages whose components Astro renders.
import type { IslandJob } from '../islands/contract.ts';

/** Holds the `NativeCode`. Only a project with such pages has it. */
export const NATIVE_CODE = 'native-code.json';
/** Holds the path of the repository, which is apart since no result is stored under it. */
export const ROOT = 'root.txt';
/** Lists the repository's files that were bundled and not staged: those of its packages. */
export const READS = 'reads.json';

export interface NativeCode extends Pick<IslandJob, 'imports' | 'origins'> {
  /** Changes when a package is installed, or changes. */
  packages: string;
  /** What is not to run, by a name in `Work` or `ALL`, and why. Without a reason, it passed the bound. */
  off: Record<string, string | null>;
}

export const ALL = '*';

/** One component or expression in a page. */
export interface Use {
  /** As a problem names it, such as `<Chart>`. */
  name: string;
  file: string;
  line: number;
  /** The same wherever the same component is used. */
  component: string;
}

export interface FailedUse extends Use {
  /** A clause that can follow "because". Without one, it passed the bound. */
  reason: string | null;
}

/** What Astro is at. Each change is printed as a line of JSON, after `PROGRESS`. */
export type Work = { page: string } | { use: string; component: string } | null;

export const PROGRESS = '\0at ';

const FAILURES = /<!--"docs-action:failed" ([^>]*)-->/g;

/** A page carries its failures in a comment, so that they are stored with it. */
export function failureNote(failures: FailedUse[]): string {
  return failures.length > 0 ? `<!--"docs-action:failed" ${encodeURIComponent(JSON.stringify(failures))}-->` : '';
}

export function failuresIn(html: string): FailedUse[] {
  return [...html.matchAll(FAILURES)].flatMap(([, note = '']) => JSON.parse(decodeURIComponent(note)) as FailedUse[]);
}

export function withoutFailures(html: string): string {
  return html.replace(FAILURES, '');
}
