import type { ReadPages } from '../pages/read-pages.ts';
import { SiteMapDraft, type Page, type SiteMap } from '../pages/site-map.ts';
import type { IslandResult } from '../template/islands/contract.ts';

/**
 * A page that is code may translate itself, so it is rendered in each language. `results` has those by URL. Where it
 * comes to other words, it no longer stands in for a translation.
 */
export async function withTranslatedCode(
  from: SiteMap,
  results: Map<string, IslandResult[]>,
  renderedAs: ReadPages['renderedAs'],
): Promise<SiteMap> {
  const changes = new Map<Page, Pick<Page, 'title' | 'parsed' | 'fallbackFor'>>();
  for (const [url, rendered] of results) {
    const page = from.at(url);
    if (!page?.fallbackFor || !page.parsed.isCode) continue;
    const parsed = await renderedAs(page.file, rendered);
    if (parsed.isLost) {
      changes.set(page, { ...page, parsed: { ...page.parsed, problems: parsed.problems } });
      continue;
    }
    const isTranslated = parsed.markdown !== page.parsed.markdown;
    changes.set(page, {
      parsed,
      title: parsed.title ?? page.title,
      fallbackFor: isTranslated ? undefined : page.fallbackFor,
    });
  }
  if (changes.size === 0) return from;
  const map = new SiteMapDraft(from);
  map.rename(changes);
  return map;
}
