import type { Root } from 'hast';
import { raw } from 'hast-util-raw';
import { toHtml } from 'hast-util-to-html';
import { h } from 'hastscript';
import type { LinkedPage } from '../../links/link-pages.ts';
import { labelOf } from '../../markdown/html/headings.ts';
import { SKIP, walk } from '../../markdown/traversal/walk.ts';
import { withoutUnlisted } from '../../navigation/contents.ts';
import { hrefOf, isGroup, linksOf, pageOf, type NavNode } from '../../navigation/model.ts';
import type { Navigation } from '../../navigation/navigate.ts';
import type { Locale } from '../../pages/locales.ts';
import type { Page } from '../../pages/site-map.ts';
import type { SiteRequest } from '../site-request.ts';
import { sectionCards } from './cards.ts';
import { takeOpening } from './opening.ts';
import { badgeRow, logoBox } from './pictures.ts';

/** A page with fewer characters than this, and no list, link into the site or the like, says next to nothing. */
const LITTLE_TEXT = 300;
const START_PAGE = /^\P{L}*(get(ting)? started|quick ?start)\P{L}*$/iu;

type Shown = Pick<LinkedPage, 'html' | 'data'> & { appendix: string };

/** Gives what changes in the home page of each language: a hero, and cards if it says little. */
export function homeShower(
  request: SiteRequest,
  navigations: ReadonlyMap<Locale, Navigation>,
  appendices: ReadonlyMap<Page, string>,
): (item: LinkedPage & Shown) => Partial<Shown> {
  const { options } = request.inputs;
  return ({ page, html, data, appendix }) => {
    const navigation = navigations.get(page.locale);
    // Astro renders the body of a native page, and an author's own hero or splash page is as they want it.
    if (options.home === 'plain' || navigation?.home !== page || page.parsed.native) return {};
    if (data.hero || data.template === 'splash') return {};
    const others = withoutPage(withoutUnlisted(navigation.tree), page);
    const tree = raw({ type: 'root', children: [{ type: 'raw', value: html }] }) as Root;
    // Starlight shows no notice of a missing translation beside a hero.
    const hero = page.generated || page.fallbackFor ? undefined : takeHero(tree, page, others, request);
    const shown = hero ? { html: toHtml(tree), data: { ...data, hero } } : {};
    // The `index` layout needs its own list, since its sidebar leaves pages out.
    if (appendix || others.length === 0 || options.sidebar === 'index') return shown;
    const cards = sectionCards(others, request.address.base, page.locale.labels.sections);
    if (page.generated) return { html: cards };
    return appendices.has(page) || saysLittle(tree) ? { ...shown, appendix: cards } : shown;
  };
}

function withoutPage(nodes: NavNode[], page: Page): NavNode[] {
  return nodes.flatMap((node): NavNode[] => {
    if (!isGroup(node)) return pageOf(node) === page ? [] : [node];
    const landing = pageOf(node.landing) === page ? undefined : node.landing;
    const children = withoutPage(node.children, page);
    return landing || children.length > 0 ? [{ ...node, landing, children }] : [];
  });
}

function saysLittle(tree: Root): boolean {
  let leadsOn = false;
  walk(tree, 'element', ({ tagName, properties: { href, className } }) => {
    if (String(className).includes('da-hero-badges')) return SKIP;
    leadsOn ||= /^([uod]l|table|pre|nav|iframe|img|video|h[2-6])$/.test(tagName) || /^\/(?!\/)/.test(String(href));
    return undefined;
  });
  return !leadsOn && labelOf(tree).length < LITTLE_TEXT;
}

/** Moves a page's opening into Starlight's `hero`. That has no place for badges, so they lead the body. */
function takeHero(tree: Root, page: Page, others: NavNode[], request: SiteRequest): object | undefined {
  const opening = takeOpening(tree, page.parsed.isPictureFirst === true);
  if (!opening) return undefined;
  const { logo, tagline, badges } = opening;
  if (badges.length > 0) tree.children.unshift(badgeRow(badges));
  // An author who gave no title has let the logo say it.
  const isNamedByLogo = logo.length > 0 && page.parsed.title === undefined;
  return {
    title: toHtml(h('span.da-hero-centred', { className: isNamedByLogo ? ['sr-only'] : [] }, page.title)),
    tagline: toHtml(tagline).trim() || undefined,
    image: logo.length > 0 ? { html: toHtml(logoBox(logo, page.title)) } : undefined,
    actions: [...startButton(others, page, request), ...repositoryButton(request)],
  };
}

/** Leads to the page for beginners, or else to the first. */
function startButton(others: NavNode[], { locale }: Page, { address }: SiteRequest): object[] {
  const links = linksOf(others).filter(pageOf);
  const start = links.find(({ label }) => START_PAGE.test(label));
  const link = start ?? links[0];
  const text = start?.label ?? locale.labels.browseDocs;
  return link ? [{ text, link: hrefOf(link, address.base), variant: 'primary', icon: 'right-arrow' }] : [];
}

/** An empty `social` asks for no link to the repository. */
function repositoryButton({ origin: { url }, inputs }: SiteRequest): object[] {
  if (!url || !URL.canParse(url) || inputs.config.social?.length === 0) return [];
  const { hostname } = new URL(url);
  const [text, icon] = hostname === 'github.com' ? ['GitHub', 'github'] : [hostname, 'external'];
  return [{ text, link: url, variant: 'secondary', icon }];
}
