// Text that Sphinx does not show, and that must not show in the source of a directive that we cannot render.
import type { PageContext } from '../../markdown/context.ts';
import type { Location } from '../../report/problem.ts';
import { isShown } from './conditions.ts';
import { NAME } from './name.ts';
import type { PageSettings } from './page-settings.ts';

/** Directives whose text is code, in which `%` starts no comment. */
const CODE =
  /^(code-cell|raw-cell|raw|math|mermaid|graphviz|ipython|doctest|testcode|testoutput|tikz|jupyter-execute)$/;
const REMOVED_CELL = /^(?:---\n(?:.+\n)*?|(?::.*\n)*?:)tags:[^:]*\bremove[-_](cell|input)\b/;

/** Whether a directive is left out. One whose condition cannot be told is, and is reported. */
export function isHidden(name: string, argument: string, at: Location, context: PageContext): boolean {
  const shown = isShown(name.toLowerCase(), argument.trim(), context.settingsOf<PageSettings>(NAME)?.facts);
  if (shown !== undefined) return !shown;
  const condition = /^todo/i.test(name) ? 'todo_include_todos' : argument.trim();
  const message = `Only Python can tell whether "${condition}" holds, so the text of this {${name}} is withheld. Set it as plain data in conf.py, or remove the directive.`;
  context.report('withheld', at, message, condition);
  return true;
}

type Hides = (name: string, argument: string) => boolean;

/** Explicit markup that is no directive, target, footnote or substitution is a comment. It holds what is indented below it. */
function visibleRst(text: string, hides: Hides): string {
  let hiddenAt = Infinity;
  const isVisible = (line: string): boolean => {
    if (line.trim() === '' ? hiddenAt < Infinity : line.search(/\S/) > hiddenAt) return false;
    const [, indent, rest = ''] = /^(\s*(?:[-*+] +)?)\.\.(?: +(.*)|$)/.exec(line) ?? [];
    const [, name, argument = ''] = /^([\w:.+-]+?) ?::(?: (.*)|$)/.exec(rest) ?? [];
    const isLeftOut = indent !== undefined && (name ? hides(name, argument) : !/^(_.*:|\[\S+\]|\|.+\|)/.test(rest));
    hiddenAt = isLeftOut ? indent.length : Infinity;
    return !isLeftOut;
  };
  return text.split('\n').filter(isVisible).join('\n');
}

function visibleMyst(text: string, hides: Hides): string {
  const shown: string[] = [];
  let inner: { fence: string; lines: string[]; name: string; isLeftOut: boolean } | undefined;
  const close = (): void => {
    const body = inner?.lines.join('\n') ?? '';
    if (inner && !inner.isLeftOut) shown.push(inner.name ? visibleIn(inner.name, body, hides) : body);
    inner = undefined;
  };
  for (const line of text.split('\n')) {
    const [, fence, name = '', rest = ''] = /^[\s>*-]*(`{3,}|~{3,}|:{3,}) *(?:\{([\w:-]+)\})?(.*)/.exec(line) ?? [];
    if (inner && fence?.startsWith(inner.fence) && !name && !rest.trim()) {
      const { isLeftOut } = inner;
      close();
      if (!isLeftOut) shown.push(line);
    } else if (inner) inner.lines.push(line);
    else {
      if (fence) inner = { fence, lines: [], name, isLeftOut: name !== '' && hides(name, rest) };
      if (!inner?.isLeftOut && !/^[\s>]*%/.test(line)) shown.push(line);
    }
  }
  close();
  return shown.join('\n');
}

function visibleIn(name: string, text: string, hides: Hides): string {
  if (name === 'code-cell' && REMOVED_CELL.test(text)) return '';
  if (CODE.test(name)) return text;
  return name === 'eval-rst' ? visibleRst(text, hides) : visibleMyst(text, hides);
}

/** The text of a directive without its comments, and without the directives in it that are left out. */
export function visibleText(name: string, text: string, at: Location, context: PageContext): string {
  return visibleIn(name, text, (inner, argument) => isHidden(inner, argument, at, context));
}
