import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { codeTester } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { readDirective } from './directives.ts';
import { idOf } from './heading-ids.ts';
import { NAME } from './name.ts';
import { note } from './page-settings.ts';
import { readRoles } from './roles.ts';

/** Turns colon fences, which Markdown cannot see, into tildes, labels into anchors, and blanks `%` comments and `+++` breaks. Code is left alone. */
function rewriteFences(source: string, context: PageContext): string {
  const isCode = codeTester(source);
  let [open, next] = ['', 0];
  const rewrite = (line: string, index: number, lines: string[]): string => {
    const start = next;
    next += line.length + 1;
    const [, fence = '', rest = ''] = /^ *(`{3,}|~{3,}|:{3,})(.*)/.exec(line) ?? [];
    if (open ? !fence.startsWith(open) || rest.trim() : fence.startsWith(':') && !rest.trimStart().startsWith('{'))
      return line;
    const [, indent, label] = /^( *)\(([^()]+)\)=\s*$/.exec(line) ?? [];
    if (label) {
      const heading = /^ *#+ (.*)/.exec(lines[index + 1] || (lines[index + 2] ?? ''))?.[1];
      note(context, 'labels', { label, heading });
      return `${indent}<a id="${idOf(label)}"></a>`;
    }
    const before = /^((?:[ \t>]|[-*+] |\d+[.)] )+)%/.exec(line)?.[1];
    if (before && !isCode(start + before.length)) return before.trimEnd();
    if (!fence) return /^(%|\+\+\+( |$))/.test(line) ? '' : line;
    if (fence.startsWith('`') && rest.includes('`')) return line;
    open = open ? '' : fence;
    return line.replace(fence, fence.replaceAll(':', '~'));
  };
  return source.split('\n').map(rewrite).join('\n');
}

export const mystDialect: Dialect = {
  sign: /\{[\w:-]+\}|\)=|\[\]\(|%|^\+\+\+/m,
  rewrite: (source, context) => (context.isFor(NAME) ? rewriteFences(source, context) : source),
  transform(tree, context) {
    if (!context.isFor(NAME)) return;
    readRoles(tree, context);
    walk(tree, 'code', (node, index, parent) => {
      const name = /^\{([\w:-]+)\}$/.exec(node.lang ?? '')?.[1]?.toLowerCase();
      if (!name) return undefined;
      const nodes = readDirective(name, node, context);
      const label = /^(?:---\n(?:.+\n)*?|(?::.*\n)*?:)name: *(.+)/.exec(node.value)?.[1]?.replace(/["']/g, '');
      if (label) {
        note(context, 'labels', { label });
        nodes.unshift({ type: 'html', value: `<a id="${idOf(label)}"></a>` });
      }
      parent.children.splice(index, 1, ...(nodes as never[]));
      return index + nodes.length;
    });
  },
};
