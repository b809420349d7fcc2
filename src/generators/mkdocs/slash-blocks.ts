import {
  aside,
  asideKind,
  details,
  paragraph,
  titledTab,
  type Container,
} from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect, Rule } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import type { Location } from '../../report/problem.ts';
import { asRecord, asText } from '../../text/loose-values.ts';
import { settingsOf } from './settings.ts';

/** Joins a block's options to its first line. Unicode reserves it for such use. */
const JOINT = '\uFDD2';
const WITH_OPTIONS = /^([ \t]*)(\/{3,} *[\w-]+(?: *\|.*)?)((?:\n\1 {4,}\S.*)+)/gm;
const CLOSER = /^[ \t>]*\/{3,}[ \t]*$/m;
const PLAIN = /^(html|define|(figure-|table-)?caption)$/;

function hasBlocks(context: PageContext): boolean {
  return settingsOf(context)?.extensions.some((name) => name.startsWith('pymdownx.blocks')) ?? false;
}

/** What an author's name for a block stands for, by the `types` of the extension that makes it. */
function typeOf(name: string, context: PageContext): { isDetails: boolean; kind: string; title?: string } | undefined {
  return ['admonition', 'details'].flatMap((base) =>
    [settingsOf(context)?.extensionOptions[`pymdownx.blocks.${base}`]?.types].flat().flatMap((type) => {
      const { name: own = type, class: kind, title } = asRecord(type);
      return own === name ? { isDetails: base === 'details', kind: asText(kind) ?? name, title: asText(title) } : [];
    }),
  )[0];
}

function isKnown(name: string, context: PageContext): boolean {
  return (
    /^(admonition|details|tab)$/.test(name) || PLAIN.test(name) || Boolean(asideKind(name) ?? typeOf(name, context))
  );
}

/** A block of the project's own keeps its content, and its title unless that is a list of settings. */
function unknownBlock(name: string, title: string, at: Location, context: PageContext): Container {
  const message = `The block "/// ${name}" is not known. Only the text inside it is shown. Write it as Markdown, or as an aside such as "> [!NOTE]".`;
  context.report('unsupported', at, message, `/// ${name}`, 'detail');
  const caption = /^[\w-]+=/.test(title) ? [] : context.parseInline(title, at);
  return { type: 'group', children: caption.length > 0 ? [paragraph({ type: 'strong', children: caption })] : [] };
}

const opener: Rule = {
  pattern: /^(\/{3,}) *([\w-]+) *(?:\| *([^\uFDD2]*))?(\uFDD2.*)?$/,
  accepts: ([, , name = ''], following, context) =>
    hasBlocks(context) && (isKnown(name, context) || CLOSER.test(following)),
  read([, opens = '', name = '', title = '', options = ''], at, context) {
    if (!isKnown(name, context)) return { opens, node: unknownBlock(name, title, at, context) };
    const option = (key: string): string | undefined =>
      new RegExp(`${JOINT}${key}: *["']?([\\w-]+)`).exec(options)?.[1];
    const isOn = (key: string): boolean => option(key)?.toLowerCase() === 'true';
    if (name === 'tab')
      return {
        opens,
        node: { ...titledTab(context.parseInline(title, at)), isDefault: isOn('select'), startsGroup: isOn('new') },
      };
    if (PLAIN.test(name)) return { opens, node: { type: 'group', children: [] } };
    const type = typeOf(name, context);
    const caption = context.parseInline(title || (type?.title ?? ''), at);
    const kind = option('type') ?? type?.kind ?? (name === 'admonition' ? 'note' : name);
    const node = name === 'details' || type?.isDetails ? details(kind, caption, isOn('open')) : aside(kind, caption);
    return { opens, node };
  },
};

/** The `/// name | title` blocks of `pymdownx.blocks`. */
export const slashBlocks: Dialect = {
  sign: /^[ \t>]*\/{3,} *[a-z]/m,
  rewrite: (source, context) =>
    hasBlocks(context)
      ? replaceUnless(
          source,
          WITH_OPTIONS,
          codeTester(source, false),
          ([whole, indent = '', line = '', options = '']) => {
            if (!/^\s*[\w-]+:(\s|$)/.test(options)) return whole;
            return indent + line + options.replace(/\n\s*/g, JOINT) + options.replace(/[^\n]/g, '');
          },
        )
      : source,
  lines: [
    opener,
    { pattern: /^\/{3,}$/, accepts: (_, __, context) => hasBlocks(context), read: ([closes]) => ({ closes }) },
  ],
  transform(tree) {
    walk(tree, '*', (node) => {
      if ('value' in node) node.value = node.value.replaceAll(JOINT, ' ');
    });
  },
};
