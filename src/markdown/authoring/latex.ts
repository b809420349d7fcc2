import type { Element } from 'hast';
import { h } from 'hastscript';
import type { Code } from 'mdast';
import { hash } from '../../cache/hash.ts';
import { renderCode } from '../constructs/code.ts';
import type { PageContext } from '../context.ts';
import { attributesOf } from '../dialects/dialect.ts';

/** Makes TikZ draw in SVG. Like all that we add, it goes on a line of the author's, so TeX's line numbers are theirs. */
const DRIVER = String.raw`\def\pgfsysdriver{pgfsys-dvisvgm.def}`;

/** The complete document for a fence. `% ===` ends its preamble, if it has one. */
export function latexDocument(code: string): string {
  const has = (pattern: RegExp): boolean => pattern.test(code.replace(/(?<!\\)%.*/g, ''));
  if (has(/\\begin\{document\}/)) return `${DRIVER}${code}\n`;
  const start = has(/\\documentclass/) ? '' : String.raw`\documentclass{article}\usepackage{amsmath,amssymb}`;
  const tikz =
    start && has(/\\begin\{tikzpicture\}|\\tikz\b|\\usetikzlibrary/) && !has(/\\usepackage.*\{(tikz|xcolor)\}/)
      ? String.raw`\usepackage{tikz}`
      : '';
  const begin = String.raw`\begin{document}\pagestyle{empty}%`;
  const divided = /^% *={3,} *$/m.test(code) ? code.replace(/^% *={3,} *$/m, () => begin) : begin.slice(0, -1) + code;
  return `${DRIVER}${start}${tikz}${divided}\n\\end{document}\n`;
}

/** Shows the source. Once TeX has drawn it, the build puts the picture in its place. */
export function renderLatex(node: Code, context: PageContext): Element {
  const document = latexDocument(node.value);
  const {
    class: className = '',
    alt = node.value
      .replace(/^[^]*^% *={3,} *$/m, '')
      .replace(/\s+/g, ' ')
      .trim()
      .slice(0, 300),
  } = attributesOf(node.meta ?? '');
  const key = hash(document, className, alt);
  context.figures.push({
    key,
    document,
    className,
    alt,
    ...context.locate(node),
    lines: node.value.split('\n').length,
  });
  return h('figure', { dataLatex: key }, renderCode({ ...node, meta: null }, context));
}
