// `*[HTML]: Hypertext Markup Language`, which explains a word wherever the page uses it.
import type { ElementContent, Parents, Root } from 'hast';
import { asRecord } from '../../text/loose-values.ts';
import type { PageContext } from '../context.ts';
import { codeTester, replaceUnless } from '../traversal/outside-code.ts';

const ABBREVIATION = /^\*\[([^\]\n]+)\] ?:[ \t]*(.*)$/gm;

/** Blanks the definitions, and notes them for `applyAbbreviations`. */
export function takeAbbreviations(source: string, context: PageContext): string {
  return replaceUnless(source, ABBREVIATION, codeTester(source), ([, word = '', title = '']) => {
    context.facts.abbreviations = { ...asRecord(context.facts.abbreviations), [word]: title.trim() };
    return '';
  });
}

export function applyAbbreviations(tree: Root, context: PageContext): void {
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
