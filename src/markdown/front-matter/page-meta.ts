import { badgeSchema } from '../../starlight/schemas.ts';
import { asBoolean, asList, asNumber, asRecord, asText, safeAttributes } from '../../text/loose-values.ts';
import type { Syntax } from '../dialects/dialect.ts';
import type { FrontMatter } from './front-matter.ts';
import { mergeHints } from './hints.ts';
import type { PageMeta } from '../parsed-page.ts';
import { saysNoindex } from './robots.ts';
import { leastVisible } from './visibility.ts';

/** What front matter says about a page's place in the site. Our own keys come before any generator's, but none shows what another hides. */
export function readMeta(front: FrontMatter, syntaxes: Syntax[]): PageMeta {
  const all = [ownMeta(front), ...syntaxes.flatMap((syntax) => syntax.readMeta?.(front) ?? [])];
  return {
    ...mergeHints(...all),
    draft: all.some(({ draft }) => draft) || undefined,
    visibility: leastVisible(...all.map(({ visibility }) => visibility)),
    redirects: all.flatMap(({ redirects = [] }) => redirects),
  };
}

/** The earlier URLs that a key of front matter lists. */
export function redirectsIn({ values, lineOf }: FrontMatter, key: string): NonNullable<PageMeta['redirects']> {
  return asList(values[key]).map((from) => ({ from, line: lineOf(key) }));
}

function ownMeta({ values }: FrontMatter): PageMeta {
  const sidebar = asRecord(values.sidebar);
  const boost = asNumber(asRecord(values.search).boost);
  return {
    label: asText(sidebar.label),
    order: asNumber(sidebar.order) ?? asNumber(values.order),
    hidden: asBoolean(sidebar.hidden),
    badge: badgeSchema.safeParse(sidebar.badge).data,
    attrs: safeAttributes(sidebar.attrs),
    slug: values.slug === '' ? '/' : asText(values.slug),
    draft: Object.entries(values).some(([key, value]) => /^(draft|devOnly)$/i.test(key) && asBoolean(value)),
    visibility: leastVisible(
      asBoolean(values.pagefind) === false ? 'unsearched' : undefined,
      saysNoindex(values.head) ? 'unlisted' : undefined,
    ),
    boost: boost !== undefined && boost > 0 && boost < Infinity ? boost : undefined,
    keywords: asList(typeof values.keywords === 'string' ? values.keywords.split(',') : values.keywords),
    tags: asList(typeof values.tags === 'string' ? values.tags.split(',') : values.tags),
  };
}
