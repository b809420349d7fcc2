import { count } from './log.ts';
import type { Problem } from './problem.ts';

export interface ChangedPage {
  title: string;
  url: string;
}

/** What changes for readers between another commit and the checkout. URLs are paths, with the base. */
export interface Changes {
  /** The name of the other commit. */
  since: string;
  added: ChangedPage[];
  moved: (ChangedPage & { from: string; redirects: boolean })[];
  removed: ChangedPage[];
  brokenUrls: string[];
  /** Each is a URL that still works, with a fragment that no longer does. */
  brokenAnchors: string[];
  newProblems: Problem[];
}

export const NO_CHANGES = 'No page, URL or anchor was added, moved or lost.';

/** All but the problems, as a kind of change and what it befalls. */
export function changeRows(changes: Changes): [kind: string, what: string][] {
  const named = ({ title, url }: ChangedPage): string => `${url} (${title})`;
  const kinds: Record<string, string[]> = {
    'Page added': changes.added.map(named),
    'Page moved': changes.moved.map(
      (page) => `${page.from} → ${named(page)}${page.redirects ? ', with a redirect' : ''}`,
    ),
    'Page removed': changes.removed.map(named),
    'URL stops working': changes.brokenUrls,
    'Anchor stops working': changes.brokenAnchors,
  };
  return Object.entries(kinds).flatMap(([kind, items]) => items.map((what): [string, string] => [kind, what]));
}

/** The changes as lines of a log, with a count of the new problems last. */
export function changeLines(changes: Changes): string[] {
  const rows = changeRows(changes).map(([kind, what]) => `${kind}: ${what}`);
  return [
    ...(rows.length > 0 ? rows : [NO_CHANGES]),
    `${count(changes.newProblems.length, 'new problem')} since ${changes.since}.`,
  ];
}
