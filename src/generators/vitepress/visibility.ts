import { leastVisible, type Visibility } from '../../markdown/front-matter/visibility.ts';
import type { FrontMatter } from '../../markdown/front-matter/front-matter.ts';
import type { PageMeta } from '../../markdown/parsed-page.ts';
import { asBoolean } from '../../text/loose-values.ts';
import { visibilityByMeta } from '../shared/robots.ts';

/** What a `head` makes of a page. Each of its entries is a tag's name and then its attributes. */
export function visibilityByHead(head: unknown): Visibility | undefined {
  const entries: unknown[] = Array.isArray(head) ? head : [];
  return visibilityByMeta(entries.flatMap((entry) => (Array.isArray(entry) && entry[0] === 'meta' ? [entry[1]] : [])));
}

/** VuePress 1 lists a page's tags under `meta`. */
export function readMeta({ values }: FrontMatter): PageMeta {
  const visibility = leastVisible(
    visibilityByHead(values.head),
    visibilityByMeta([values.meta].flat()),
    asBoolean(values.search) === false ? 'unsearched' : undefined,
  );
  return visibility === 'listed' ? {} : { visibility };
}
