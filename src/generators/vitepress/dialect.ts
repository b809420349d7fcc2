import type { Code } from 'mdast';
import { languageOf } from '../../markdown/authoring/code-from-files.ts';
import type { Include } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { parentOf } from '../../text/paths.ts';
import { VITEPRESS } from './name.ts';

const NOTATION = /[ \t]*(?:\/\/|#|<!--|\/\*) *\[!code ([\w+-]+)(?::\d+)?\] *(?:-->|\*\/)?/;
const MARKS: Record<string, string> = { '++': 'ins', '--': 'del' };

/** `@/` is the docs folder, or the project above it. */
function include(written: string, path: string, region: string | undefined, { request }: PageContext): Include {
  const roots = path.startsWith('@') ? [request.docs, parentOf(request.docs), ''] : undefined;
  return { type: 'include', path: path.replace(/^@\/?/, ''), roots, selector: region, written };
}

/** Turns `// [!code ++]` comments into marked lines. */
function markLines(node: Code): void {
  const marks: string[] = [];
  node.value = node.value
    .split('\n')
    .map((line, index) =>
      line.replace(NOTATION, (_, name: string) => (marks.push(`${MARKS[name] ?? 'mark'}={${index + 1}}`), '')),
    )
    .join('\n');
  if (marks.length > 0)
    Object.assign(node, { lang: node.lang ?? 'txt', meta: [node.meta, ...marks].filter(Boolean).join(' ') });
}

export const vitepressDialect: Dialect = {
  sign: /^[ \t>]*(<<< |<!-- *@include|\[\[_?toc_?\]\]|\[TOC\]$)|\[!code /im,
  lines: [
    { pattern: /^(\[\[_?(toc|TOC)_?\]\]|\[TOC\])$/, read: () => ({ nodes: [{ type: 'toc' }] }) },
    {
      pattern: /^<<< +(@?[^\s#{[]*[./][^\s#{[]+)(?:#([\w.-]+))? *(?:\{([\d,-]*) *([\w#+-]*)[^}]*\})? *(\[.*\])?$/,
      read([line, path = '', region, marked, language, title], _, context) {
        const meta = [marked && `{${marked}}`, title].filter(Boolean).join(' ');
        return {
          nodes: [{ ...include(line, path, region, context), code: { lang: language || languageOf(path), meta } }],
        };
      },
    },
    {
      pattern: /^<!-- *@include: *([^#{]+?)(?:#([\w.-]+))?(?:\{(\d*),(\d*)\})? *-->$/,
      read([line, path = '', region, from, to], _, context) {
        const node = include(line, path, region, context);
        return {
          nodes: [from === undefined ? node : { ...node, selector: [[Number(from) || 1, Number(to) || Infinity]] }],
        };
      },
    },
  ],
  transform: (tree, context) => (context.isFor(VITEPRESS) ? walk(tree, 'code', markLines) : undefined),
};
