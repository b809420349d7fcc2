// What mdBook and its usual preprocessors make of a chapter, apart from includes.
import type { Element } from 'hast';
import type { Code } from 'mdast';
import { aside, details } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import { attributesOf, type Dialect } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { asText } from '../../text/loose-values.ts';
import { numberedIds } from '../shared/heading-ids.ts';
import { MDBOOK } from './name.ts';

export interface Settings {
  /** For each language, what its hidden lines start with. */
  hidden: Record<string, unknown>;
  hasMathJax: boolean;
}

const MATH = /\\\\\(([^\n]+?)\\\\\)|\\\\\[([^]+?)\\\\\]/g;

/** Readers see a listing without the lines that only make it compile. In Rust, `##` is a `#` that shows. */
function hideLines(node: Code, context: PageContext): void {
  const info = `${node.lang ?? ''} ${node.meta ?? ''}`;
  const [language = ''] = info.split(/[,\s]/);
  const prefix =
    /\bhidelines=([^,\s]+)/.exec(info)?.[1] ?? asText(context.settingsOf<Settings>(MDBOOK)?.hidden[language]);
  if (prefix === undefined && language !== 'rust') return;
  const isHidden = (line: string): boolean =>
    prefix === undefined ? /^\s*#( |$)/.test(line) : line.trimStart().startsWith(prefix);
  const shown = node.value.split('\n').filter((line) => !isHidden(line));
  node.value = shown.map((line) => (prefix === undefined ? line.replace(/^(\s*)##/, '$1#') : line)).join('\n');
}

export const hiddenLines: Dialect = {
  sign: /```|~~~/,
  transform: (tree, context) =>
    context.isFor(MDBOOK) ? walk(tree, 'code', (node) => hideLines(node, context)) : undefined,
};

/** MathJax sees a formula once Markdown has taken one backslash from each escape. */
export const mathJax: Dialect = {
  sign: /\\\\[([]/,
  rewrite(source, context) {
    if (!context.settingsOf<Settings>(MDBOOK)?.hasMathJax) return source;
    return replaceUnless(source, MATH, codeTester(source), ([, inline, display = '']) => {
      const formula = (inline ?? display).replace(/\\([!-/:-@[-`{-~])/g, '$1');
      return inline === undefined ? `$$${formula}$$` : `$\`${formula.trim()}\`$`;
    });
  },
};

/** The fences of mdbook-admonish. */
export const admonish: Dialect = {
  sign: /(```|~~~) *admonish/,
  transform(tree, context) {
    if (!context.isFor(MDBOOK)) return;
    walk(tree, 'code', (node, index, parent) => {
      if (node.lang !== 'admonish') return;
      const [, name = 'note', rest] = /^([a-z]+(?=\s|$))?(.*)$/.exec(node.meta ?? '') ?? [];
      const { title = /^\s*"(.*)"/.exec(rest ?? '')?.[1] ?? '', collapsible } = attributesOf(rest);
      const caption = context.parseInline(title, context.locate(node));
      const block = collapsible === 'true' ? details(name, caption) : aside(name, caption);
      block.children.push(...context.parse(node.value, context.locate(node, 1)).children);
      parent.children[index] = { ...block, position: node.position };
    });
  },
};

export function headingIds(headings: Element[], context: PageContext): string[] | undefined {
  if (!context.isFor(MDBOOK)) return undefined;
  return numberedIds(headings, (text) =>
    text
      .trim()
      .replace(/[^\p{L}\p{N}_\s-]/gu, '')
      .replace(/\s/g, '-')
      .replace(/[A-Z]/g, (letter) => letter.toLowerCase()),
  );
}
