import { LiquidError } from 'liquidjs';
import type { PageContext } from '../../markdown/context.ts';
import { codeTester } from '../../markdown/traversal/outside-code.ts';
import { lineAt } from '../../text/lines.ts';

/** For each page, the first and last lines of the parts whose failure was reported. */
const failures = new WeakMap<PageContext, [first: number, last: number][]>();

export function hasFailedAt(line: number, context: PageContext): boolean {
  return failures.get(context)?.some(([first, last]) => line >= first && line <= last) ?? false;
}

/** Braces in code are most often another language's, and another generator's tags are read later. */
function isMeantAsLiquid(part: string, context: PageContext): boolean {
  const isCode = codeTester(part);
  return [...part.matchAll(/\{%[^]{0,2000}?%\}|\{%|(?<!\$)\{\{(?=-?\s*["'\w])/g)].some(
    ({ 0: tag, index }) =>
      (!isCode(index) || /^\{%-?\s*include(_relative|_cached)? +[\w{]/.test(tag)) &&
      !context.notations.some(({ templateTags }) => templateTags?.test(tag)),
  );
}

/** `line` is where the part starts. */
export function reportFailure(error: Error, part: string, line: number, context: PageContext): void {
  if (!isMeantAsLiquid(part, context)) return;
  const written = error instanceof LiquidError ? error.token.getText() : '';
  const cause = error.message.replace(/(, line:\d+, col:\d+)+/g, '').replace(/\.$/, '');
  failures.set(context, [...(failures.get(context) ?? []), [line, line + lineAt(part, part.length) - 1]]);
  const message = `This Liquid cannot be run, so it is shown as written: ${cause}. Correct it, write its result in its place, or put it in "{% raw %}".`;
  context.report(
    'unsupported',
    context.locate(line + lineAt(part, Math.max(0, part.indexOf(written))) - 1),
    message,
    cause,
  );
}

export function reportUnknown(name: string, part: string, line: number, context: PageContext): void {
  const message = `The variable "${name}" is set only by Jekyll or a plugin, so here it is empty, and every branch of a condition on it is withheld. Write its value in its place.`;
  context.report(
    'unsupported',
    context.locate(line + lineAt(part, Math.max(0, part.indexOf(name))) - 1),
    message,
    name,
  );
}
