import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Locale } from '../pages/locales.ts';
import type { Page, SiteMapDraft } from '../pages/site-map.ts';
import type { MappedDocs } from '../pages/targets.ts';
import { folderId } from '../text/page-ids.ts';
import { joinPath } from '../text/paths.ts';

/** What the readers of one language's navigation share. */
export interface NavContext extends MappedDocs {
  /** The navigation's own copy, which it adds its pages to. */
  map: SiteMapDraft;
  locale: Locale;
  /** HTML of our own that follows a page's body. */
  appendices: Map<Page, string>;
}

/** Adds a page of our own at the URL of a path in the docs folder. */
export function addGeneratedPage(
  { map, sources, locale }: NavContext,
  path: string,
  title: string,
  html: string,
  data: ParsedPage['data'] = {},
): Page {
  const parsed: ParsedPage = {
    meta: {},
    data: { pagefind: false, ...data },
    html,
    markdown: '',
    externalLinks: [],
    headings: [],
    anchors: [],
    blocks: [],
    figures: [],
    features: [],
    partials: [],
    reads: [],
    slotPrefix: 'no-slots-',
    references: [],
    problems: [],
  };
  return map.add({
    file: joinPath(sources.docs, path),
    path,
    id: folderId(path),
    title,
    locale,
    hints: {},
    parsed,
    generated: true,
  });
}
