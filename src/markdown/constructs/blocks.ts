// Constructs that are plain Markdown with a class, and so need no node of their own.
import type { BlockContent, List, ListItem, PhrasingContent, RootContent } from 'mdast';
import type { Location } from '../../report/problem.ts';
import type { Badge } from '../../template/contract.ts';
import { paragraph, type WikiLink } from './constructs.ts';
import type { PageContext } from '../context.ts';

/** An inline element such as `kbd` or `mark`. As Markdown, it is emphasis. */
export function inline(
  tagName: string,
  children: PhrasingContent[],
  properties: Record<string, string> = {},
): PhrasingContent {
  return { type: 'emphasis', children, data: { hName: tagName, hProperties: properties } };
}

/** A small label. In a heading, it is no part of the title. */
export function badge(children: PhrasingContent[], variant: Badge['variant'] = 'default'): PhrasingContent {
  return inline('span', children, { className: 'da-badge', dataBadge: variant });
}

/** A card, or a step. Its title is a link if it has a URL. `from` gives the line to blame if that is broken. */
export function titledItem(
  title: PhrasingContent[],
  body: RootContent[],
  url?: string,
  from?: Pick<RootContent, 'position' | 'data'>,
): ListItem {
  const place = { position: from?.position, data: { file: from?.data?.file } };
  const linked: PhrasingContent[] = url ? [{ type: 'link', url, children: title, ...place }] : title;
  const heading = title.length > 0 ? [paragraph({ type: 'strong', children: linked })] : [];
  return { type: 'listItem', spread: true, children: [...heading, ...(body as BlockContent[])] };
}

/** A grid of cards. */
export function cards(items: ListItem[]): List {
  return { type: 'list', spread: true, children: items, data: { hProperties: { className: ['da-cards'] } } };
}

/** Numbered steps, joined by a line. */
export function steps(items: ListItem[]): List {
  return { ...cards(items), ordered: true, data: { hProperties: { className: ['da-steps'] } } };
}

/** A link whose text is the title of the page or heading that it leads to. `fallback` shows if it leads nowhere. */
export function titledLink(url: string, fallback: string, at: Location, context: PageContext): WikiLink {
  return {
    type: 'wikiLink',
    slot: context.refer({ ...at, url, embed: false, unchecked: false, titled: fallback }),
    label: fallback,
  };
}
