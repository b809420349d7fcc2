import type { Paragraph, PhrasingContent, RootContent } from 'mdast';
import { cards, titledItem } from '../../markdown/constructs/blocks.ts';
import { paragraph } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import type { FrontMatter } from '../../markdown/front-matter/front-matter.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { isExternal } from '../../text/url.ts';

interface Hero {
  title?: string;
  tagline?: string;
  image?: Record<string, unknown>;
  actions: Record<string, unknown>[];
}

/** Rewrites the front matter of a `layout: home` page as Starlight's hero, and returns its features as cards. */
export function convertHomeLayout(front: FrontMatter, context: PageContext): RootContent[] {
  const { values } = front;
  if (values.layout !== 'home' || !(values.hero ?? values.features)) return [];
  const { name, text, tagline, image, actions } = asRecord(values.hero);
  const { src = image, light, dark, alt } = asRecord(image);
  const line = (kind: string, html: unknown): string[] =>
    asText(html) ? [`<span class="da-hero-${kind}">${asText(html)}</span>`] : [];
  values.title ??= name;
  setHero(front, {
    title: [...line('name', name), ...line('text', text)].join(' ') || undefined,
    tagline: asText(tagline),
    image: image ? { file: light ? undefined : asText(src), light, dark, alt } : undefined,
    actions: recordsIn(actions).map((action) => ({
      ...action,
      variant: action.theme === 'alt' ? 'secondary' : 'primary',
    })),
  });
  return featureCards(front, context);
}

export function recordsIn(list: unknown): Record<string, unknown>[] {
  return Array.isArray(list) ? list.map(asRecord) : [];
}

/** Gives a page Starlight's hero, with those buttons that have a text and a link. */
export function setHero({ values }: FrontMatter, hero: Hero): void {
  const actions = hero.actions.filter(({ text, link }) => asText(text) && typeof link === 'string');
  values.hero = { ...hero, actions };
  // A splash page has no sidebar, so it needs a button that leads to a page with one.
  if (actions.some(({ link }) => !isExternal(String(link)) && !String(link).startsWith('#')))
    Object.assign(values, { template: 'splash', prev: values.prev ?? false, next: values.next ?? false });
}

/** The `features` of a home page. */
export function featureCards({ values, lineOf }: FrontMatter, context: PageContext): RootContent[] {
  const items = recordsIn(values.features).map(({ icon, title, details, link, linkText }) => {
    const at = context.locate(lineOf(asText(title) ?? 'features'));
    const point = { line: at.line, column: 1 };
    const place = { position: { start: point, end: point } };
    const inline = (text: unknown): PhrasingContent[] => context.parseInline(asText(text) ?? '', at);
    const { src, light, dark, alt } = asRecord(icon);
    const picture = (url: unknown, className?: string[]): PhrasingContent[] =>
      typeof url === 'string'
        ? [{ type: 'image', url, alt: asText(alt), data: { hProperties: { className, width: 32 } }, ...place }]
        : [];
    const drawn = [
      ...inline(icon),
      ...picture(src),
      ...picture(light, ['da-only-light']),
      ...picture(dark, ['da-only-dark']),
    ];
    const body = [...classed('', inline(details)), ...classed('da-feature-more', link ? inline(linkText) : [])];
    const item = titledItem(inline(title), body, asText(link), place);
    return { ...item, children: [...classed('da-feature-icon', drawn), ...item.children] };
  });
  return items.length > 0
    ? [{ ...cards(items), data: { hProperties: { className: ['da-cards', 'da-features'] } } }]
    : [];
}

/** A paragraph with a class, or none if it would be empty. */
export function classed(name: string, children: PhrasingContent[]): Paragraph[] {
  const data = name ? { hProperties: { className: [name] } } : undefined;
  return children.length > 0 ? [{ ...paragraph(...children), data }] : [];
}
