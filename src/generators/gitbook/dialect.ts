import { steps, titledItem } from '../../markdown/blocks.ts';
import { aside, paragraph, tab, type Container } from '../../markdown/constructs.ts';
import { attributesOf, type Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/walk.ts';

const BLOCKS = 'hint|tabs|tab|stepper|step';
/** These only decorate what they hold. */
const WRAPPERS = 'code|content-ref|columns|column';
const LINKS = 'embed|file';

export const GITBOOK_TAG = new RegExp(String.raw`\{% *(end)?(${BLOCKS}|${WRAPPERS}|${LINKS})(?![\w-])(.*?)%\}`);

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
  sign: GITBOOK_TAG,
  lines: [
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
