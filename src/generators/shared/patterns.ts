import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';
import { asList } from '../../text/loose-values.ts';

/** A glob as Python's and Ruby's `fnmatch` read it, where `*` crosses slashes. */
export function fnmatch(glob: string): RegExp {
  const source = glob.replace(/\*+|\?|\[!?[^\]\\]+\]|[$()+.[\\\]^{|}]/g, (part) => {
    if (part.startsWith('*')) return '.*';
    if (part === '?') return '.';
    return part.length > 1 ? part.replace(/^\[!/, '[^') : `\\${part}`;
  });
  // A range that runs backwards matches nothing.
  return compile(`^${source}$`) ?? /(?!)/;
}

/** The regular expressions, in Python's or Go's spelling, that a value of `file` lists. */
export function readRegExps(repo: Repository, file: string, value: unknown, problems: Problem[]): RegExp[] {
  return asList(value).flatMap((source) => {
    const translated = source.replace(/^\(\?i\)/, '').replaceAll('(?P<', '(?<');
    const pattern = compile(
      translated.replace(/^\\A/, '^').replace(/\\z$/i, '$'),
      source.startsWith('(?i)') ? 'i' : '',
    );
    if (pattern) return pattern;
    const text = repo.text(file) ?? '';
    const message = `"${source}" cannot be read as a regular expression, so the files that it should leave out are published. Correct it, or name them in "exclude".`;
    problems.push({ code: 'metadata', file, line: lineAt(text, Math.max(0, text.indexOf(source))), message });
    return [];
  });
}

function compile(source: string, flags = ''): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
