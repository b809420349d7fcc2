import type { RootContent } from 'mdast';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect } from '../../markdown/dialects/dialect.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { checkPageSize } from '../../report/limits.ts';
import type { Location } from '../../report/problem.ts';
import { asRecord } from '../../text/loose-values.ts';
import { NAME } from './name.ts';
import type { PageSettings } from './page-settings.ts';

/** What a use adds to a page's size besides its text, so that substitutions of substitutions stay bounded. */
const COST = 200;

function substitute(name: string, at: Location, context: PageContext): RootContent[] {
  const { frontMatter, chain } = context;
  const settings = context.settingsOf<PageSettings>(NAME);
  const own = asRecord(asRecord(frontMatter.myst).substitutions ?? frontMatter.substitutions);
  const value = name.startsWith('env.config.')
    ? settings?.config[name.slice('env.config.'.length)]
    : { ...settings?.substitutions, ...own }[name];
  const written = `{{ ${name} }}`;
  if (!/^(string|number|boolean)$/.test(typeof value) || chain.includes(written)) {
    const message = `The substitution ${written} has no plain value, so it is shown as written. Define it as text in front matter or in "myst_substitutions".`;
    context.report('unsupported', at, message, written);
    return [{ type: 'paragraph', children: [{ type: 'inlineCode', value: written }] }];
  }
  checkPageSize(context.request.file, (context.size.bytes += String(value).length + COST));
  chain.push(written);
  const { children } = context.parse(String(value), at);
  chain.pop();
  return children;
}

/** `{{ name }}`, as blocks when it is a whole paragraph. */
export const substitutionDialect: Dialect = {
  sign: /\{\{/,
  transform(tree, context) {
    if (!context.settingsOf<PageSettings>(NAME)?.substitutions) return;
    walk(tree, '*', (node, index, parent) => {
      const [only, ...rest] = node.type === 'paragraph' ? node.children : [];
      const name = only?.type === 'text' && rest.length === 0 ? /^\{\{([^{}]+)\}\}$/.exec(only.value)?.[1] : undefined;
      let nodes = name ? substitute(name.trim(), context.locate(node), context) : undefined;
      if (node.type === 'text' && node.value.includes('{{'))
        nodes = node.value.split(/\{\{([^{}]+)\}\}/).flatMap((value, place): RootContent[] => {
          if (place % 2 === 0) return [{ ...node, value }];
          const blocks = substitute(value.trim(), context.locate(node), context);
          return blocks.flatMap((block): RootContent[] => (block.type === 'paragraph' ? block.children : [block]));
        });
      if (!nodes) return undefined;
      parent.children.splice(index, 1, ...(nodes as never[]));
      return index + nodes.length;
    });
  },
};
