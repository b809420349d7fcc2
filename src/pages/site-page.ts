import type { SitePage } from '../generators/existing-site.ts';
import { innerPath, type Page } from './site-map.ts';

/** A page as a generator is shown it. */
export function toSitePage(page: Page): SitePage {
  const { file, url, title, hints, locale, version, parsed } = page;
  const { frontMatter, headings, anchors, facts } = parsed;
  return {
    file,
    path: innerPath(page),
    locale: locale.folder,
    version: version?.folder,
    url,
    title,
    hasTitle: parsed.title !== undefined,
    frontMatter,
    hints,
    headings,
    anchors,
    facts,
  };
}
