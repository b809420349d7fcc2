// What Material and the `exclude-search` plugin keep out of search.
import type { Element, Root } from 'hast';
import type { PageContext } from '../../markdown/context.ts';
import { applyAttributes, readAttributeList } from '../../markdown/dialects/attribute-lists.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { depthOf } from '../../markdown/html/headings.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { headingIds } from './heading-ids.ts';
import { MKDOCS } from './name.ts';
import { settingsOf } from './settings.ts';

const PRAGMA = /\bdata-search-exclude\b/;

/** `{ data-search-exclude }` ends a heading or a paragraph, or follows an inline element. */
export const searchPragma: Dialect = {
  sign: PRAGMA,
  // With a value, it would be taken for an attribute that does not matter.
  rewrite: (source, context) =>
    context.isFor(MKDOCS)
      ? replaceUnless(
          source,
          /(data-search-exclude)=(?:"[^"\n]*"|\w+)(?=[^{}<>\n]*\})/g,
          codeTester(source, false),
          ([, name = '']) => name,
        )
      : source,
  transform(tree, context) {
    if (!context.isFor(MKDOCS)) return;
    walk(tree, 'text', (node, index, parent) => {
      node.value = node.value.replace(/(?<!\s)\s*\{([^{}]*)\}/g, (whole, list: string, offset: number) => {
        if (!PRAGMA.test(list)) return whole;
        const owner = (offset === 0 && whole.startsWith('{') && parent.children[index - 1]) || parent;
        const others = readAttributeList(list.replace(PRAGMA, ''));
        if (others) applyAttributes(owner, others);
        owner.data = { ...owner.data, hProperties: { ...owner.data?.hProperties, dataSearchExclude: '' } };
        return '';
      });
    });
  },
};

/** A section runs from its heading to the next, of any level. */
export function markUnsearched(tree: Root, context: PageContext): void {
  const { except = [], only } = settingsOf(context)?.searched ?? {};
  if (except.length === 0 && !only && !context.parts.some(({ text }) => PRAGMA.test(text))) return;
  const headings: Element[] = [];
  walk(tree, 'element', (node) => void (depthOf(node) && headings.push(node)));
  const ids = headingIds(headings, context) ?? [];
  const holdsHeading = (node: Element): boolean =>
    node.children.some((child) => child.type === 'element' && (depthOf(child) !== undefined || holdsHeading(child)));
  let isLeftOut = only !== undefined;
  walk(tree, 'element', (node) => {
    const isMarked = 'dataSearchExclude' in node.properties;
    if (depthOf(node)) {
      const id = ids[headings.indexOf(node)] ?? '';
      isLeftOut = isMarked || (only ? !only.includes(id) : except.includes(id));
    }
    if (isMarked || (isLeftOut && !holdsHeading(node))) node.properties.dataPagefindIgnore = '';
  });
}
