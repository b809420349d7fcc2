import { tooCostly } from '../../report/limits.ts';
import type { Location, Problem } from '../../report/problem.ts';
import { isCodePage } from '../../text/file-types.ts';
import type { PageFiles } from '../includes/page-files.ts';
import { installStep } from '../mdx/import-source.ts';

/** Of a use of a component that failed. `reason` can follow "because". Without one, it passed the bound. */
export function componentProblem(name: string, at: Location, reason: string | undefined, files: PageFiles): Problem {
  const isWhole = isCodePage(at.file);
  if (reason === undefined)
    return tooCostly(at, name, isWhole ? 'it is not published' : 'only the text inside it is shown');
  const advice = reason.endsWith('is not installed') ? ` ${installStep(at.file, files)}` : '';
  const message = `${isWhole ? 'This page is not published' : `Only the text inside ${name} is shown`}, because ${reason}.${advice}`;
  return { code: 'component', ...at, message, cause: advice.trim() || reason };
}
