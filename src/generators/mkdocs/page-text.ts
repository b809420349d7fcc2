// What `mkdocs.yml` adds to the text of any page: appended snippets, variables and abbreviations.
import type { ElementContent, Parents, Root } from 'hast';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { includeText } from '../../markdown/includes.ts';
import { codeTester, replaceUnless } from '../../markdown/outside-code.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { hasExtension, settingsOf, type Settings } from './settings.ts';

const VARIABLE = /\{%-? *raw *-?%\}([^]*?)\{%-? *endraw *-?%\}|(?<!\$)\{\{ *([a-z_][\w.]*) *\}\}/gi;
const ABBREVIATION = /^\*\[([^\]\n]+)\] ?:[ \t]*(.*)$/gm;

/** They go in the page's own text, where their link definitions apply. */
function appended({ autoAppend, snippetRoots: roots }: Settings, context: PageContext): string {
  if (context.parts.length > 1) return '';
  const at = { file: context.request.file, line: 1 };
  return autoAppend
    .map((path) => `\n\n${includeText({ type: 'include', path, roots, written: path }, at, context)?.text ?? ''}`)
    .join('');
}

function fill(source: string, { variables }: Settings, context: PageContext): string {
  if (!variables || context.frontMatter.render_macros === false) return source;
  const values = { ...variables, ...context.frontMatter, page: { meta: context.frontMatter } };
  return source.replace(VARIABLE, (written, raw?: string, name?: string) => {
    if (raw !== undefined || name === undefined) return written;
    return asText(name.split('.').reduce<unknown>((value, key) => asRecord(value)[key], values)) ?? written;
  });
}

export const pageText: Dialect = {
  sign: /^/,
  rewrite(written, context) {
    const settings = settingsOf(context);
    if (!settings) return written;
    const source = fill(written + appended(settings, context), settings, context);
    if (!source.includes('*[') || !hasExtension(context, 'abbr', 'extra', 'pymdownx.extra')) return source;
    return replaceUnless(source, ABBREVIATION, codeTester(source), ([, word = '', title = '']) => {
      context.facts.abbreviations = { ...asRecord(context.facts.abbreviations), [word]: title.trim() };
      return '';
    });
  },
};

export function markAbbreviations(tree: Root, context: PageContext): void {
  if (!settingsOf(context)) return;
  const titles = asRecord(context.facts.abbreviations);
  const words = Object.keys(titles).sort((a, b) => b.length - a.length);
  if (words.length === 0) return;
  const escaped = words.map((word) => word.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const pattern = new RegExp(`(?<![\\p{L}\\p{N}_])(${escaped.join('|')})(?![\\p{L}\\p{N}_])`, 'u');
  const mark = (parent: Parents): void => {
    parent.children = (parent.children as ElementContent[]).flatMap((node): ElementContent[] => {
      if (node.type === 'element' && !/^(code|pre|abbr|svg|math|kbd)$/.test(node.tagName)) mark(node);
      if (node.type !== 'text') return [node];
      return node.value.split(pattern).map((value, index): ElementContent => {
        const text: ElementContent = { type: 'text', value };
        return index % 2
          ? { type: 'element', tagName: 'abbr', properties: { title: String(titles[value]) }, children: [text] }
          : text;
      });
    });
  };
  mark(tree);
}
