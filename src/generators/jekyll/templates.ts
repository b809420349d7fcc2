import type { RootContent } from 'mdast';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { runTemplate } from '../../markdown/run-template.ts';
import { codeTester } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { lineAt } from '../../text/lines.ts';
import { liquidRenderer } from './engine.ts';
import { reportFailure, reportUnknown } from './liquid-problems.ts';
import { settingsOf } from './settings.ts';

const BOUNDARY =
  /\{%-?\s*raw\s*-?%\}[^]*?\{%-?\s*endraw\s*-?%\}|\{%-?\s*(end)?(if|unless|case|for|tablerow|capture|comment|highlight)\b[^]*?%\}|\{%[^]{0,2000}?%\}|\n(?:[ \t]*\n)+/g;

/** For each page, the results that have more lines than their templates, and so are parsed apart. */
const longResults = new WeakMap<PageContext, string[]>();

/** Cuts at the blank lines that are in neither code nor a Liquid block. */
function partsOf(source: string): string[] {
  const isCode = codeTester(source, false);
  const parts: string[] = [];
  let [depth, done] = [0, 0];
  for (const { 0: whole, 1: end, 2: name, index } of source.matchAll(BOUNDARY)) {
    if (name) depth = Math.max(0, depth + (end ? -1 : 1));
    if (!whole.startsWith('\n') || depth > 0 || isCode(index)) continue;
    parts.push(source.slice(done, index), whole);
    done = index + whole.length;
  }
  return [...parts, source.slice(done)];
}

const countLines = (text: string): number => text.split('\n').length;

/** A part that cannot be rendered stays as it is, and is reported. */
function runTemplates(source: string, context: PageContext): string {
  const settings = settingsOf(context);
  if (!settings || longResults.has(context) || context.frontMatter.render_with_liquid === false) return source;
  const results: string[] = [];
  longResults.set(context, results);
  const parts = partsOf(source);
  let line = 1;
  const unknown = new Set<string>();
  const render = liquidRenderer(settings, context, (name) => unknown.add(name));
  const run = (part: string): string => {
    let result: string;
    unknown.clear();
    try {
      result = runTemplate(context.locate(line + lineAt(part, part.search(/\{[{%]/)) - 1), context, () => render(part));
    } catch (error) {
      reportFailure(error as Error, part, line, context);
      return part;
    }
    for (const name of unknown) reportUnknown(name, part, line, context);
    if (countLines(result) > countLines(part)) {
      const indent = /^[ \t]*/.exec(part)?.[0] ?? '';
      results.push(result.replace(new RegExp(`^${indent}`, 'gm'), ''));
      result = `${indent}{:${context.slotPrefix}:${results.length - 1}}`;
    }
    return result + '\n'.repeat(countLines(part) - countLines(result));
  };
  return parts
    .map((part) => {
      const result = /\{[{%]/.test(part) ? run(part) : part;
      line += countLines(part) - 1;
      return result;
    })
    .join('');
}

/** Runs Liquid part by part, so that every part keeps its lines. */
export const templates: Dialect = {
  sign: /\{[{%]/,
  rewrite: runTemplates,
  lines: [
    {
      pattern: /^\{:(\w+):(\d+)\}$/,
      accepts: ([, prefix], _following, context) => prefix === context.slotPrefix,
      read([, , index], at, context): { nodes: RootContent[] } {
        const tree = context.parse(longResults.get(context)?.[Number(index)] ?? '', at);
        walk(tree, '*', ({ position }) => {
          if (position) position.start.line = position.end.line = at.line;
        });
        return { nodes: tree.children };
      },
    },
  ],
};
