/**
 * How far a page is shown, from the most to the least:
 * - `unsearched`: in no search result.
 * - `unlisted`: reached only by its URL or by a link. It has the robots tag, and is in no list that we make.
 * - `withheld`: not on the site at all.
 */
const VISIBILITIES = ['listed', 'unsearched', 'unlisted', 'withheld'] as const;

export type Visibility = (typeof VISIBILITIES)[number];

/** Where sources disagree, the one that shows the least is followed. */
export function leastVisible(...said: (Visibility | undefined)[]): Visibility {
  return VISIBILITIES.findLast((visibility) => said.includes(visibility)) ?? 'listed';
}

/** Whether a page belongs in the lists that we make: the sitemap, the `llms` files, the graph and lists of contents. */
export function isListed({ visibility = 'listed' }: { visibility?: Visibility }): boolean {
  return visibility === 'listed' || visibility === 'unsearched';
}

export function isSearched({ visibility = 'listed' }: { visibility?: Visibility }): boolean {
  return visibility === 'listed';
}
