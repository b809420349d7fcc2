import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/walk.ts';
import { readDirective } from './directives.ts';
import { NAME } from './name.ts';
import { readRoles } from './roles.ts';

/** The id that docutils makes of a heading or a label. */
export function idOf(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\P{ASCII}/gu, '')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^[-\d]+|-$/g, '');
}

/** Turns colon fences, which Markdown cannot see, into tildes, labels into anchors, and blanks `%` comments. Code is left alone. */
function rewriteFences(source: string): string {
  let open = '';
  const rewrite = (line: string): string => {
    const [, fence = '', rest = ''] = /^ *(`{3,}|~{3,}|:{3,})(.*)/.exec(line) ?? [];
    if (open ? !fence.startsWith(open) || rest.trim() : fence.startsWith(':') && !rest.startsWith('{')) return line;
    const [, indent, label] = /^( *)\(([^()]+)\)=\s*$/.exec(line) ?? [];
    if (label) return `${indent}<a id="${idOf(label)}"></a>`;
    if (!fence) return line.startsWith('%') ? '' : line;
    if (fence.startsWith('`') && rest.includes('`')) return line;
    open = open ? '' : fence;
    return line.replace(fence, fence.replaceAll(':', '~'));
  };
  return source.split('\n').map(rewrite).join('\n');
}

export const mystDialect: Dialect = {
  sign: /\{[\w:-]+\}|\)=|\[\]\(|^%/m,
  rewrite: (source, context) => (context.isFor(NAME) ? rewriteFences(source) : source),
  transform(tree, context) {
    if (!context.isFor(NAME)) return;
    readRoles(tree, context);
    walk(tree, 'code', (node, index, parent) => {
      const name = /^\{([\w:-]+)\}$/.exec(node.lang ?? '')?.[1];
      if (!name) return undefined;
      const nodes = readDirective(name, node, context);
      parent.children.splice(index, 1, ...(nodes as never[]));
      return index + nodes.length;
    });
  },
};
