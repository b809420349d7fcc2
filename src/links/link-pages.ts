import { fillSlots, type Reference } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';
import { escapeHtml } from '../site/html.ts';
import type { Page } from '../sources/site-map.ts';
import { resolveReference, type LinkWorld, type Resolution } from './resolve.ts';
import { makeInert, pageHref } from './url.ts';
import { findWikiPage } from './wiki.ts';

/** A page with its links filled in. */
export interface Article {
  page: Page;
  html: string;
  /** The source for Astro to render, if the page has one. */
  native?: string;
  data: Record<string, unknown>;
  problems: Problem[];
}

/** The slot of a wiki link stands for the whole link, or for its text if it leads nowhere. */
type Filling = Resolution & { html: string };

export function linkPages(world: LinkWorld): Article[] {
  const { pages } = world.map;
  // `[[x]]` is ordinary text in most docs. Only where some do name pages are the others mistakes.
  const hasWiki = pages.some(({ parsed }) =>
    parsed.references.some(({ wiki, url }) => wiki && findWikiPage(world.map, url)),
  );
  return pages.map((page) => {
    const { parsed } = page;
    const links = parsed.references.map((reference): Filling => {
      if (reference.wiki) return fillWikiLink(world, reference, hasWiki);
      const resolution = resolveReference(world, page, reference);
      return { ...resolution, html: escapeHtml(resolution.href) };
    });
    const fill = (text: string, form: 'href' | 'html'): string =>
      fillSlots(text, parsed.slotPrefix, (index) => links[index]?.[form] ?? '');
    return {
      page,
      html: fill(parsed.html, 'html'),
      native: parsed.native && fill(parsed.native.source, 'href'),
      data: JSON.parse(fill(JSON.stringify(parsed.data), 'href')) as Article['data'],
      problems: [...parsed.problems, ...links.flatMap(({ problem }) => problem ?? [])],
    };
  });
}

function fillWikiLink({ map, base, isIgnored }: LinkWorld, { url, file, line }: Reference, hasWiki: boolean): Filling {
  const target = findWikiPage(map, url);
  if (target) {
    const href = makeInert(pageHref(base, target.page.id) + (target.anchor ? `#${target.anchor}` : ''));
    return { href, page: target.page, html: `<a href="${escapeHtml(href)}">${escapeHtml(target.label)}</a>` };
  }
  const problem: Problem = { code: 'broken-link', file, line, message: `"[[${url}]]" names no page.` };
  return { href: '', html: escapeHtml(`[[${url}]]`), problem: hasWiki && !isIgnored(url) ? problem : undefined };
}
