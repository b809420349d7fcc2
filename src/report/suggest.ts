import { distance } from 'fastest-levenshtein';

/** Comparisons that one suggestion may cost, so that thousands of broken links stay cheap. */
const MAX_COMPARISONS = 2000;

/** The candidate that `wanted` is most likely a misspelling of, if any is close. */
export function nearest(wanted: string, candidates: Iterable<string>): string | undefined {
  const lower = wanted.toLowerCase();
  let best: string | undefined;
  let limit = Math.max(2, Math.floor(lower.length * 0.4)) + 1;
  let comparisons = 0;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - lower.length) >= limit) continue;
    if (++comparisons > MAX_COMPARISONS) break;
    const edits = distance(lower, candidate.toLowerCase());
    if (edits < limit) [best, limit] = [candidate, edits];
  }
  return best;
}

/** The sentence that ends a message when there is a suggestion. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean "${suggestion}"?`;
}

export function hasSuggestion(message: string): boolean {
  return message.includes(' Did you mean ');
}
