import type { Hints } from '../sources/metadata.ts';
import { asBoolean, asList, asNumber, asRecord, asText, safeAttributes } from '../sources/values.ts';
import { badgeSchema } from '../starlight/schemas.ts';
import type { FrontMatter } from './front-matter.ts';

/** What front matter says about a page's place in the site. */
export interface PageMeta extends Hints {
  /** Docusaurus's name for the page, where it is not the file's. */
  docId?: string;
  tags?: string[];
  redirects?: { from: string; line: number }[];
}

export function readMeta({ values, lineOf }: FrontMatter): PageMeta {
  const sidebar = asRecord(values.sidebar);
  const { order, sidebar_position: position, nav_order: navOrder, weight } = values;
  return {
    label: asText(sidebar.label) ?? asText(values.sidebar_label),
    order: [sidebar.order, order, position, navOrder, weight].map(asNumber).find((value) => value !== undefined),
    hidden: asBoolean(sidebar.hidden) ?? asBoolean(values.nav_exclude) ?? asBoolean(values.unlisted),
    badge: badgeSchema.safeParse(sidebar.badge).data,
    attrs: safeAttributes(sidebar.attrs),
    slug: values.slug === '' ? '/' : asText(values.slug),
    draft: asBoolean(values.draft) || asBoolean(values.devOnly) || asBoolean(values.published) === false || undefined,
    tags: asList(typeof values.tags === 'string' ? values.tags.split(',') : values.tags),
    docId: asText(values.id),
    redirects: ['redirect_from', 'aliases', 'permalink'].flatMap((key) =>
      // A permalink may be a pattern, such as `/:path/`.
      asList(values[key])
        .filter((from) => key !== 'permalink' || /^\/[^:]+$/.test(from))
        .map((from) => ({ from, line: lineOf(key) })),
    ),
  };
}
