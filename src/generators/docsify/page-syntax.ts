import type { Element } from 'hast';
import { toString } from 'hast-util-to-string';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { includeOf } from './includes.ts';
import { NAME } from './name.ts';

const OPTION = /(?:^|\s):(include|ignore|disabled|crossorgin|no-zoom|(?:type|fragment|target|size|class|id)=\S+)/g;

/** Docsify's links to headings, and the options in the titles of links and images. */
export const linkDialect: Dialect = {
  sign: /\?id=|\]\(\/?#\/|['" ]:[a-z]/,
  transform(tree, context) {
    if (!context.isFor(NAME)) return;
    walk(tree, '*', (node) => {
      if (node.type !== 'link' && node.type !== 'image' && node.type !== 'definition') return;
      if (!/^([a-z]+:|\/\/)/i.test(node.url)) node.url = node.url.replace(/^\/?#\//, '/').replace('?id=', '#');
      if (node.title && !node.title.includes(':include'))
        node.title = node.title.replace(OPTION, '').trim() || undefined;
    });
    walk(tree, 'heading', (node) => {
      const last = node.children.at(-1);
      const [written, id] = (last?.type === 'text' && / :id=(\S+)$/.exec(last.value)) || [];
      if (!written || last?.type !== 'text') return;
      last.value = last.value.slice(0, -written.length);
      node.data = { ...node.data, hProperties: { ...node.data?.hProperties, id } };
    });
    walk(tree, 'paragraph', (node, index, parent) => {
      const [link, ...rest] = node.children;
      if (link?.type !== 'link' || rest.length > 0 || !link.title?.includes(':include')) return;
      parent.children[index] = includeOf(link, context) ?? node;
    });
  },
};

/** Docsify's ids: runs of hyphens become one, and a leading digit gets an underscore. */
export function headingIds(headings: Element[], context: PageContext): string[] | undefined {
  if (!context.isFor(NAME)) return undefined;
  const counts = new Map<string, number>();
  return headings.map((heading) => {
    if (heading.properties.id) return String(heading.properties.id);
    const id = toString(heading)
      .trim()
      .replace(/[A-Z]+/g, (letters) => letters.toLowerCase())
      .replace(/[\u2000-\u206F\u2E00-\u2E7F\\'!"#$%&()*+,./:;<=>?@[\]^`{|}~]/g, '')
      .replace(/[\s-]+/g, '-')
      .replace(/^\d/, '_$&');
    const count = counts.get(id) ?? 0;
    counts.set(id, count + 1);
    return count > 0 ? `${id}-${count}` : id;
  });
}
