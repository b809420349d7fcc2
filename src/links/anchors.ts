import type { ParsedPage } from '../markdown/parsed-page.ts';

interface AnchorIndex {
  exact: Set<string>;
  caseless: Map<string, string>;
  loose: Map<string, string>;
}

const indexes = new WeakMap<ParsedPage, AnchorIndex>();

const caseless = (anchor: string): string => anchor.normalize().toLowerCase();
const loose = (anchor: string): string => caseless(anchor).replace(/[^\p{L}\p{N}]/gu, '');

function indexOf(page: ParsedPage): AnchorIndex {
  let index = indexes.get(page);
  if (!index) {
    // Reversed, so that of two anchors that fold to the same key, the first in the page stays.
    const by = (fold: (anchor: string) => string): Map<string, string> =>
      new Map(page.anchors.toReversed().map((anchor) => [fold(anchor), anchor]));
    indexes.set(page, (index = { exact: new Set(page.anchors), caseless: by(caseless), loose: by(loose) }));
  }
  return index;
}

/** The anchor that a fragment reaches on github.com. It is empty for the top of the page. */
export function findAnchor(page: ParsedPage, fragment: string): string | undefined {
  const index = indexOf(page);
  if (index.exact.has(fragment)) return fragment;
  const bare = caseless(fragment).replace(/^user-content-/, '');
  return (
    index.caseless.get(bare) ??
    index.caseless.get(`user-content-${bare}`) ??
    (/^(_?top|readme)$/.test(bare) ? '' : undefined)
  );
}

/** The anchor that differs only in punctuation, as the ids of other generators do. */
export function findSimilarAnchor(page: ParsedPage, fragment: string): string | undefined {
  return loose(fragment) ? indexOf(page).loose.get(loose(fragment)) : undefined;
}
