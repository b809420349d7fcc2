import type { Code, PhrasingContent, RootContent } from 'mdast';
import { cards, titledItem } from '../../markdown/constructs/blocks.ts';
import { aside, asideKind, details, paragraph, tab } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import { joinPath, parentOf } from '../../text/paths.ts';
import { isHidden, visibleText } from './hidden-text.ts';
import { selectorOf } from './include.ts';
import { tableOf } from './list-table.ts';
import { NAME } from './name.ts';
import type { PageSettings } from './page-settings.ts';
import { listToctree } from './toctree-list.ts';
import { isOnlyToctrees, parseToctree, rstToctrees } from './toctree.ts';

const OPTIONS = /^(?:---\n[^]*?\n---(?:\n|$)|(?::[\w-]+:(?: .*)?(?:\n|$))+)/;
const VERSIONS = new Map(
  Object.entries({ versionadded: 'Added in', versionchanged: 'Changed in', deprecated: 'Deprecated since' }),
);

/** What the directive in a fence stands for. */
export function readDirective(name: string, node: Code, context: PageContext): RootContent[] {
  const argument = node.meta?.trim() ?? '';
  const options = OPTIONS.exec(node.value)?.[0] ?? '';
  const option = (key: string): string | undefined => new RegExp(`^:?${key}: *(.*)`, 'm').exec(options)?.[1];
  const text = node.value.slice(options.length);
  const at = context.locate(node);
  const body = (): RootContent[] => context.parse(text, context.locate(node, options.split('\n').length)).children;
  const title = (): PhrasingContent[] => context.parseInline(argument, at);
  const code = (lang: string): Code => ({ ...node, lang, meta: undefined, value: text.replace(/^\n+/, '') });
  let shownText: string | undefined;
  const visible = (): string => (shownText ??= visibleText(name, node.value, at, context));
  const { position, data } = node;
  if (isHidden(name, argument, at, context)) return [];
  if (VERSIONS.has(name))
    return [aside(name, [{ type: 'text', value: `${VERSIONS.get(name)} version ${argument}` }], body())];
  if (asideKind(name)) return [aside(name, undefined, [...(argument ? [paragraph(...title())] : []), ...body()])];
  switch (name) {
    case 'toctree':
      return listToctree(parseToctree(node.value, at), context);
    case 'eval-rst': {
      const lists = rstToctrees(node.value, context.locate(node, 1)).flatMap((item) => listToctree(item, context));
      if (isOnlyToctrees(visible())) return lists;
      break;
    }
    case 'rubric':
      return [paragraph({ type: 'strong', children: title() })];
    case 'table':
      return argument ? [paragraph(...title()), ...body()] : body();
    case 'admonition':
      return [aside(option('class')?.split(' ').find(asideKind) ?? 'note', title(), body())];
    case 'code':
    case 'code-block':
    case 'sourcecode':
      return [code(argument)];
    case 'math':
    case 'mermaid':
      if (argument) break;
      return [code(name)];
    case 'image':
    case 'figure':
      return [paragraph({ type: 'image', url: argument, alt: option('alt'), position, data }), ...body()];
    case 'include':
    case 'literalinclude': {
      const source = context.settingsOf<PageSettings>(NAME)?.source ?? context.request.docs;
      const root = argument.startsWith('/') ? source : parentOf(at.file);
      const file = joinPath(root, argument);
      const selector = context.files.has(file) ? selectorOf(option, () => context.files.text(file)) : undefined;
      if (selector === false) break;
      const shown =
        name === 'include' && (option('literal') ?? option('code')) === undefined
          ? undefined
          : { lang: option('language') ?? option('code') };
      return [
        {
          type: 'include',
          path: argument,
          roots: [root],
          selector,
          code: shown,
          written: `{${name}} ${argument}`,
          position,
          data,
        },
      ];
    }
    case 'list-table': {
      const table = option('header-rows') === '1' ? tableOf(body()) : undefined;
      if (!table) break;
      return argument ? [paragraph(...title()), table] : [table];
    }
    case 'tab-set':
      return [{ type: 'tabs', children: body() }];
    case 'tab-item':
      return [tab(argument, body())];
    case 'dropdown': {
      const box = details('details', title(), option('open') !== undefined);
      return [{ ...box, children: [...box.children, ...body()] }];
    }
    case 'card':
    case 'grid-item-card':
      return [cards([titledItem(title(), body(), option('link'), node)])];
    case 'grid': {
      const nodes = body();
      return nodes.every((child) => child.type === 'list') ? [cards(nodes.flatMap((list) => list.children))] : nodes;
    }
    case 'only':
    case 'ifconfig':
    case 'grid-item':
    case 'container':
    case 'div':
      return body();
  }
  if (node.value.trim() !== '' && visible().trim() === '') return [];
  context.report(
    'unsupported',
    at,
    `This {${name}} directive cannot be rendered, so its text is shown. Write it as Markdown.`,
    name,
  );
  return [{ ...node, lang: 'text', meta: undefined, value: `${argument}\n${visible()}`.trim() }];
}
