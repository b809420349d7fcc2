import { aside, paragraph, tab, type Container } from '../../markdown/constructs.ts';
import { attributesOf, type Dialect } from '../../markdown/dialects/dialect.ts';

const BLOCKS = 'hint|tabs|tab';
/** These only decorate what they hold. */
const WRAPPERS = 'code|content-ref|stepper|step|columns|column';
const LINKS = 'embed|file';

export const GITBOOK_TAG = new RegExp(String.raw`\{% *(end)?(${BLOCKS}|${WRAPPERS}|${LINKS})(?![\w-])(.*?)%\}`);

function blockFor(name: string, style: string, title: string): Container {
  if (name === 'hint') return aside(style);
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
};
