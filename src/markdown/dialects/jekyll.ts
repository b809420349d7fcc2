import type { Parents, Root, RootContent } from 'mdast';
import { toString } from 'mdast-util-to-string';
import { lineAt } from '../../sources/data-formats.ts';
import { aside, asideKind, type Group } from '../constructs.ts';
import type { PageContext } from '../context.ts';
import type { Span } from '../html-tags.ts';
import { codeTester, inSpans, replaceUnless } from '../outside-code.ts';
import { walk } from '../walk.ts';
import { applyAttributes, readAttributeList, type AttributeList } from './attribute-lists.ts';
import type { Dialect } from './dialect.ts';
import { GITBOOK_TAG } from './gitbook.ts';

const tag = (body: string): string => String.raw`\{%-? *${body} *-?%\}`;
const RAW = `${tag('raw')}([^]*?)${tag('endraw')}`;
const BLOCKS = new RegExp(
  `${RAW}|${tag(String.raw`highlight +([\w+#-]+)[^%\n]*?`)}((?:${RAW.replace('(', '(?:')}|[^])*?)${tag('endhighlight')}|${tag('comment')}[^]*?${tag('endcomment')}`,
  'g',
);
const URLS = new RegExp(
  [
    tag(String.raw`(link|post_url) +/?([^%\n]+?)`),
    String.raw`\{\{-? *(["'])(.*?)\3 *\| *(?:relative_url|absolute_url|prepend: *site\.baseurl) *-?\}\}`,
    String.raw`\{\{-? *site\.(?:baseurl|url) *-?\}\}(?=[/{)"'])`,
  ].join('|'),
  'g',
);

/** Liquid runs before Markdown, and a link whose URL holds a tag is no link until the tag is gone. */
function expandLiquid(source: string, context: PageContext): string {
  const literal: Span[] = [];
  let shift = 0;
  // In a Jekyll site, `{% raw %}` in a fence is there to protect the code. Anywhere else, it is the code.
  const isCode = codeTester(source);
  const expanded = replaceUnless(
    source,
    BLOCKS,
    (offset) => !context.isFor('jekyll') && isCode(offset),
    ({ 0: whole, 1: raw, 2: language, 3: code, index }) => {
      const fenced =
        code === undefined
          ? undefined
          : `~~~~~~${language}${code.replace(new RegExp(RAW, 'g'), '$1').replace(/^(?!\n)|(?<!\n[ \t]*)$/g, '\n')}~~~~~~`;
      const text = raw ?? fenced ?? whole.replace(/.+/g, '');
      literal.push({ start: index + shift, end: index + shift + text.length });
      shift += text.length - whole.length;
      return text;
    },
  );
  const [isLiteral, isCodeNow] = [inSpans(literal), codeTester(expanded, false)];
  const linked = replaceUnless(
    expanded,
    URLS,
    (offset) => isLiteral(offset) || isCodeNow(offset),
    ([, kind, file, , path]) => {
      const target = file === undefined ? path : kind === 'link' ? file : `_posts/${file}.md`;
      return target === undefined ? '' : `/${target.replace(/^\//, '').replaceAll(' ', '%20')}`;
    },
  );
  // Lines have not moved, so what is left can be found by its place in the text before the last step.
  for (const { 0: written, index } of expanded.matchAll(/\{%(?!-? *(?:link|post_url) ).*?%\}/g)) {
    const isAlone =
      /(^|\n)[ \t]*$/.test(expanded.slice(Math.max(0, index - 40), index)) &&
      /^[ \t]*(\n|$)/.test(expanded.slice(index + written.length));
    if (!(isAlone || context.isFor('jekyll')) || GITBOOK_TAG.test(written) || isLiteral(index) || isCodeNow(index))
      continue;
    context.report(
      'unsupported',
      context.locate(lineAt(expanded, index)),
      `The template tag "${written}" is not run, so it is shown as text.`,
    );
  }
  return linked;
}

export const jekyll: Dialect = { sign: /\{%|\{\{-? *(site\.|["'])/, rewrite: expandLiquid };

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

export const kramdown: Dialect = {
  sign: /^[ \t>]*\{:|<\w[^>\n]*\smarkdown[=>]/m,
  lines: [
    {
      pattern: /^\{(:[^{}]*)\}$/,
      accepts: ([, text = '']) => /^: *toc *$/.test(text) || readAttributeList(text) !== undefined,
      read: ([, text = '']) => ({
        nodes: [{ type: 'group', children: [], list: readAttributeList(text) ?? 'toc' } as AttributeLine],
      }),
    },
  ],
  endsHtml: (line, previous) => /^(```|~~~)/.test(line) || /<[^>]*\smarkdown(=[^>]*)?>\s*$/.test(previous),
  transform: applyLines,
};
