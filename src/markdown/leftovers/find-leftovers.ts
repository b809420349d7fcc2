// The one check for syntax that no dialect has read, and that would reach the reader as text.
import type { Root } from 'mdast';
import type { Location, Loss } from '../../report/problem.ts';
import type { PageContext } from '../context.ts';
import { scanTags } from '../raw-html/html-tags.ts';
import { HTML_ELEMENTS, SVG_ELEMENTS } from '../html/elements.ts';
import { walk } from '../traversal/walk.ts';
import { proseOf, type Prose } from './prose.ts';
import { ANY_SIGN, CODE, CODE_IN_BRACES, COMPONENT, DIRECTIVE, SIGNS, type Sign } from './signs.ts';
import { WrittenLines } from './written-lines.ts';

export interface Leftover {
  at: Location;
  message: string;
  cause: string;
  loss?: Loss;
}

interface Match {
  sign: Omit<Sign, 'pattern'>;
  start: number;
  text: string;
  opening: string;
  name: string;
}

const QUOTED_LENGTH = 60;

/** Looks at a page once its dialects and includes are done, while its raw HTML is still as it was written. */
export function findLeftovers(tree: Root, context: PageContext): Leftover[] {
  const hasGenerator = context.request.generators.length > 0;
  const isText = context.notations.some((notation) => notation.fillsVariables?.(context) === false);
  const written = new WrittenLines(context.parts);
  const inProse = proseOf(tree, context)
    .filter(({ text }) => ANY_SIGN.test(text))
    .flatMap((prose) =>
      matchesIn(prose.text, hasGenerator).flatMap((match) => {
        if (isText && match.sign.isAmbiguous && match.sign.kind === 'template variable') return [];
        const at = placeOf(match, prose, written);
        return at ? describe(match, at) : [];
      }),
    );
  return [...inProse, ...fencedDirectives(tree, context)];
}

/** Reports those on lines that a dialect or a later step has not reported in its own words. */
export function reportLeftovers(leftovers: Leftover[], context: PageContext): void {
  const keyOf = ({ file, line }: Location): string => `${file}:${line}`;
  const reported = new Set(context.problems.filter(({ code }) => /^(unsupported|include|mdx)$/.test(code)).map(keyOf));
  for (const { at, message, cause, loss } of leftovers)
    if (!reported.has(keyOf(at))) context.report('unsupported', at, message, cause, loss);
}

/** In order, and without those that start within another. */
function matchesIn(text: string, hasGenerator: boolean): Match[] {
  const matches = SIGNS.filter(({ isAmbiguous }) => hasGenerator || !isAmbiguous).flatMap((sign) =>
    [...text.matchAll(sign.pattern)].map(({ 0: whole, 1: opening = '', 2: name = '', index }): Match => ({
      sign,
      start: index,
      text: whole,
      opening,
      name,
    })),
  );
  let end = 0;
  return [...matches, ...componentsIn(text, hasGenerator)]
    .sort((a, b) => a.start - b.start)
    .filter((match) => {
      if (match.start < end) return false;
      end = match.start + match.text.length;
      return true;
    });
}

/** A bare `<Name>` is a type or a blank to fill in. A component closes itself, or has attributes. */
function componentsIn(text: string, hasGenerator: boolean): Match[] {
  if (!hasGenerator || !text.includes('<')) return [];
  return scanTags(text)
    .filter(({ written }) => /^([A-Z][\w.]*[a-z][\w.]*|[a-z]+(-[a-z\d]+)+)$/.test(written))
    .filter(({ name, written }) => !HTML_ELEMENTS.has(name) && !SVG_ELEMENTS.has(written))
    .filter(
      ({ closing, selfClosing, attributes }) => !closing && (selfClosing || attributes.some(({ value }) => value)),
    )
    .map(({ start, written }) => ({
      sign: COMPONENT,
      start,
      text: `<${written}>`,
      opening: `<${written}`,
      name: written,
    }));
}

/** Where the author wrote it as syntax, if they did. A dialect may have taken a line from the block. */
function placeOf({ start, opening }: Match, prose: Prose, written: WrittenLines): Location | undefined {
  const { file, line } = prose.locate(start);
  const [first, last] = prose.lines;
  return [line, ...[line + 1, line - 1].filter((near) => near >= first && near <= last)]
    .map((near) => ({ file, line: near }))
    .find((at) => written.has(at, opening.split('\n')[0] ?? ''));
}

function describe({ sign, text, opening, name }: Match, at: Location): Leftover {
  const whole = text.replaceAll(CODE, '`…`').replace(/\s+/g, ' ').trim();
  const quoted = whole.length > QUOTED_LENGTH ? `${whole.slice(0, QUOTED_LENGTH)}…` : whole;
  return {
    at,
    message: `The ${sign.kind} "${quoted}" is not rendered. ${sign.instead}, or put it in backticks if it is meant to show.`,
    cause: sign.cause?.(name) ?? opening.trim(),
    loss: sign.loss,
  };
}

function fencedDirectives(tree: Root, context: PageContext): Leftover[] {
  const found: Leftover[] = [];
  walk(tree, 'code', (node) => {
    const name = /^\{([a-z][\w:-]*)\}/i.exec(node.lang ?? '')?.[1];
    if (name === undefined || CODE_IN_BRACES.test(name)) return;
    found.push({
      at: context.locate(node),
      message: `The directive "{${name}}" is not rendered, so its content is shown as code. ${DIRECTIVE.instead}.`,
      cause: DIRECTIVE.cause(name),
    });
  });
  return found;
}
