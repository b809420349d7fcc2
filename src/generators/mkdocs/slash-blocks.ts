import { aside, asideKind, details, titledTab, type Container } from '../../markdown/constructs/constructs.ts';
import type { PageContext } from '../../markdown/context.ts';
import type { Dialect, Rule } from '../../markdown/dialects/dialect.ts';
import { codeTester, replaceUnless } from '../../markdown/traversal/outside-code.ts';
import { walk } from '../../markdown/traversal/walk.ts';
import { settingsOf } from './settings.ts';

/** Joins a block's options to its first line. Unicode reserves it for such use. */
const JOINT = '\uFDD2';
const WITH_OPTIONS = /^([ \t]*)(\/{3,} *[\w-]+(?: *\|.*)?)((?:\n\1 {4,}\S.*)+)/gm;
const PLAIN = /^(html|define|(figure-|table-)?caption)$/;

function hasBlocks(context: PageContext): boolean {
  return settingsOf(context)?.extensions.some((name) => name.startsWith('pymdownx.blocks')) ?? false;
}

const opener: Rule = {
  pattern: /^(\/{3,}) *([\w-]+) *(?:\| *([^\uFDD2]*))?(\uFDD2.*)?$/,
  accepts: ([, , name = ''], _, context) =>
    hasBlocks(context) &&
    (/^(admonition|details|tab)$/.test(name) || PLAIN.test(name) || asideKind(name) !== undefined),
  read([, opens = '', name = '', title = '', options = ''], at, context) {
    const option = (key: string): string | undefined =>
      new RegExp(`${JOINT}${key}: *["']?([\\w-]+)`).exec(options)?.[1];
    const isOn = (key: string): boolean => option(key)?.toLowerCase() === 'true';
    if (name === 'tab')
      return {
        opens,
        node: { ...titledTab(context.parseInline(title, at)), isDefault: isOn('select'), startsGroup: isOn('new') },
      };
    if (PLAIN.test(name)) return { opens, node: { type: 'group', children: [] } };
    const caption = context.parseInline(title, at);
    const kind = option('type') ?? (name === 'admonition' ? 'note' : name);
    const node: Container = name === 'details' ? details(kind, caption, isOn('open')) : aside(kind, caption);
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
