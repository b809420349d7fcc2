import type { PhrasingContent, Root } from 'mdast';
import { badge, inline, titledLink } from '../../markdown/constructs/blocks.ts';
import type { PageContext } from '../../markdown/context.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { asList } from '../../text/loose-values.ts';
import { NAME } from './name.ts';
import type { PageSettings } from './page-settings.ts';
import { titleAndTarget } from './toctree.ts';

const TAGS = new Map(
  Object.entries({
    kbd: 'kbd',
    sub: 'sub',
    sup: 'sup',
    guilabel: 'strong',
    menuselection: 'strong',
    term: 'em',
    dfn: 'em',
  }),
);
const CODE = /^(\w+:)?(code|file|samp|command|program|option|envvar|class|func|meth|mod|attr|data|obj|exc)$/;

/** Reads roles, which Markdown sees as `{name}` before inline code, and links with no text. */
export function readRoles(tree: Root, context: PageContext): void {
  walk(tree, '*', (node, index, parent) => {
    if (node.type === 'link' && node.children.length === 0)
      parent.children[index] = titledLink(node.url, node.url, context.locate(node), context);
    const before = parent.children[index - 1];
    if (node.type !== 'inlineCode' || before?.type !== 'text') return;
    const [written, name] = /\{([\w:-]+)\}$/.exec(before.value) ?? [];
    if (!written || !name) return;
    before.value = before.value.slice(0, -written.length);
    const { title, target } = titleAndTarget(node.value);
    const at = context.locate(node);
    const children: PhrasingContent[] = [{ type: 'text', value: title ?? target }];
    const tag = TAGS.get(name);
    const [url, caption = url] = asList(context.settingsOf<PageSettings>(NAME)?.extlinks[name]).map((pattern) =>
      pattern.replace(/%[s%]/g, (mark) => (mark === '%s' ? target : '%')),
    );
    if (url)
      parent.children[index] = {
        type: 'link',
        url,
        children: [{ type: 'text', value: title ?? caption ?? url }],
        position: node.position,
        data: node.data,
      };
    else if (tag) parent.children[index] = inline(tag, children);
    else if (/^bdg(?!-link|-ref)(-|$)/.test(name)) parent.children[index] = badge(children);
    else if (['doc', 'ref'].includes(name) && !title) parent.children[index] = titledLink(target, target, at, context);
    else if (['doc', 'ref', 'download'].includes(name))
      parent.children[index] = { type: 'link', url: target, children, position: node.position, data: node.data };
    else if (CODE.test(name)) node.value = title ?? node.value.replace(/^~(.*\.)?/, '');
    else
      context.report(
        'unsupported',
        at,
        `The role {${name}} cannot be rendered, so its text is shown. Write it as Markdown.`,
        name,
      );
  });
}
