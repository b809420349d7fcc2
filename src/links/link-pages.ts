import { fillSlots } from '../markdown/parsed-page.ts';
import type { Problem } from '../report/problem.ts';
import { escapeHtml } from '../site/html.ts';
import type { Page } from '../sources/site-map.ts';
import { resolveReference, type LinkWorld } from './resolve.ts';

/** A page with its links filled in. */
export interface Article {
  page: Page;
  html: string;
  data: Record<string, unknown>;
  problems: Problem[];
}

export function linkPage(world: LinkWorld, page: Page): Article {
  const { parsed } = page;
  const links = parsed.references.map((reference) => resolveReference(world, page, reference));
  const fill = (text: string, escape: (href: string) => string): string =>
    fillSlots(text, parsed.slotPrefix, (index) => escape(links[index]?.href ?? ''));
  return {
    page,
    html: fill(parsed.html, escapeHtml),
    data: JSON.parse(fill(JSON.stringify(parsed.data), String)) as Article['data'],
    problems: [...parsed.problems, ...links.flatMap(({ problem }) => problem ?? [])],
  };
}
