import { LIMITS, tooCostly } from '../report/limits.ts';
import type { Location } from '../report/problem.ts';
import { marked } from '../system/watchdog.ts';
import type { PageContext } from './context.ts';

/** How many templates each page has run. A page that is read again runs them in the same order. */
const counts = new WeakMap<PageContext, number>();

/**
 * Runs a template of any language, so that passing the bound costs only its own result, and is a problem at its line.
 * So does a result that is larger than a page may be.
 */
export function runTemplate(at: Location, context: PageContext, render: () => string): string {
  const mark = (counts.get(context) ?? 0) + 1;
  counts.set(context, mark);
  const result = context.request.costly === mark ? undefined : marked(mark, render);
  if (result !== undefined && result.length <= LIMITS.pageBytes) return result;
  context.problems.push(tooCostly(at, 'This template', 'its result is left out'));
  return '';
}
