import type { StarlightRouteData } from '@astrojs/starlight/route-data';
import { scriptJson, SLOTS, VERSION_SLOTS, type Frame } from './contract.ts';

const base = import.meta.env.BASE_URL.replace(/\/$/, '');

/** Adds what search engines, link previews and language models read. `url` is the page's own. */
export function completeHead(
  route: StarlightRouteData,
  frame: Frame | undefined,
  url: string,
  absolute: (path: string) => string,
): void {
  const { head } = route;
  for (const element of head) {
    // A home page that is code often has the site's title as its own.
    if (element.tag === 'title' && frame?.isCode && route.entry.data.title === route.siteTitle)
      element.content = route.siteTitle;
    // Starlight writes an element's content as HTML.
    if (element.tag === 'title') element.content = element.content?.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  }
  if (!frame) return;
  correctAddresses(route, frame, absolute);
  if (frame.description) describe(route, frame.description);
  if (frame.features.includes('math'))
    head.push({ tag: 'link', attrs: { rel: 'stylesheet', href: `${base}/_vendor/katex/katex.css` } });
  if (frame.markdownUrl)
    head.push({ tag: 'link', attrs: { rel: 'alternate', type: 'text/markdown', href: frame.markdownUrl } });
  for (const feed of frame.feeds ?? []) head.push({ tag: 'link', attrs: { rel: 'alternate', ...feed } });
  if (!head.some(({ attrs }) => attrs?.property === 'og:image')) addImage(route, frame);
  head.push({ tag: 'script', attrs: { type: 'application/ld+json' }, content: scriptJson(article(route, frame, url)) });
  head.push({
    tag: 'script',
    attrs: { type: 'application/ld+json' },
    content: scriptJson(breadcrumbs(route, frame, url)),
  });
  if (frame.isPast) {
    route.head = head.filter(({ attrs }) => attrs?.rel !== 'canonical');
    route.head.push({ tag: 'link', attrs: { rel: 'canonical', href: VERSION_SLOTS.canonical } });
  }
}

function addImage({ head, entry }: StarlightRouteData, { card, image }: Frame): void {
  const add = (property: string, content: string): unknown => head.push({ tag: 'meta', attrs: { property, content } });
  if (card) {
    add('og:image', card);
    add('og:image:alt', entry.data.title);
    return;
  }
  if (image) add('og:image', image);
  // Starlight asks for the large card, which a logo does not suit.
  for (const { attrs } of head) if (attrs?.content === 'summary_large_image') attrs.content = 'summary';
}

/** Replaces the site's description, which Starlight falls back on, but not one that an author put in `head`. */
function describe({ head, entry }: StarlightRouteData, content: string): void {
  for (const [key, name] of [
    ['name', 'description'],
    ['property', 'og:description'],
  ] as const) {
    const isIt = ({ attrs }: (typeof head)[number]): boolean => attrs?.[key] === name;
    if ((entry.data.head as typeof head).some(isIt)) continue;
    const element = head.find(isIt) ?? head[head.push({ tag: 'meta' }) - 1];
    if (element) element.attrs = { [key]: name, content };
  }
}

/** Starlight writes the URLs that ids give. What an author put in `head` is left alone. */
function correctAddresses(
  { head, entry }: StarlightRouteData,
  { url, translations }: Frame,
  absolute: (path: string) => string,
): void {
  const hasOwnCanonical = (entry.data.head as typeof head).some(({ attrs }) => attrs?.rel === 'canonical');
  for (const { attrs = {} } of head) {
    if (attrs.rel === 'canonical' && !hasOwnCanonical) attrs.href = absolute(url);
    if (attrs.property === 'og:url') attrs.content = absolute(url);
    const translation = translations?.find(({ lang }) => attrs.hreflang === lang || attrs.hreflang === 'x-default');
    if (translation) attrs.href = absolute(translation.href);
  }
}

function article({ entry, lang, siteTitle }: StarlightRouteData, frame: Frame, url: string): object {
  const { title, description = frame.description } = entry.data;
  return {
    '@context': 'https://schema.org',
    '@type': 'TechArticle',
    headline: title,
    description: description === SLOTS.description ? SLOTS.descriptionJson : description,
    url,
    inLanguage: lang,
    dateModified: frame.lastUpdated,
    isPartOf: { '@type': 'WebSite', name: siteTitle },
  };
}

function breadcrumbs({ entry, siteTitle, siteTitleHref }: StarlightRouteData, { crumbs }: Frame, url: string): object {
  const absolute = (href: string): string => (URL.canParse(url) ? new URL(href, url).href : href);
  const trail = [{ label: siteTitle, href: siteTitleHref }, ...crumbs]
    .map(({ label, href }) => ({ name: label, item: absolute(href) }))
    .filter(({ item }) => item !== url);
  return {
    '@context': 'https://schema.org',
    '@type': 'BreadcrumbList',
    itemListElement: [...trail, { name: entry.data.title, item: url }].map((crumb, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      ...crumb,
    })),
  };
}
