import { fillLabels } from '../markdown/constructs/label-slots.ts';
import { fillSlots, slotFor, type Reference } from '../markdown/parsed-page.ts';
import type { Page } from '../pages/site-map.ts';
import type { Problem } from '../report/problem.ts';
import { escapeHtml } from '../text/escape-html.ts';
import { isExternal, makeInert, pageHref, splitUrl } from '../text/url.ts';
import { text } from '../text/write-markdown.ts';
import { checkOwnUrl } from './own-urls.ts';
import { resolveReference, type LinkContext, type Resolution } from './resolve.ts';
import { findWikiPage } from './wiki.ts';

/** A page with its links filled in. */
export interface LinkedPage {
  page: Page;
  html: string;
  /** Its links have the site's origin too, so that they work wherever it is pasted. */
  markdown: string;
  /** Where its links lead, without their fragments. */
  targets: Map<string, 'page' | 'external' | 'missing'>;
  /** The source for Astro to render, if the page has one. */
  native?: string;
  data: Record<string, unknown>;
  problems: Problem[];
}

/** The slot of a wiki link stands for the whole link, or for its text if it leads nowhere. */
type Filling = Resolution & { html: string; markdown: string };

export function linkPages(context: LinkContext): LinkedPage[] {
  const { pages } = context.map;
  // `[[x]]` is ordinary text in most docs. Only where some do name pages are the others mistakes.
  const hasWiki = pages.some(({ parsed }) =>
    parsed.references.some(({ wiki, url }) => wiki && findWikiPage(context.map, url)),
  );
  return pages.map((page) => {
    const { parsed } = page;
    const links = parsed.references.map((reference): Filling => {
      if (reference.wiki) return fillWikiLink(context, reference, hasWiki);
      const resolution = resolveReference(context, page, reference);
      if (reference.titled !== undefined) return fillTitledLink(context, resolution, reference.titled);
      return { ...resolution, html: escapeHtml(resolution.href), markdown: absolute(context, resolution.href) };
    });
    const fill = (text: string, form: 'href' | 'html' | 'markdown'): string =>
      fillSlots(text, parsed.slotPrefix, (index) => links[index]?.[form] ?? '');
    const unlinked = (html: string): string =>
      links.reduce(
        (text, { href }, index) => (href ? text : text.replaceAll(` href="${slotFor(parsed.slotPrefix, index)}"`, '')),
        html,
      );
    const label = (html: string): string => fillLabels(html, parsed.slotPrefix, page.locale.labels);
    return {
      page,
      html: fill(unlinked(label(parsed.html)), 'html'),
      markdown: fill(parsed.markdown, 'markdown'),
      targets: new Map([
        ...links.flatMap((link) => targetOf(link, context.base)),
        ...parsed.externalLinks.filter(({ embed }) => !embed).map(({ url }): Target => [url, 'external']),
      ]),
      native: parsed.native && fill(label(parsed.native.source), 'href'),
      data: JSON.parse(fill(JSON.stringify(parsed.data), 'href')) as LinkedPage['data'],
      problems: [
        ...parsed.problems,
        ...links.flatMap(({ problem }) => problem ?? []),
        ...parsed.externalLinks.flatMap((link) => checkOwnUrl(context, link)),
      ],
    };
  });
}

type Target = [path: string, kind: 'page' | 'external' | 'missing'];

function targetOf({ href, page, problem }: Resolution, base: string): Target[] {
  if (page) return [[pageHref(base, page), 'page']];
  if (problem?.code === 'broken-link' && href) return [[href.replace(/#.*/, ''), 'missing']];
  return isExternal(href) ? [[href, 'external']] : [];
}

function absolute({ site = '', base }: LinkContext, href: string): string {
  return href.startsWith(`${base}/`) ? site + href : href;
}

function wholeLink(context: LinkContext, href: string, label: string): Pick<Filling, 'html' | 'markdown'> {
  return {
    html: `<a href="${escapeHtml(href)}">${escapeHtml(label)}</a>`,
    markdown: `[${text(label)}](${absolute(context, href)})`,
  };
}

function fillTitledLink(context: LinkContext, resolution: Resolution, fallback: string): Filling {
  const { href, page, problem } = resolution;
  if (problem && !page) return { ...resolution, html: escapeHtml(fallback), markdown: text(fallback) };
  const heading = page?.parsed.headings.find(({ slug }) => slug === splitUrl(href).fragment);
  return { ...resolution, ...wholeLink(context, href, heading?.text ?? page?.title ?? fallback) };
}

function fillWikiLink(context: LinkContext, { url, file, line }: Reference, hasWiki: boolean): Filling {
  const { map, base, isIgnored } = context;
  const target = findWikiPage(map, url);
  if (target) {
    const href = makeInert(pageHref(base, target.page) + (target.anchor ? `#${target.anchor}` : ''));
    return { href, page: target.page, ...wholeLink(context, href, target.label) };
  }
  const problem: Problem = { code: 'broken-link', file, line, message: `"[[${url}]]" names no page.`, cause: url };
  return {
    href: '',
    html: escapeHtml(`[[${url}]]`),
    markdown: `[[${url}]]`,
    problem: hasWiki && !isIgnored(url) ? problem : undefined,
  };
}
