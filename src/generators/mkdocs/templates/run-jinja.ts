// Gives Jinja what a page may reach, and reports what it cannot render.
import type { PageContext } from '../../../markdown/context.ts';
import { includeText } from '../../../markdown/includes/includes.ts';
import { runTemplate } from '../../../markdown/run-template.ts';
import { joinPath } from '../../../text/paths.ts';
import { Renderer, type Host } from '../jinja/render.ts';
import { isCondition, readTemplate, type Part, type Tag } from '../jinja/tags.ts';
import { isNumber, itemOf, toText, Uncertain, type Value } from '../jinja/values.ts';
import type { Engine } from './settings.ts';
import { madeAt, piecesOf, slicer, textOf, type Piece } from './traced-text.ts';

const QUOTED_LENGTH = 60;

const PLAIN_VARIABLE = /\{%-? *raw *-?%\}[^]*?\{%-? *endraw *-?%\}|(?<!\$)\{\{ *([a-z_][\w.]*) *\}\}/gi;

function reportFailure(tag: Tag, why: string, context: PageContext): void {
  const { written, at, isUnclosed } = tag;
  const whole = textOf(written).replace(/\s+/g, ' ').trim();
  const quoted = whole.length > QUOTED_LENGTH ? `${whole.slice(0, QUOTED_LENGTH)}…` : whole;
  const place = { file: at.file, line: at.line };
  const fix = /Python|environment/.test(why)
    ? 'Put a plain value in "extra", or write the result in the page'
    : 'Correct it, or put it in a "raw" block if it is meant to show';
  const outcome =
    isUnclosed === undefined && !isCondition(tag)
      ? 'is not rendered'
      : 'cannot be evaluated, so all that it holds is withheld';
  const message = `"${quoted}" ${outcome}: ${why}. ${fix}.`;
  if (
    !context.problems.some(
      (problem) => problem.message === message && problem.file === at.file && problem.line === at.line,
    )
  )
    context.report(isCondition(tag) ? 'withheld' : 'unsupported', place, message, why);
}

function hostOf(engine: Engine, variable: (name: string) => Value, context: PageContext): Host {
  const templates = new Map<string, Part[]>();
  const { includeFolder, onUndefined } = engine;
  return {
    variable,
    onUndefined: (['silent', 'lax', 'strict'] as const).find((mode) => mode === onUndefined) ?? 'keep',
    load(names, { at }, isOptional) {
      const found = names.find((name) => context.files.has(joinPath(includeFolder, `./${name}`)));
      if (found === undefined && isOptional) return [];
      const path = (found ?? names[0] ?? '').replace(/^\/+/, '');
      const known = templates.get(path);
      if (known) return known;
      const read = includeText(
        { type: 'include', path, roots: [includeFolder], written: '' },
        { file: at.file, line: at.line },
        context,
      );
      if (!read) return [];
      context.partials.add(read.file);
      // Jinja drops the line break that ends a template.
      const parts = readTemplate(
        piecesOf(context.files.text(read.file).replace(/\n$/, ''), { file: read.file, line: 1 }),
        engine.syntax,
      );
      templates.set(path, parts);
      return parts;
    },
    fail: (tag, why) => reportFailure(tag, why, context),
  };
}

/** For a plugin that we do not know, only a plain name with a plain value is filled in. */
function fillVariables(pieces: Piece[], variable: (name: string) => Value): Piece[] {
  const slice = slicer(pieces);
  let done = 0;
  const filled = [...textOf(pieces).matchAll(PLAIN_VARIABLE)].flatMap(({ 0: whole, 1: path, index }) => {
    const [name, ...keys] = path?.split('.') ?? [];
    if (!name) return [];
    const found = keys.reduce(
      (owner: Value, key) => (owner instanceof Map ? itemOf(owner, key) : null),
      variable(name),
    );
    const value = found instanceof Uncertain ? (found.fallback ?? null) : found;
    if (typeof value !== 'string' && !isNumber(value)) return [];
    const before = slice(done, index);
    done = index + whole.length;
    return [...before, ...madeAt(toText(value), (slice(index, done)[0] as Piece).at)];
  });
  return [...filled, ...slice(done)];
}

export function runJinja(
  pieces: Piece[],
  engine: Engine,
  variable: (name: string) => Value,
  context: PageContext,
): Piece[] {
  if (engine.plugin === 'other') return fillVariables(pieces, variable);
  const host = hostOf(engine, variable, context);
  return new Renderer(host).render(readTemplate(pieces, engine.syntax), { names: new Map() }, ({ at }, work) => {
    let result: Piece[] | undefined;
    const text = runTemplate({ file: at.file, line: at.line }, context, () => textOf((result = work())));
    return result && text === '' ? [] : result;
  });
}
