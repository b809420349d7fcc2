import type { Problem } from '../../report/problem.ts';
import { lineAt } from '../../text/lines.ts';
import { asList } from '../../text/loose-values.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import type { Config } from './values.ts';

const ADDS_PAGES = /\bFile(\.generated)?\(/;
const CHANGES_TEXT =
  /^def on_page_(read_source|markdown|content)\b|\bmarkdown_extensions\b[\]"']*(\.(append|extend|insert)\(| *\+=)/m;

/** A problem for each hook that can write pages or their text. Others only change how the site looks or is built. */
export function hookProblems({ repo, file: configFile, values }: Config): Problem[] {
  return asList(values.hooks).flatMap((path): Problem[] => {
    const file = joinPath(parentOf(configFile), path);
    const code = repo.text(file) ?? '';
    const problem = (sign: RegExp, what: string): Problem => ({
      code: 'unsupported',
      file,
      line: lineAt(code, code.search(sign)),
      message: `This hook is not run, so ${what}. Write that as Markdown, and take the hook out of "hooks" in ${configFile}.`,
    });
    if (/^def on_files\b/m.test(code) && ADDS_PAGES.test(code))
      return [{ ...problem(ADDS_PAGES, 'the site lacks any page that it adds'), loss: 'pages', makes: '*' }];
    return CHANGES_TEXT.test(code) ? [problem(CHANGES_TEXT, 'pages lack any text that it adds or replaces')] : [];
  });
}
