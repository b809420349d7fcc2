import { steps, titledItem } from '../../markdown/constructs/blocks.ts';
import { aside, paragraph, tab, type Container } from '../../markdown/constructs/constructs.ts';
import { attributesOf, type Dialect } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { NAME } from './name.ts';

const BLOCKS = 'hint|tabs|tab|stepper|step';
/** These only decorate what they hold. */
const WRAPPERS = 'code|content-ref|columns|column';
const LINKS = 'embed|file';

const GITBOOK_TAG = new RegExp(String.raw`\{% *(end)?(${BLOCKS}|${WRAPPERS}|${LINKS})(?![\w-])(.*?)%\}`);

/** Other tools write this too, so the ones that are GitBook's are renamed. */
const INCLUDE = /\{(?<=^[ \t]*\{)% *include +(["'])([^"'\n]+)\1 *%\}(?=[ \t]*$)/gm;

export const TEMPLATE_TAGS = new RegExp(`${GITBOOK_TAG.source}|\\{% gitbook-include `);

/** The groups that stand for steppers, until their steps are known. */
const steppers = new WeakSet<Container>();

function blockFor(name: string, style: string, title: string): Container {
  if (name === 'hint') return aside(style);
  if (name.startsWith('step')) {
    const group: Container = { type: 'group', children: [] };
    if (name === 'stepper') steppers.add(group);
    return group;
  }
  return name === 'tab' ? tab(title) : { type: 'tabs', children: [] };
}

export const gitbookDialect: Dialect = {
  sign: new RegExp(`${GITBOOK_TAG.source}|\\{% *include `),
  rewrite: (source, context) =>
    replaceUnless(source, INCLUDE, codeTester(source, false), ([written, , path = '']) =>
      !path.includes('//') && (context.isFor(NAME) || path.includes('.gitbook/'))
        ? `{% gitbook-include ${path} %}`
        : written,
    ),
  lines: [
    {
      pattern: /^\{% gitbook-include (.+) %\}$/,
      read: ([, path = ''], { file, line }) => {
        const written = `{% include "${path}" %}`;
        const point = { line, column: 1 };
        return { nodes: [{ type: 'include', path, written, position: { start: point, end: point }, data: { file } }] };
      },
    },
    {
      pattern: new RegExp(`^${GITBOOK_TAG.source}$`),
      read([, end, name = '', attributeText]) {
        const { style = 'info', title = '', url, src = url } = attributesOf(attributeText);
        if (BLOCKS.split('|').includes(name))
          return end ? { closes: name } : { opens: name, node: blockFor(name, style, title) };
        if (title) return { nodes: [paragraph({ type: 'inlineCode', value: title })] };
        const isLink = src && LINKS.split('|').includes(name);
        return {
          nodes: isLink ? [paragraph({ type: 'link', url: src, children: [{ type: 'text', value: src }] })] : [],
        };
      },
    },
  ],
  transform(tree) {
    walk(tree, 'group', (group) => {
      if (!steppers.has(group)) return;
      group.children = [
        steps(group.children.map((step) => titledItem([], step.type === 'group' ? step.children : [step]))),
      ];
    });
  },
};
