// The files that programs read from a site: feeds, and Sphinx's inventory.
import { inflateSync } from 'node:zlib';
import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { decode } from '../../repository/decode.ts';
import { escapeHtml } from '../../text/escape-html.ts';
import { asRecord } from '../../text/loose-values.ts';

const MAX_INVENTORY_BYTES = 100_000_000;

export function mayBeFeed(file: string): boolean {
  return /\.(xml|rss|atom)$|(^|\/)[^/]*feed[^/]*\.json$/i.test(file) && !isSitemap(file);
}

export function isSitemap(file: string): boolean {
  return /(^|\/)sitemap[^/]*\.xml(\.gz)?$/i.test(file);
}

/** The ids of the entries of an RSS, Atom or JSON feed, or nothing if the file is no feed. */
export function feedIds(bytes: Buffer): string[] | undefined {
  const { text } = decode(bytes);
  if (text.trimStart().startsWith('{')) return jsonFeedIds(text);
  // Inside `svg`, an HTML parser reads tags as XML does: none is void, and any may close itself.
  const xml = text.replace(/<!\[CDATA\[(.*?)(?:\]\]>|$)/gs, (_, inner: string) => escapeHtml(inner));
  const [root] = childrenOf(
    parseFragment(`<svg>${xml.replace(/<(\/?)(content|summary)\b/g, '<$1desc')}`).childNodes[0],
  );
  if (!root || !/^(rss|feed|rdf:rdf)$/.test(root.tagName)) return undefined;
  return [root, ...childrenOf(root, 'channel')]
    .flatMap((parent) => [...childrenOf(parent, 'item'), ...childrenOf(parent, 'entry')])
    .flatMap((entry) => {
      const [id] = ['guid', 'id', 'link'].flatMap((name) => childrenOf(entry, name));
      return (
        id?.childNodes
          .map((node) => ('value' in node ? node.value : ''))
          .join('')
          .trim() || []
      );
    });
}

function childrenOf(node: Tree.ChildNode | undefined, name?: string): Tree.Element[] {
  const children = node && 'childNodes' in node ? node.childNodes : [];
  return children.filter(
    (child): child is Tree.Element => 'tagName' in child && child.tagName === (name ?? child.tagName),
  );
}

function jsonFeedIds(text: string): string[] | undefined {
  try {
    const { version, items } = asRecord(JSON.parse(text));
    if (!String(version).includes('jsonfeed.org') || !Array.isArray(items)) return undefined;
    return items.map((item) => String(asRecord(item).id));
  } catch {
    return undefined;
  }
}

/** The names of code that an `objects.inv` lists. Its labels and documents are left to the check of pages. */
export function inventoryNames(bytes: Buffer): string[] {
  const header = /^(#.*\n){4}/.exec(bytes.toString('latin1', 0, 4096))?.[0] ?? '';
  try {
    const body = inflateSync(bytes.subarray(header.length), { maxOutputLength: MAX_INVENTORY_BYTES }).toString();
    return [...new Set([...body.matchAll(/^(\S+) (?!std:)\w+:\S+ -?\d+ /gm)].map(([, name = '']) => name))];
  } catch {
    // No other project could read it either.
    return [];
  }
}
