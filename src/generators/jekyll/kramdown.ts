import type { Parents, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { aside, asideKind, type Group } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import { applyAttributes, readAttributeList, type AttributeList } from '../../markdown/dialects/attribute-lists.ts';
import { takeAbbreviations } from '../../markdown/dialects/abbreviations.ts';
import { definitionListsWhere } from '../../markdown/dialects/definition-lists.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { JEKYLL } from './name.ts';
import { kramdownOf } from './settings.ts';
import { applyThemeClasses } from './theme-classes.ts';

/** An attribute line, until it is applied to the block above or below it. */
interface AttributeLine extends Group {
  list?: AttributeList | 'toc';
}

function applyLines(tree: Root): void {
  walk(tree, 'group', (node: AttributeLine, index, parent: Parents) => {
    const { list } = node;
    if (!list) return undefined;
    const siblings = parent.children as RootContent[];
    siblings.splice(index, 1);
    const above = siblings[index - 1];
    const target = above && above.position?.end.line === (node.position?.start.line ?? 0) - 1 ? index - 1 : index;
    const block = siblings[target];
    if (list === 'toc') siblings.splice(target, block?.type === 'list' ? 1 : 0, { type: 'toc' });
    else if (block) siblings[target] = withAttributes(block, list);
    return target;
  });
}

/** Just the Docs makes a callout of `{: .note }`, and of `{: .note-title }` one whose first paragraph is its title. */
function withAttributes(block: RootContent, list: AttributeList): RootContent {
  const name = list.classes.find((item) => asideKind(item.replace(/-title$/, '')));
  applyAttributes(block, list);
  if (!name || (block.type !== 'blockquote' && block.type !== 'paragraph')) return block;
  const [first, ...rest] = block.type === 'blockquote' ? block.children : [block];
  const hasTitle = name.endsWith('-title') && first?.type === 'paragraph' && toString(first) !== '';
  const converted = hasTitle
    ? aside(name.replace(/-title$/, ''), first.children, rest)
    : aside(name.replace(/-title$/, ''), undefined, first ? [first, ...rest] : []);
  return { ...converted, position: block.position };
}

const BLOCK_TAGS =
  /<!--[^]*?-->|^<(pre|script|style|code)\b[^]*?<\/\1>|^(<div\b[^>\n]*\smarkdown=["']?(?:1|block)\b[^>\n]*>$|<\/?span\b[^>\n]*>$|<\/\w+>(?=(?:\n<\/\w+>)*\n(?:```|~~~)))/gm;

/** Raw HTML ends at a blank line, which would cut a fence below it in two. So these tags become lines of our own. */
function markTags(source: string, context: PageContext): string {
  if (!context.isFor(JEKYLL)) return source;
  const isCode = codeTester(source, false);
  return replaceUnless(source, BLOCK_TAGS, isCode, ([whole, , tag]) => (tag ? `{::tag ${tag}}` : whole));
}

export const kramdown: Dialect = {
  sign: /^[ \t>]*\{:|<\w[^>\n]*\smarkdown[=>]/m,
  rewrite: markTags,
  lines: [
    { pattern: /^\{::tag (<.*>)\}$/, read: ([, value = '']) => ({ nodes: [{ type: 'html', value }] }) },
    {
      pattern: /^\{(:[^{}]*)\}$/,
      accepts: ([, text = '']) => /^: *toc *$/.test(text) || readAttributeList(text) !== undefined,
      read: ([, text = '']) => ({
        nodes: [{ type: 'group', children: [], list: readAttributeList(text) ?? 'toc' } as AttributeLine],
      }),
    },
  ],
  endsHtml: (line, previous) =>
    /^(```|~~~)/.test(line) || /<[^>]*\smarkdown(=[^>]*)?>\s*$|^\s*<span\b[^>]*>\s*$/.test(previous),
  transform(tree, context) {
    applyLines(tree);
    if (context.isFor(JEKYLL)) applyThemeClasses(tree);
  },
};

export const definitionLists: Dialect = definitionListsWhere((context) => kramdownOf(context) !== undefined);

export const abbreviations: Dialect = {
  sign: /^\*\[/m,
  rewrite: (source, context) => (kramdownOf(context) ? takeAbbreviations(source, context) : source),
};
