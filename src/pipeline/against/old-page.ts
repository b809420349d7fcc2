import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';

/** What readers and browsers take from a page that another generator built. */
export interface OldPage {
  /** The anchors of its content that a link could name: sections, definitions and those that an author placed. */
  anchors: string[];
  /** The URLs of its scripts and stylesheets, as written. */
  loads: string[];
}

const CHROME = /^(nav|aside|footer|form|dialog|button|svg|pre|template|noscript)$/;
const CHROME_ROLES = /^(navigation|search|dialog|banner|contentinfo|tablist)$/;

/** Footnotes are numbered anew with each edit, and ids that start with two underscores are a theme's. */
const UNSTABLE = /^(__|(user-content-)?(fn(ref)?|fr|footnote(-reference)?)([-:_]|\d)|id\d+$|index-\d+$)/;

export function readOldPage(html: string): OldPage {
  const all = elementsIn(parse(html), () => true);
  const content =
    [
      all.filter(({ tagName }) => tagName === 'article'),
      all.filter((element) => element.tagName === 'main' || attribute(element, 'role') === 'main'),
    ].find((found) => found.length === 1)?.[0] ?? all.find(({ tagName }) => tagName === 'body');
  const shown = content ? elementsIn(content, (element) => !isChrome(element)) : [];
  // What comes before the title's end is at the top, where a link with an unknown anchor opens too.
  const title = shown.findIndex(({ tagName }) => /^h[1-6]$/.test(tagName));
  const below =
    shown[title]?.tagName === 'h1' ? shown.slice(title + 1 + elementsIn(shown[title], () => true).length) : shown;
  return {
    anchors: [...new Set(below.flatMap(anchorsOf))].filter((anchor) => anchor && !UNSTABLE.test(anchor)),
    loads: all.flatMap((element) => {
      const name = { script: 'src', link: 'href' }[element.tagName];
      return (name && attribute(element, name)) || [];
    }),
  };
}

function isChrome(element: Tree.Element): boolean {
  return CHROME.test(element.tagName) || CHROME_ROLES.test(attribute(element, 'role'));
}

function anchorsOf(element: Tree.Element): string[] {
  const { tagName, childNodes, parentNode } = element;
  const isInHeading = /^h[1-6]$/.test(parentNode?.nodeName ?? '');
  const isMarker = /^(a|span)$/.test(tagName) && (childNodes.length === 0 || isInHeading);
  const isSection = /^(h[1-6]|section|dt)$/.test(tagName) || attribute(element, 'class').split(' ').includes('section');
  return [isMarker || isSection ? attribute(element, 'id') : '', tagName === 'a' ? attribute(element, 'name') : ''];
}

function attribute({ attrs }: Tree.Element, name: string): string {
  return attrs.find((item) => item.name === name)?.value ?? '';
}

/** In document order, without those that `enters` refuses and all that they hold. No depth overflows the stack. */
function elementsIn(root: Tree.ParentNode, enters: (element: Tree.Element) => boolean): Tree.Element[] {
  const found: Tree.Element[] = [];
  const waiting = root.childNodes.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (!('tagName' in node) || !enters(node)) continue;
    found.push(node);
    for (const child of node.childNodes.toReversed()) waiting.push(child);
  }
  return found;
}
