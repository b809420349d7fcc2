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

/** Whether a page belongs in the lists that we make: the sitemap, the `llms` files and the graph. */
export function isListed({ visibility = 'listed' }: { visibility?: Visibility }): boolean {
  return visibility === 'listed' || visibility === 'unsearched';
}

/** Whether a page belongs in the sidebars and lists of contents that we make. `hidden: false` asks for that. */
export function isNavigable(hints: { visibility?: Visibility; hidden?: boolean }): boolean {
  return isListed(hints) || hints.hidden === false;
}

export function isSearched({ visibility = 'listed' }: { visibility?: Visibility }): boolean {
  return visibility === 'listed';
}
