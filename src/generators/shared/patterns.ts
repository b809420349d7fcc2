import { RE2JS, RE2JSException } from 're2js';
import type { Problem } from '../../report/problem.ts';
import type { Repository } from '../../repository/repository.ts';
import { lineAt } from '../../text/lines.ts';

/** A glob as Python's and Ruby's `fnmatch` read it, where `*` crosses slashes. */
export function fnmatch(glob: string): RegExp {
  const runs = [''];
  for (const [part] of glob.matchAll(/\*+|\[!?[^\]\\]+\]|./gsu)) {
    if (part.startsWith('*')) runs.push('');
    else runs.push(`${runs.pop()}${translateGlobPart(part)}`);
  }
  const [first, ...others] = runs;
  // The first place that a run between stars fits is as good as any, and a lookahead is never tried again.
  const rest = others.map((run, index) =>
    index === others.length - 1 ? `.*${run}` : `(?=(.*?${run}))(?:\\${index + 1})`,
  );
  // A range that runs backwards matches nothing.
  return backtracking(`^${first}${rest.join('')}$`, 'su') ?? /(?!)/;
}

function translateGlobPart(part: string): string {
  if (part === '?') return '.';
  return /^\[./su.test(part) ? part.replace(/^\[!/, '[^') : part.replace(/[$()+.[\\\]^{|}]/, '\\$&');
}

/**
 * The regular expressions, in Python's or Go's spelling, that a value of `file` lists. They take linear time, but for
 * those with lookarounds or backreferences. One that cannot be read is reported, and matches everything.
 */
export function readRegExps(repo: Repository, file: string, value: unknown, problems: Problem[]): RegExp[] {
  const sources = [value].flat().filter((item) => typeof item === 'string' || typeof item === 'number');
  return sources
    .map(String)
    .filter(Boolean)
    .map((source) => {
      const pattern =
        linear(source.replace(/\\./gs, (escape) => (escape === '\\Z' ? '\\z' : escape))) ?? fromPython(source);
      if (pattern) return pattern;
      const text = repo.text(file) ?? '';
      const message = `"${source}" cannot be read as a regular expression, so every file that it may cover is withheld. Correct it.`;
      problems.push({ code: 'withheld', file, line: lineAt(text, Math.max(0, text.indexOf(source))), message });
      return /^/;
    });
}

/** Matches in linear time. `test` and `search` go through `exec`, which gives the whole match and no groups. */
class LinearRegExp extends RegExp {
  readonly #compiled: RE2JS;

  constructor(compiled: RE2JS) {
    super('');
    this.#compiled = compiled;
  }

  override exec(input: string): RegExpExecArray | null {
    const matcher = this.#compiled.matcher(input);
    if (!matcher.find()) return null;
    const match: [string] = [matcher.group() ?? ''];
    return Object.assign(match, { index: matcher.start(), input });
  }
}

/** A regular expression in Go's spelling, if it is one. */
export function linear(source: string): RegExp | undefined {
  try {
    return new LinearRegExp(RE2JS.compile(source));
  } catch (error) {
    if (error instanceof RE2JSException) return undefined;
    throw error;
  }
}

const PYTHON_ANCHORS: Record<string, string> = { '\\A': '^', '\\Z': '$', '\\z': '$' };

function fromPython(source: string): RegExp | undefined {
  const [start = '', flags = ''] = /^\(\?([ims]+)\)/.exec(source) ?? [];
  const translated = source
    .slice(start.length)
    .replace(/\\./gs, (escape) => PYTHON_ANCHORS[escape] ?? escape)
    .replaceAll('(?P<', '(?<')
    .replace(/\(\?P=(\w+)\)/g, '\\k<$1>');
  return backtracking(translated, flags);
}

function backtracking(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}
