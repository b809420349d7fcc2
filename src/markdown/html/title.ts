import type { Element, Nodes, Root } from 'hast';
import { h } from 'hastscript';
import { isIndex } from '../../text/file-types.ts';
import { includesWords, isContentsLabel, isSectionName, pageName, sameWords } from '../../text/titles.ts';
import { walk } from '../traversal/walk.ts';
import { depthOf, labelOf, textOf } from './headings.ts';
import {
  hasWords,
  isBackLink,
  isLink,
  leadingHeading,
  type LeadingHeading,
  type PlacedHeading,
} from './leading-heading.ts';
import { demoteHeadings, removeHeading } from './remove-title.ts';

const DESCRIPTION_LENGTH = 160;

/** Alternative text that says what kind of picture it is, or is the name of its file. */
const DESCRIBES_PICTURE =
  /(\b|_)(logo(type|mark)?|wordmark|banner|icon|badge|screenshot|mascot)(\b|_)|\b(image|img|picture|header|cover)$|^alt( text)?$|\.(png|svg|jpe?g|gif|webp)$/i;

/**
 * Finds a page's title and takes it out of the body. `written` is the title from front matter, which with
 * `prefersHeading` gives way to a leading H1. With
 * `hasBanner`, the leading heading is one that many pages share, and the title is the heading below it, if there is one.
 */
export function takeTitle(
  tree: Root,
  written: string | undefined,
  { file, hasBanner = false }: { file: string; hasBanner?: boolean },
  prefersHeading = false,
): { title?: string; isTitledByHeading: boolean; wasInBody: boolean; isPictureFirst: boolean } {
  const leading = headingBelowBanners(tree, hasBanner);
  const own = prefersHeading && leading && depthOf(leading.heading) === 1 ? titleOf(leading.heading) : undefined;
  const given = written === undefined ? undefined : (own ?? written);
  const headings = headingsOf(tree);
  const [first] = headings;
  // Wherever it stands, a first heading that says what the title would say must not show beside it.
  const repeats = first !== undefined && sameWords(labelOf(first.heading), given ?? pageName(file));
  const found = repeats || (leading && standsForPage(leading, headings, file, tree)) ? first : undefined;

  const heading = found && titleOf(found.heading);
  const plain = (text?: string): string | undefined => text?.replaceAll('`', '').toLowerCase();
  const title = given ?? heading;
  const wasInBody = heading !== undefined && plain(heading) === plain(title);
  const isTitledByHeading = given === undefined && heading !== undefined && leading !== undefined;
  const isPictureFirst = !leading || leading.above.has('picture') || alternativesIn(leading.heading).length > 0;
  if (found && wasInBody) removeHeading(tree, found, leading !== undefined);
  demoteHeadings(tree, found?.heading);
  return { title, isTitledByHeading, wasInBody, isPictureFirst };
}

/** Takes out a leading H1 that is only a logo, or is the banner, and gives the heading that then leads. */
function headingBelowBanners(tree: Root, hasBanner: boolean): LeadingHeading | undefined {
  const below = (banner: LeadingHeading): LeadingHeading | undefined => {
    removeHeading(tree, banner, true);
    const next = leadingHeading(tree);
    next?.above.add('picture');
    return next;
  };
  let leading = leadingHeading(tree);
  if (leading && depthOf(leading.heading) === 1 && !titleOf(leading.heading)) leading = below(leading);
  if (!leading || !hasBanner) return leading;
  // A lesser heading that many pages share may open a section, so it stays.
  return depthOf(leading.heading) === 1 ? below(leading) : undefined;
}

function headingsOf(tree: Root): PlacedHeading[] {
  const headings: PlacedHeading[] = [];
  walk(
    tree,
    'element',
    (heading, _, parent) => void (depthOf(heading) && parent && headings.push({ heading, parent })),
  );
  return headings.filter(({ heading }) => heading.properties.id !== 'footnote-label');
}

/** Whether a leading heading names the whole page, and not only its first section. */
function standsForPage({ heading, above }: LeadingHeading, all: PlacedHeading[], file: string, tree: Root): boolean {
  const depth = depthOf(heading) ?? 1;
  const label = labelOf(heading);
  if (depth === 1) return true;
  if (isContentsLabel(label)) return false;
  const hasPeers = all.some((other) => other.heading !== heading && (depthOf(other.heading) ?? 1) <= depth);
  if (!hasPeers) return above.size > 0 || includesWords(label, pageName(file));
  if (isSectionName(label)) return false;
  // A README's logo is its title, and its sections follow, unless the first of them has the project's name.
  return above.has('link') || (above.has('picture') && (!isIndex(file) || isProjectName(label, tree)));
}

/** Whether the logo is described by these words, or the first sentence has them as its subject. */
function isProjectName(label: string, tree: Root): boolean {
  const [logo = ''] = alternativesIn(tree);
  const opening = (firstParagraph(tree) ?? '').replace(/^the /i, '').split(' ');
  const length = label.replace(/^the /i, '').split(' ').length;
  return (
    sameWords(logo.replace(DESCRIBES_PICTURE, ''), label) ||
    (sameWords(opening.slice(0, length).join(' '), label.replace(/^the /i, '')) &&
      /^(is|[a-z]+[^s]s)$/.test(opening[length] ?? ''))
  );
}

/** The alternative text of each image, which may be empty. */
function alternativesIn(parent: Root | Element): string[] {
  const texts: string[] = [];
  walk(parent, 'element', ({ tagName, properties: { alt } }) => {
    if (tagName === 'img' || alt) texts.push(String(alt ?? '').trim());
  });
  return texts;
}

/** A heading that is only a picture is read by its alternative text, if that is a name. */
function titleOf(heading: Element): string | undefined {
  const alternative = alternativesIn(heading).find(Boolean);
  return (
    beforeMenu(heading) ||
    labelOf(heading) ||
    (alternative && !DESCRIBES_PICTURE.test(alternative) ? alternative : undefined)
  );
}

/** The name in a heading that goes on as a menu, as in "Widget | [Guide] | [Chat]". */
function beforeMenu({ children }: Element): string | undefined {
  const links = children.filter((node) => node.type === 'element' && isLink(node) && labelOf(node));
  if (!links[0] || links.length < 2) return undefined;
  const start = children.indexOf(links[0]);
  if (hasWords(textOf(h(null, children.slice(start)), isLink))) return undefined;
  return /^(.+) [-–—|·•]$/.exec(labelOf(h(null, children.slice(0, start))))?.[1];
}

/** The first paragraph of prose, cut to the length that search engines show. */
export function firstParagraph(parent: Nodes): string | undefined {
  for (const node of 'children' in parent ? parent.children : []) {
    if (node.type !== 'element') continue;
    const found =
      /^(blockquote|div|center|section)$/.test(node.tagName) && !/da-/.test(String(node.properties.className))
        ? firstParagraph(node)
        : undefined;
    if (found) return found;
    if (node.tagName !== 'p' || !hasWords(textOf(node, isLink)) || isBackLink(node)) continue;
    const characters = Array.from(labelOf(node).slice(0, DESCRIPTION_LENGTH * 3));
    if (characters.length <= DESCRIPTION_LENGTH) return characters.join('');
    return `${characters
      .slice(0, DESCRIPTION_LENGTH)
      .join('')
      .replace(/\s\S{0,30}$/, '')}…`;
  }
  return undefined;
}
