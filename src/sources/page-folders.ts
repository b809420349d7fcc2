import { parentOf, within } from '../text/paths.ts';
import type { Sources } from './discover.ts';

/** The few paths that hold every page: the docs folder, the README, and the folders of pages that are kept apart. */
export function pageFolders({ docs, home, places }: Sources): string[] {
  const all = [...new Set([docs, home ?? docs, ...[...places.keys()].map((file) => parentOf(file) || file)])];
  return all.filter((path) => !all.some((other) => within(other, path)));
}
