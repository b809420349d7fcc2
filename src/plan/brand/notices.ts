// The existing site's footer and announcement, as HTML that is safe to show.
import type { ElementContent, Root } from 'hast';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import { toString } from 'hast-util-to-string';
import { h } from 'hastscript';
import { visit } from 'unist-util-visit';
import { hash } from '../../cache/hash.ts';
import type { FooterColumn, Snippet } from '../../generators/existing-site.ts';
import { resolveReference, type LinkContext } from '../../links/resolve.ts';
import type { Locale } from '../../pages/locales.ts';
import type { Notices } from '../../template/contract.ts';
import { isExternal, runsCode } from '../../text/url.ts';
import type { SiteRequest } from '../site-request.ts';
import { linksWithoutIcon } from '../social-links.ts';
import { htmlTree, markdownTree } from './fragments.ts';

/** Words and links only: the old site's classes and styles mean nothing here, and its images may be on other hosts. */
const SCHEMA: Schema = {
  tagNames: ['a', 'b', 'strong', 'i', 'em', 'code', 'br', 'p', 'sup', 'sub'],
  strip: ['script', 'style', 'svg', 'button', 'template', 'iframe'],
  attributes: { a: ['href'] },
  protocols: {},
};

/** Where a link leads on this site, if anywhere. */
type Resolve = (url: string) => string | undefined;

function clean(snippet: Snippet, resolve: Resolve): ElementContent[] {
  const written = 'html' in snippet ? htmlTree(snippet.html) : markdownTree(snippet.markdown);
  visit(written, 'element', (node) => {
    // Without its attributes, what was hidden would show.
    if (node.properties.hidden || /display\s*:\s*none/i.test(String(node.properties.style))) node.children = [];
    else if (node.tagName === 'img') node.children = [{ type: 'text', value: String(node.properties.alt ?? '') }];
    if (/^(div|li|h\d)$/.test(node.tagName)) node.children.push({ type: 'text', value: ' ' });
  });
  const tree = sanitize(written, SCHEMA) as Root;
  visit(tree, 'element', (node) => {
    if (node.tagName !== 'a') return;
    const { href: url } = node.properties;
    const href = typeof url === 'string' && toString(node).trim() ? resolve(url) : undefined;
    Object.assign(node, href ? { properties: { href } } : { tagName: 'span', properties: {} });
  });
  return toString(tree).trim() ? (tree.children as ElementContent[]) : [];
}

function columnOf({ title, items }: FooterColumn, resolve: Resolve): ElementContent[] {
  const entries = items.flatMap((item) => {
    if (!('href' in item))
      return [clean(item, resolve)].filter(({ length }) => length > 0).map((nodes) => h('li', nodes));
    const href = resolve(item.href);
    return href ? [h('li', h('a', { href }, item.label))] : [];
  });
  return entries.length > 0 ? [h('div', title ? h('strong', title) : [], h('ul', entries))] : [];
}

/** By language. A link that leads nowhere is left out with a note, since no page is at fault. */
export function planNotices(
  { inputs, origin, past }: SiteRequest,
  context: LinkContext,
): { notices: Map<Locale, Notices>; notes: string[] } {
  const { identity, configFile: file = '' } = inputs.sources.existing;
  const { footer, announcement } = identity;
  const columns = [...(footer?.columns ?? []), { items: linksWithoutIcon(inputs, origin) }];
  const lost = new Set<string>();
  const noticesIn = (locale: Locale): Notices => {
    const page = context.map.pages.find((item) => item.locale === locale && !item.generated);
    const resolve: Resolve = (written) => {
      if (runsCode(written)) return undefined;
      if (isExternal(written)) return written;
      // It is the same on every page, so it starts at the root.
      const url = written.replace(/^\.?\/?/, '/');
      const found = page && resolveReference(context, page, { url, file, line: 1, embed: false, unchecked: false });
      if (found?.page || (found && !found.problem)) return found.href;
      lost.add(written);
      return undefined;
    };
    const links = columns.flatMap((column) => columnOf(column, resolve));
    const lines = (footer?.lines ?? []).map((line) => clean(line, resolve)).filter(({ length }) => length > 0);
    // What was news at a past version is no longer.
    const news = announcement && !past ? toHtml(clean(announcement.content, resolve)).trim() : '';
    return {
      footer:
        toHtml([
          ...(links.length > 0 ? [h('.da-footer-links', links)] : []),
          ...lines.map((nodes) => h('div', nodes)),
        ]) || undefined,
      announcement: news
        ? { html: news, key: announcement?.isDismissible ? hash(announcement.content).slice(0, 8) : undefined }
        : undefined,
    };
  };
  const notices = new Map(context.map.locales.map((locale) => [locale, noticesIn(locale)]));
  const notes = [...lost].map(
    (url) => `Not carried over: the link to "${url}" in the footer or announcement, which leads to no page (${file}).`,
  );
  return { notices, notes };
}
