import type { List, ListItem, Nodes } from 'mdast';
import { toString } from 'mdast-util-to-string';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { nameOf, parentOf } from '../../text/paths.ts';
import type { Toc, TocItem, TocSearch } from '../toc.ts';

/** The table of contents in the first of the folders that has a file of such a name. */
export function findLinkList({ repo, folders, files }: TocSearch, name: RegExp): Toc | undefined {
  for (const folder of folders) {
    const file = files.find((item) => parentOf(item) === folder && name.test(nameOf(item)));
    if (file) return { file, folder, items: readLinkList(repo.text(file) ?? '') };
  }
  return undefined;
}

/** Whether most of a page's lines, apart from headings, are each one link. */
export function isLinkList(text: string): boolean {
  const lines = text.match(/^(?!\s*(#|---|\*\*\*|<|$)).+/gm) ?? [];
  return lines.filter((line) => /^\s*([-*+]|\d+\.)?\s*\[.*\]\(.*\)\s*$/.test(line)).length * 2 > lines.length;
}

/** Reads a table of contents that is written in Markdown: lists of links, under headings. */
export function readLinkList(text: string): TocItem[] {
  const blocks = unified()
    .use(remarkParse)
    .parse(text)
    .children.filter(({ type }) => type !== 'html');
  const top: TocItem[] = [];
  let part = top;
  for (const [index, block] of blocks.entries()) {
    if (block.type === 'list') part.push(...readList(block));
    else if (block.type === 'thematicBreak') part = top;
    else if (linksIn(block).length > 0) top.push(...linksIn(block));
    // A first-level heading at the very top is the file's own title.
    else if (block.type !== 'heading' || block.depth > 1 || index > 0)
      top.push({ label: labelOf(block), children: (part = []) });
  }
  return top;
}

function labelOf(node: Nodes): string {
  return toString(node, { includeHtml: false }).replace(/\s+/g, ' ').trim();
}

function linksIn(node: Nodes): TocItem[] {
  const links: TocItem[] = [];
  // A site that routes in the browser writes `#/page`, and `?id=x` for an anchor.
  visit(
    node,
    'link',
    (link) =>
      void links.push({
        label: labelOf(link),
        link: link.url.replace(/^\/?#\//, '/').replace('?id=', '#') || undefined,
      }),
  );
  return links;
}

function readList(list: List): TocItem[] {
  return list.children.map((item: ListItem) => {
    const own = item.children.find(({ type }) => type !== 'list');
    const children = item.children.flatMap((child) => (child.type === 'list' ? readList(child) : []));
    return { ...(own && (linksIn(own)[0] ?? { label: labelOf(own) })), children };
  });
}
