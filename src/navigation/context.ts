import type { World } from '../links/targets.ts';
import type { ParsedPage } from '../markdown/parsed-page.ts';
import type { Locale } from '../sources/locales.ts';
import { joinPath } from '../sources/repository.ts';
import type { Page } from '../sources/site-map.ts';
import { folderId } from '../sources/urls.ts';

/** What the readers of one language's navigation share. */
export interface NavContext extends World {
  locale: Locale;
}

/** Adds a page of our own, with an empty body, at the URL of a path in the docs folder. */
export function addGeneratedPage({ map, sources, locale }: NavContext, path: string, title: string): Page {
  const parsed: ParsedPage = {
    meta: {},
    data: { pagefind: false },
    html: '',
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
