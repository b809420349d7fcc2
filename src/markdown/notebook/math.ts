import { codeTester } from '../traversal/outside-code.ts';
import type { PlacedText } from './read-notebook.ts';

const FORMULA =
  /\\\$|\$\$((?:(?!\n\s*\n)[^]){1,20000}?)\$\$|(\\begin\{([a-z]+\*?)\}[^]{0,20000}?\\end\{\3\})|\$(?!`)((?:\\.|[^$\\`\n]|\n(?!\s*\n)){1,2000})\$/gi;

/** What MathJax takes and KaTeX does not, on one line. */
function forKatex(tex: string): string {
  return tex
    .replace(/(?<!\\)%.*\n|\\label\{[^{}]*\}/g, ' ')
    .replace(/\\begin\{eqnarray\*?\}/g, String.raw`\begin{darray}{rcl}`)
    .replace(/\\end\{eqnarray\*?\}/g, String.raw`\end{darray}`)
    .replace(/\\mbox\b/g, String.raw`\text`)
    .replace(/\s*\n\s*/g, ' ')
    .replace(/(?<!\\)(?:\\ +)+$/, '')
    .trim();
}

/** Jupyter finds more formulas than github.com's Markdown does. This respells them, each on one line. */
export function respellMath({ text, lines }: PlacedText): PlacedText {
  const isCode = codeTester(text);
  const joined = new Set<number>();
  const respelled = text.replace(
    FORMULA,
    (whole, display?: string, environment?: string, _name?: string, inline?: string, offset: number = 0) => {
      const tex = forKatex((display ?? environment ?? inline ?? '').replace(/\n[ \t]*>/g, '\n'));
      if (tex === '' || isCode(offset) || (inline !== undefined && !isFormula(inline))) return whole;
      const row = text.slice(0, offset).split('\n').length;
      whole.match(/\n/g)?.forEach((_, index) => joined.add(row + index));
      const before = text.charAt(offset - 1);
      const after = text.charAt(offset + whole.length);
      const touches = /[\w${(]/.test(before + after);
      if (inline === undefined) return touches ? ` $$${tex}$$ ` : `$$${tex}$$`;
      return touches || /^\d|[("'[<]$/.test(tex) ? `$\`${tex}\`$` : `$${tex}$`;
    },
  );
  return { text: respelled, lines: lines.filter((_, row) => !joined.has(row)) };
}

/** Two prices in a sentence are not the ends of a formula. */
function isFormula(tex: string): boolean {
  return /[\\^=]/.test(tex) || (/^\s/.test(tex) === /\s$/.test(tex) && !/^\d.*[-/–]$|[a-z]{2} [a-z]{2}/is.test(tex));
}
