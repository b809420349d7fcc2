import type { Location } from '../../report/problem.ts';
import type { SourcePart } from '../context.ts';
import { blank } from './prose.ts';

/** The ways to tell a template engine that text is to be shown as it is. */
const VERBATIM = new RegExp(
  [
    String.raw`(?<!\x60)\{%-? *(raw|verbatim) *-?%\}[^]*?\{%-? *end\1 *-?%\}`,
    String.raw`^(:{3,}) *v-pre\b[^]*?^\2[ \t]*$`,
    String.raw`<(\w+)\s[^<>]*?\bv-pre\b[^]*?</\3>`,
    String.raw`(?<!\{)\{ *(["'\x60]).*?\4 *\}`,
  ].join('|'),
  'gm',
);

const CODE_SPAN = /(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g;

/** The author's own lines, which alone tell whether text was escaped: the tree has lost that. */
export class WrittenLines {
  readonly #parts: SourcePart[];
  readonly #lines = new Map<SourcePart, string[]>();

  constructor(parts: SourcePart[]) {
    this.#parts = parts;
  }

  /**
   * Whether a line has this text as syntax: not as code, escaped, or marked as verbatim. What a dialect added
   * below the author's last line has nothing to excuse it.
   */
  has({ file, line }: Location, text: string): boolean {
    const written = this.#parts
      .filter(({ at }) => at.file === file && at.line <= line)
      .map((part) => this.#linesOf(part)[line - part.at.line])
      .find((found) => found !== undefined);
    if (written === undefined) return true;
    const before = written.replace(CODE_SPAN, '`').split(text).slice(0, -1);
    return before.some((piece) => !piece.endsWith('\\'));
  }

  #linesOf(part: SourcePart): string[] {
    const lines = this.#lines.get(part) ?? part.text.replace(VERBATIM, blank).split('\n');
    this.#lines.set(part, lines);
    return lines;
  }
}
