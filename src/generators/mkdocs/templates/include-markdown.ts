// The `include-markdown` plugin joins texts before Markdown is read, so a directive may stand in code or in a line.
import type { PageContext } from '../../../markdown/context.ts';
import { countInclude, includeText } from '../../../markdown/includes/includes.ts';
import type { Location } from '../../../report/problem.ts';
import { escapeHtml } from '../../../text/escape-html.ts';
import { dedent } from '../../../text/lines.ts';
import { asList, asRecord, asText } from '../../../text/loose-values.ts';
import { parentOf } from '../../../text/paths.ts';
import { isExternal } from '../../../text/url.ts';
import { escapeRegExp } from '../jinja/tags.ts';
import type { Values } from '../values.ts';
import { QUOTED, readOptions, unquote, type IncludeOptions } from './include-options.ts';
import { inOrder, pathsOf, startOf } from './included-files.ts';
import { linesOf, madeAt, piecesOf, slicer, textOf, verbatim, type Piece } from './traced-text.ts';

interface Directive {
  isMarkdown: boolean;
  path: string;
  /** What stands before it on its line, if that is only spaces and the marks of a quote or an item. */
  indent: string;
  options: IncludeOptions;
  at: Location;
}

/** What lies after each `start`, and not after an `end`. */
function between(pieces: Piece[], { start, end }: IncludeOptions): Piece[] {
  const [text, slice] = [textOf(pieces), slicer(pieces)];
  // The plugin would take the whole file if it lacked `start` and an `end` was given, which may be more than was meant to show.
  if (start && !text.includes(start)) return [];
  if (!end) return start ? slice(text.indexOf(start) + start.length) : pieces;
  if (!start) return text.includes(end) ? slice(0, text.indexOf(end)) : pieces;
  let offset = 0;
  return text.split(start).flatMap((section, index) => {
    const from = offset;
    offset += section.length + start.length;
    return index === 0 ? [] : slice(from, from + (section.split(end)[0] ?? '').length);
  });
}

function offsetHeadings(lines: string[], offset: number): string[] {
  let fence: string | undefined;
  return lines.map((line) => {
    const mark = /^\s*(```|~~~)/.exec(line)?.[1];
    if (mark && (fence ?? mark) === mark) fence = fence ? undefined : mark;
    return fence ? line : line.replace(/^#+/, ({ length }) => '#'.repeat(Math.min(Math.max(1, length + offset), 100)));
  });
}

function layOut(pieces: Piece[], { isMarkdown, path, indent, options, at }: Directive): Piece[] {
  let lines = linesOf(pieces);
  const change = (edit: (texts: string[]) => string[]): void => {
    const texts = edit(lines.map(({ text }) => text));
    lines = lines.map((line, index) => ({ ...line, text: texts[index] ?? '' }));
  };
  if (!options['trailing-newlines']) lines = slicer(lines)(0, textOf(lines).search(/(?<!\n)\n*$/));
  if (options.dedent) change((texts) => dedent(texts.join('')).split(/(?<=\n)/));
  if (isMarkdown) change((texts) => offsetHeadings(texts, Number(options['heading-offset'] ?? 0) || 0));
  if (isMarkdown && options.comments) {
    const gap = options['trailing-newlines'] ? '\n' : '';
    lines = linesOf([
      ...madeAt(`<!-- BEGIN INCLUDE ${escapeHtml(path)} -->${gap}`, at),
      ...lines,
      ...madeAt(`${gap}<!-- END INCLUDE -->`, at),
    ]);
  }
  const margin = options['preserve-includer-indent'] ? indent.replace(/[^\s>]/g, ' ') : '';
  change((texts) => texts.map((text, index) => (index === 0 ? indent : margin) + text));
  return lines;
}

function contentOf(directive: Directive, plugin: Values, context: PageContext): Piece[] | undefined {
  const { isMarkdown, path, options, at } = directive;
  const report = (message: string): undefined => void context.report('include', at, message);
  if (isExternal(path))
    return report(`"${path}" is not fetched, so it is not included. Add the file to the repository.`);
  const excluded = new Set([
    ...asList(plugin.exclude).flatMap((pattern) => pathsOf(pattern, `${context.request.docs}/`, context)),
    ...(options.exclude ? pathsOf(options.exclude, at.file, context) : []),
  ]);
  const named = pathsOf(path, at.file, context).filter((file) => context.files.has(file));
  const files = named.filter((file) => !excluded.has(file) && !excluded.has(parentOf(file)));
  const roots = [startOf(path, at.file, context)];
  // That says why the file cannot be had.
  if (named.length === 0) return void includeText({ type: 'include', path, roots, written: '' }, at, context);
  if (files.length === 0) return report(`All that "${path}" names is excluded, so nothing is included.`);

  const texts = files.map((file) => context.files.text(file, options.encoding));
  for (const name of ['start', 'end'] as const) {
    const marker = options[name];
    if (marker && !texts.some((text) => text.includes(marker)))
      report(
        `"${path}" lacks the ${name} marker "${marker.trim()}", so ${name === 'start' ? 'it is not included' : 'it is included to its end'}.`,
      );
  }
  return inOrder(files, options.order ?? '', context).flatMap((file) => {
    const link = `${file} (${options.start ?? ''})`;
    if (context.chain.includes(link))
      return report(`Including "${file}" here is a cycle, so it is not followed.`) ?? [];
    context.partials.add(file);
    const part = between(piecesOf(texts[files.indexOf(file)] ?? '', { file, line: 1 }), options);
    countInclude(textOf(part), context);
    context.chain.push(link);
    const whole = options.recursive ? includeMarkdown(part, plugin, context) : verbatim(part);
    context.chain.pop();
    const hasOwnLinks = isMarkdown && options['rewrite-relative-urls'];
    return layOut(
      hasOwnLinks ? whole.map((piece) => ({ ...piece, at: { ...piece.at, hasOwnLinks } })) : whole,
      directive,
    );
  });
}

/** Replaces the directives in the text of one file. One that cannot be followed is reported, and stays as written. */
export function includeMarkdown(pieces: Piece[], plugin: Values, context: PageContext): Piece[] {
  const [text, slice] = [textOf(pieces), slicer(pieces)];
  const [open, close] = [asText(plugin.opening_tag) ?? '{%', asText(plugin.closing_tag) ?? '%}'];
  if (!text.includes(open)) return pieces;
  const isExcluded = asList(plugin.exclude).some((pattern) =>
    pathsOf(pattern, `${context.request.docs}/`, context).includes(pieces[0]?.at.file ?? ''),
  );
  if (isExcluded) return verbatim(pieces);
  const names = ['include-markdown', 'include'].map((name) =>
    escapeRegExp(asText(asRecord(plugin.directives)[name]) ?? name),
  );
  const pattern = String.raw`${escapeRegExp(open)}\s*(?:(${names[0]})|${names[1]})\s+(${QUOTED})([^]*?)${escapeRegExp(close)}`;
  const result: Piece[][] = [];
  let done = 0;
  for (const { 0: whole, 1: markdown, 2: path = '', 3: written = '', index } of text.matchAll(
    new RegExp(pattern, 'g'),
  )) {
    const before = text.slice(Math.max(done, text.lastIndexOf('\n', index) + 1), index);
    const indent = /^[ \t>]*(?:(?:[-*+]|\d+\\?\.)[ \t]+)?$/.test(before) ? before : '';
    const [from, to] = [index - indent.length, index + whole.length];
    const { file, line } = (slice(index, to)[0] as Piece).at;
    const at = { file, line };
    const { options, faults } = readOptions(written, plugin);
    for (const fault of faults) context.report('include', at, `A part of this include is ignored. ${fault}`);
    const content = contentOf(
      { isMarkdown: markdown !== undefined, path: unquote(path), indent, options, at },
      plugin,
      context,
    );
    result.push(slice(done, from), content ?? verbatim(slice(from, to)));
    done = to;
  }
  return [...result.flat(), ...slice(done)];
}
