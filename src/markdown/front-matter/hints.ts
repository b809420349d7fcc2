import type { Attributes, Badge } from '../../template/contract.ts';
import type { Visibility } from './visibility.ts';

/** What an author has said about a page, folder or link, in any of the conventions. */
export interface Hints {
  label?: string;
  order?: number;
  hidden?: boolean;
  badge?: Badge;
  attrs?: Attributes;
  slug?: string;
  /** Withheld, unless `drafts` is on. */
  draft?: boolean;
  visibility?: Visibility;
  /** How much more than others a page counts in search. */
  boost?: number;
  /** Search finds a page by these as by its headings. */
  keywords?: string[];
  collapsed?: boolean;
  open?: 'same' | 'new' | 'embed';
  /** The folder whose pages fill this folder's group. */
  directory?: string;
}

/** For each key, the first source that sets it wins. */
export function mergeHints<T extends Hints>(...sources: T[]): T {
  return Object.fromEntries(
    sources.toReversed().flatMap((hints) => Object.entries(hints).filter(([, value]) => value !== undefined)),
  ) as T;
}
